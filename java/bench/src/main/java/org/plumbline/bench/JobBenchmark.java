package org.plumbline.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark: it times the job at the address that it is given. */
@State(Scope.Thread)
public class JobBenchmark {
  @Param("QUICK")
  public String mode;

  @Param("PREDICATES/0/0/0")
  public String address;

  private Job job;

  /** Builds the job's input. */
  @Setup(Level.Trial)
  public void prepare() {
    job = ((JvmContender) Address.parse(address).find(Mode.valueOf(mode))).job().get();
    job.warmUp();
  }

  /** Clears away what the last sample left. */
  @Setup(Level.Iteration)
  public void reset() {
    job.reset();
  }

  /** The timed call. */
  @Benchmark
  public long run() {
    return job.run();
  }
}
