package org.plumbline.bench.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A contender that is timed in this JVM, for inputs that take longer to make than to use. */
public record SameJvmContender(String name, Supplier<Job> job) implements Contender {
  /** A job that takes so long gets one sample in each turn. */
  private static final double LONG_RUN_NANOS = 5e8;

  @SuppressWarnings("UnusedVariable") // Written so that the work cannot be optimized away.
  private static volatile long sink;

  @Override
  public Measurement measure(Mode mode, Address address, boolean isChecked) {
    Job timed = job.get();
    if (mode != Mode.SMOKE) {
      sample(timed, Pace.LOOP.warmups(mode) * Pace.warmupMillis(mode));
    }
    List<Double> samples = new ArrayList<>();
    for (int i = 0; i < Pace.SHOT.samples(mode); i++) {
      samples.add(sample(timed, Pace.sampleMillis(mode)));
      if (samples.get(i) * timed.operations() > LONG_RUN_NANOS) {
        break;
      }
    }
    return new Measurement(samples, Double.NaN, isChecked ? timed.check() : Verdict.UNCHECKED);
  }

  /** Repeats a job for some time, and returns the nanoseconds of one operation. */
  private static double sample(Job job, int millis) {
    long start = System.nanoTime();
    long operations = 0;
    long elapsed = 0;
    while (elapsed < millis * 1_000_000L) {
      sink = job.run();
      operations += job.operations();
      elapsed = System.nanoTime() - start;
    }
    return (double) elapsed / operations;
  }
}
