package org.plumbline.bench.harness;

/** How a job is repeated, which depends on how long one run of it takes. */
public enum Pace {
  /** Up to milliseconds: each sample repeats the job for a fixed time. */
  LOOP(3, 5),
  /** The same for long code, which takes longer to compile. */
  WARM_LOOP(7, 5),
  /** Up to a second: each sample is one run. */
  SHOT(1, 3),
  /** The same for code that is large, and so takes several runs to compile. */
  WARM_SHOT(4, 3),
  /**
   * Seconds. The warm-up run keeps fresh pages, and what the set-up allocates, out of the sample.
   */
  LONG_SHOT(1, 1),
  /** So slow that neither matters, and the job's own warm-up has to do. */
  COLD_SHOT(0, 1);

  private final int quickWarmups;
  private final int quickSamples;

  Pace(int quickWarmups, int quickSamples) {
    this.quickWarmups = quickWarmups;
    this.quickSamples = quickSamples;
  }

  boolean isLoop() {
    return this == LOOP || this == WARM_LOOP;
  }

  int warmups(Mode mode) {
    return switch (mode) {
      case SMOKE -> 0;
      case QUICK -> quickWarmups;
      case FULL -> quickWarmups + 1;
    };
  }

  /** Returns the number of samples in one process. */
  public int samples(Mode mode) {
    return mode == Mode.SMOKE ? 1 : quickSamples;
  }

  public static int processes(Mode mode) {
    return mode == Mode.FULL ? 3 : 1;
  }

  static int warmupMillis(Mode mode) {
    return mode == Mode.FULL ? 400 : 100;
  }

  static int sampleMillis(Mode mode) {
    return switch (mode) {
      case SMOKE -> 10;
      case QUICK -> 40;
      case FULL -> 400;
    };
  }
}
