package org.plumbline.bench.planar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.plumbline.bench.harness.Address;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Measurement;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Programs;
import org.plumbline.bench.harness.Verdict;

/** GEOS, through geos-relations.cpp, on the same doubles. Reading is not timed. */
record GeosRelations(
    String operation, Supplier<List<Geometry>> operands, Function<List<String>, Verdict> judge)
    implements Contender {
  private static final String PROGRAM = "build/bench/geos-relations";

  @Override
  public String name() {
    return GeosContender.NAME;
  }

  @Override
  public Optional<String> version() throws IOException, InterruptedException {
    return Optional.of(Programs.run(PROGRAM).strip());
  }

  @Override
  public Measurement measure(Mode mode, Address address, boolean isChecked)
      throws IOException, InterruptedException {
    Path input = Files.createTempFile("plumbline-bench", ".in");
    try {
      WKBWriter writer = new WKBWriter();
      Files.write(input, operands.get().stream().map(writer::write).map(WKBWriter::toHex).toList());
      int samples = Pace.SHOT.samples(mode);
      List<String> lines =
          Programs.run(PROGRAM, operation, input.toString(), Integer.toString(samples))
              .lines()
              .toList();
      return new Measurement(
          lines.stream().limit(samples).map(Double::valueOf).toList(),
          Double.NaN,
          isChecked ? judge.apply(lines.subList(samples, lines.size())) : Verdict.UNCHECKED);
    } finally {
      Files.delete(input);
    }
  }
}
