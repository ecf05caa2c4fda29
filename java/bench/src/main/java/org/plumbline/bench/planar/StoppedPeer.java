package org.plumbline.bench.planar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.plumbline.bench.harness.Address;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Measurement;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Verdict;

/**
 * A peer that may need minutes for its one buffer. It runs once, in a process that is stopped at a
 * limit, and then the limit stands for its time.
 */
record StoppedPeer(String name, List<String> program, int seconds, Supplier<BufferCases> workload)
    implements Contender {
  /** For starting and reading, which are not timed. */
  private static final int SECONDS_TO_START = 2;

  static StoppedPeer geos(int seconds, Supplier<BufferCases> workload) {
    return new StoppedPeer(GeosContender.NAME, List.of(GeosContender.PROGRAM), seconds, workload);
  }

  static StoppedPeer jts(int seconds, Supplier<BufferCases> workload) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    return new StoppedPeer(
        Contender.JTS,
        List.of(java, "-Xmx4g", "-cp", classPath, StoppedPeer.class.getName()),
        seconds,
        workload);
  }

  /** JTS, with the arguments and the output of the program that runs GEOS. */
  public static void main(String[] args) throws IOException {
    Geometry input = GeosContender.read(Files.readString(Path.of(args[1])).strip());
    double distance = Double.parseDouble(args[0].substring(args[0].indexOf('=') + 1));
    long start = System.nanoTime();
    Geometry result = input.buffer(distance);
    System.out.println(System.nanoTime() - start);
    write(result, Path.of(args[2]));
  }

  private static void write(Geometry geometry, Path file) throws IOException {
    Files.writeString(file, WKBWriter.toHex(new WKBWriter().write(geometry)));
  }

  @Override
  public Measurement measure(Mode mode, Address address, boolean isChecked)
      throws IOException, InterruptedException {
    BufferCases cases = workload.get();
    Path file = Files.createTempFile("plumbline-bench", ".wkb");
    write(cases.operands().get(0), file);
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(cases.operation(), file.toString(), file.toString(), "0"));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      if (!process.waitFor(seconds + SECONDS_TO_START, TimeUnit.SECONDS)) {
        return once(seconds * 1e9, new Verdict("", "stopped unfinished"));
      }
      if (process.exitValue() != 0) {
        return once(Double.NaN, new Verdict("fails", ""));
      }
      Geometry result = GeosContender.read(Files.readString(file).strip());
      return once(
          Double.parseDouble(new String(process.getInputStream().readAllBytes(), UTF_8)),
          isChecked ? cases.judge(i -> result) : Verdict.UNCHECKED);
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(file);
    }
  }

  private static Measurement once(double nanos, Verdict verdict) {
    return new Measurement(List.of(nanos), Double.NaN, verdict);
  }
}
