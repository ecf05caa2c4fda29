package org.plumbline.bench;

import java.util.List;

/**
 * One contender's result.
 *
 * @param samples nanoseconds an operation
 * @param bytes heap allocated an operation, or NaN outside the JVM
 */
record Measurement(List<Double> samples, double bytes, Verdict verdict) {
  Measurement {
    samples = samples.stream().sorted().toList();
  }

  /** Returns the median. */
  double nanos() {
    return (samples.get((samples.size() - 1) / 2) + samples.get(samples.size() / 2)) / 2;
  }
}
