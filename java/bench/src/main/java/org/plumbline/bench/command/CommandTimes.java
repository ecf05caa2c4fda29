package org.plumbline.bench.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Markdown;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Stopwatch;
import org.plumbline.bench.mesh.PointSets;
import org.plumbline.mesh.Delaunay2d;

/** The command beside a new JVM that only calls the library, and beside one that does nothing. */
public final class CommandTimes {
  private static final String LAUNCHER = "build/plumbline";

  private CommandTimes() {}

  /** Returns the table. */
  public static String markdown(Mode mode) throws IOException {
    int count = mode.points(1_000_000);
    int runs = mode == Mode.FULL ? 15 : 5;
    Path points = Files.createTempFile("plumbline-bench", ".txt");
    Path oneCase = Files.createTempFile("plumbline-bench", ".txt");
    try {
      double[] xy = PointSets.random(count, 2);
      Files.write(
          points,
          IntStream.range(0, count).mapToObj(i -> xy[2 * i] + " " + xy[2 * i + 1]).toList());
      Files.writeString(oneCase, "0 0 1 0 0 1\n");
      double[] calls = new double[runs];
      Arrays.setAll(calls, i -> Double.parseDouble(run(true, cold(count))));
      Arrays.sort(calls);
      double[][] times =
          Stopwatch.time(
              runs,
              () -> run(false, List.of(LAUNCHER, "delaunay", points.toString())),
              () -> run(false, List.of(LAUNCHER, "eval", "orient2d", oneCase.toString())),
              () -> run(false, cold(0)));
      double ratio = Stopwatch.median(times[0]) / Stopwatch.median(calls);
      return "Time a process:\n\n"
          + Markdown.table(
              List.of(
                  List.of("Work", "Command", "Compared with", "Targets"),
                  List.of(
                      "delaunay, " + Figures.count(count) + " random 2D points of 17 digits",
                      Figures.time(Stopwatch.median(times[0])),
                      Figures.time(Stopwatch.median(calls))
                          + " for the first library call in a JVM",
                      (ratio <= 2.5 ? "met: " : "missed: ")
                          + Figures.number(ratio)
                          + "× for at most 2.50×"),
                  List.of(
                      "eval, one case",
                      Figures.time(Stopwatch.median(times[1])),
                      Figures.time(Stopwatch.median(times[2])) + " for a JVM that does nothing",
                      "")));
    } finally {
      Files.delete(points);
      Files.delete(oneCase);
    }
  }

  private static List<String> cold(int count) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java, "-cp", System.getProperty("java.class.path"), ColdCall.class.getName(), "" + count);
  }

  private static String run(boolean keepsOutput, List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(
                  keepsOutput ? ProcessBuilder.Redirect.PIPE : ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(command + " failed");
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints the nanoseconds of one triangulation, or for no points does nothing. */
  static final class ColdCall {
    private ColdCall() {}

    public static void main(String[] arguments) {
      int count = Integer.parseInt(arguments[0]);
      if (count > 0) {
        double[] xy = PointSets.random(count, 2);
        long start = System.nanoTime();
        Delaunay2d.of(xy);
        System.out.println(System.nanoTime() - start);
      }
    }
  }
}
