package org.plumbline.bench.harness;

import static org.openjdk.jmh.annotations.Mode.AverageTime;
import static org.openjdk.jmh.annotations.Mode.SingleShotTime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.BenchmarkException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A contender that JMH times, in JVMs of its own.
 *
 * @param heap in megabytes, unless the pace is a loop
 */
public record JvmContender(String name, Pace pace, int heap, Supplier<Job> job)
    implements Contender {
  public static final int LARGE_HEAP = 4096;

  /** A small young generation is reused at once, so that no sample pays for fresh pages. */
  private static final String[] LOOP_HEAP = {"-Xms256m", "-Xmx256m", "-Xmn16m"};

  public JvmContender(String name, Pace pace, Supplier<Job> job) {
    this(name, pace, LARGE_HEAP, job);
  }

  @Override
  public Measurement measure(Mode mode, Address address, boolean isChecked) throws RunnerException {
    try {
      return timeAndCheck(mode, address, isChecked);
    } catch (RunnerException failure) {
      // What a contender throws is a result, and must not end the run. JMH's own troubles do.
      if (failure.getCause() instanceof BenchmarkException) {
        return Measurement.failed(failure);
      }
      throw failure;
    }
  }

  private Measurement timeAndCheck(Mode mode, Address address, boolean isChecked)
      throws RunnerException {
    Job checked = job.get();
    int operations = checked.operations();
    List<Double> samples = new ArrayList<>();
    double bytes = Double.POSITIVE_INFINITY;
    for (BenchmarkResult fork :
        new Runner(options(mode, address)).runSingle().getBenchmarkResults()) {
      for (IterationResult sample : fork.getIterationResults()) {
        samples.add(sample.getPrimaryResult().getScore() / operations);
        // The least leaves out what loading classes allocates.
        double allocated = sample.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
        bytes = Math.min(bytes, allocated / operations);
      }
    }
    return new Measurement(samples, bytes, isChecked ? checked.check() : Verdict.UNCHECKED);
  }

  private Options options(Mode mode, Address address) {
    return new OptionsBuilder()
        .include("JobBenchmark")
        .param("mode", mode.name())
        .param("address", address.text())
        .mode(pace.isLoop() ? AverageTime : SingleShotTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(mode == Mode.SMOKE ? 0 : 1)
        .jvmArgs(
            pace.isLoop() ? LOOP_HEAP : new String[] {"-Xms" + heap + "m", "-Xmx" + heap + "m"})
        .warmupIterations(pace.warmups(mode))
        .warmupTime(TimeValue.milliseconds(Pace.warmupMillis(mode)))
        .measurementIterations(pace.samples(mode))
        .measurementTime(TimeValue.milliseconds(Pace.sampleMillis(mode)))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }
}
