package org.plumbline.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.plumbline.bench.harness.Address;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Table;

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
    Address place = Address.parse(address);
    Table table = Group.valueOf(place.group()).tables(Mode.valueOf(mode)).get(place.table());
    Contender contender = table.rows().get(place.row()).contenders().get(place.contender());
    job = ((JvmContender) contender).job().get();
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
