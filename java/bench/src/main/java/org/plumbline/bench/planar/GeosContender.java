package org.plumbline.bench.planar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.plumbline.bench.harness.Address;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Measurement;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Programs;
import org.plumbline.bench.harness.Verdict;

/**
 * GEOS, through the program in src/main/cpp, on the same doubles. Reading and writing are not
 * timed.
 */
record GeosContender(Pace pace, Supplier<? extends Cases> workload) implements Contender {
  static final String NAME = "GEOS";

  static final String PROGRAM = "build/bench/geos-peer";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<String> version() throws IOException, InterruptedException {
    return Optional.of(Programs.run(PROGRAM, "version").strip());
  }

  @Override
  public Measurement measure(Mode mode, Address address, boolean isChecked)
      throws IOException, InterruptedException {
    Cases cases = workload.get();
    Path input = Files.createTempFile("plumbline-bench", ".in");
    Path output = Files.createTempFile("plumbline-bench", ".out");
    try {
      Files.write(
          input,
          cases.operands().stream()
              .map(shape -> WKBWriter.toHex(new WKBWriter().write(shape)))
              .toList());
      String samples = Integer.toString(pace.samples(mode));
      String times =
          Programs.run(PROGRAM, cases.operation(), input.toString(), output.toString(), samples);
      List<String> results = Files.readAllLines(output);
      return new Measurement(
          times.lines().map(Double::valueOf).toList(),
          Double.NaN,
          isChecked ? cases.judge(i -> read(results.get(i))) : Verdict.UNCHECKED);
    } finally {
      Files.delete(input);
      Files.delete(output);
    }
  }

  static Geometry read(String hex) {
    try {
      return new WKBReader().read(WKBReader.hexToBytes(hex));
    } catch (ParseException e) {
      throw new IllegalStateException(e);
    }
  }
}
