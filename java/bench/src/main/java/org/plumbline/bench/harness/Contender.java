package org.plumbline.bench.harness;

import java.io.IOException;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** An implementation, with the input that it gets in one row of a table. */
public interface Contender {
  String PLUMBLINE = "Plumbline";
  String NAIVE = "naive";
  String CGAL = "CGAL";
  String JTK = "JTK";
  String JTS = "JTS";
  String TETGEN = "TetGen";
  String TINFOUR = "Tinfour";

  String name();

  /** That of a library which Maven does not fix. */
  default Optional<String> version() throws IOException, InterruptedException {
    return Optional.empty();
  }

  /** Times one process. The address lets another JVM find this contender. */
  Measurement measure(Mode mode, Address address, boolean isChecked)
      throws IOException, InterruptedException, RunnerException;
}
