package org.plumbline.bench.harness;

import java.util.List;
import java.util.stream.Stream;

/**
 * One contender's result.
 *
 * @param samples nanoseconds an operation
 * @param bytes heap allocated an operation, or NaN outside the JVM
 */
public record Measurement(List<Double> samples, double bytes, Verdict verdict) {
  public Measurement {
    samples = samples.stream().sorted().toList();
  }

  /** Returns the result of a contender that threw: no time, and the first cause as its error. */
  public static Measurement failed(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    // JMH attaches what the benchmark threw as suppressed.
    cause = cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
    Verdict verdict = new Verdict("fails with " + cause.getClass().getSimpleName(), "");
    return new Measurement(List.of(Double.NaN), Double.NaN, verdict);
  }

  /** Adds the samples of a later process, and keeps the verdict. A failure of either stands. */
  public Measurement and(Measurement later) {
    if (hasFailed() || later.hasFailed()) {
      return hasFailed() ? this : later;
    }
    return new Measurement(
        Stream.concat(samples.stream(), later.samples.stream()).toList(),
        Math.min(bytes, later.bytes),
        verdict);
  }

  public boolean hasFailed() {
    return Double.isNaN(nanos());
  }

  /** Half the range of the samples, as a share of the median. */
  public double spread() {
    return (samples.get(samples.size() - 1) - samples.get(0)) / 2 / nanos();
  }

  /** Returns the median. */
  public double nanos() {
    return (samples.get((samples.size() - 1) / 2) + samples.get(samples.size() / 2)) / 2;
  }
}
