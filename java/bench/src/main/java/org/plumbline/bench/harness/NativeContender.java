package org.plumbline.bench.harness;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * CGAL or TetGen, through its program in src/main/cpp, on the same doubles as the other contenders.
 *
 * @param task the program's name for the work
 * @param check judges the signs or the vertex indices that the program gives
 */
public record NativeContender(
    String name, String task, Pace pace, Supplier<double[]> input, Function<int[], Verdict> check)
    implements Contender {
  private String program() {
    String peer = name.toLowerCase(Locale.ROOT);
    return System.getProperty("plumbline." + peer, "build/bench/" + peer + "-peer");
  }

  @Override
  public Optional<String> version() throws IOException, InterruptedException {
    return Optional.of(Programs.run(program(), "version").strip());
  }

  @Override
  public Measurement measure(Mode mode, Address address, boolean isChecked)
      throws IOException, InterruptedException {
    Path coordinates = Files.createTempFile("plumbline-bench", ".in");
    Path answers = Files.createTempFile("plumbline-bench", ".out");
    try {
      double[] values = input.get();
      ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
      bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer().put(values);
      Files.write(coordinates, bytes.array());
      String times =
          Programs.run(
              program(),
              task,
              coordinates.toString(),
              answers.toString(),
              Integer.toString(pace.samples(mode)),
              Integer.toString(Pace.sampleMillis(mode)));
      IntBuffer output =
          ByteBuffer.wrap(Files.readAllBytes(answers)).order(ByteOrder.nativeOrder()).asIntBuffer();
      int[] integers = new int[output.remaining()];
      output.get(integers);
      return new Measurement(
          times.lines().map(Double::valueOf).toList(),
          Double.NaN,
          isChecked ? check.apply(integers) : Verdict.UNCHECKED);
    } finally {
      Files.delete(coordinates);
      Files.delete(answers);
    }
  }
}
