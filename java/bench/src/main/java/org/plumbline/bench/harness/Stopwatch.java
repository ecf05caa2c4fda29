package org.plumbline.bench.harness;

import java.util.Arrays;

/** Times work that takes milliseconds or more, where a JVM for each contender would add little. */
public final class Stopwatch {
  private Stopwatch() {}

  /** Returns the nanoseconds of each run of each task, ascending. The tasks take turns. */
  public static double[][] time(int runs, Runnable... tasks) {
    double[][] nanos = new double[tasks.length][runs];
    for (int run = 0; run < runs; run++) {
      for (int task = 0; task < tasks.length; task++) {
        System.gc();
        long start = System.nanoTime();
        tasks[task].run();
        nanos[task][run] = (double) (System.nanoTime() - start);
      }
    }
    Arrays.stream(nanos).forEach(Arrays::sort);
    return nanos;
  }

  public static double median(double[] ascending) {
    return ascending[ascending.length / 2];
  }
}
