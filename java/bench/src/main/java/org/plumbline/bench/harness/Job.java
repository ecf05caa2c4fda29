package org.plumbline.bench.harness;

/** One implementation's work on inputs that are ready in memory. */
public interface Job {
  /** Does the timed work, and returns a value that depends on all of it. */
  long run();

  /** Returns the number of calls or points in one run. */
  int operations();

  /** Judges the answers. This is not timed, and happens in another process than the timing. */
  Verdict check();

  /** Runs once before all samples. */
  default void warmUp() {}

  /** Runs before each sample. */
  default void reset() {}
}
