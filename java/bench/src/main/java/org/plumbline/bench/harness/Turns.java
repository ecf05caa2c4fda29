package org.plumbline.bench.harness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Times long jobs in turns, in this JVM. A shared machine changes its speed within seconds, and
 * then does so for all of them alike.
 */
public final class Turns {
  private static final int WARM_UP_ROUNDS = 2;

  private Turns() {}

  /** The contenders must be on the JVM. */
  public static String markdown(Table table, Mode mode) {
    return Markdown.of(
        table.caption(), table.rows().stream().map(row -> measure(row, mode)).toList());
  }

  private static Result measure(Table.Row row, Mode mode) {
    List<Job> jobs = row.contenders().stream().map(c -> ((JvmContender) c).job().get()).toList();
    List<List<Double>> samples = new ArrayList<>();
    jobs.forEach(job -> samples.add(new ArrayList<>()));
    int rounds = 5 * Pace.processes(mode);
    for (int round = mode == Mode.SMOKE ? 0 : -WARM_UP_ROUNDS; round < rounds; round++) {
      for (int i = 0; i < jobs.size(); i++) {
        double nanos = time(jobs.get(i));
        if (round >= 0) {
          samples.get(i).add(nanos);
        }
      }
    }
    Map<String, Measurement> measurements = new LinkedHashMap<>();
    for (int i = 0; i < jobs.size(); i++) {
      Verdict verdict = jobs.get(i).check();
      if (verdict.isWrong()) {
        throw new IllegalStateException(row.work() + ", " + row.input() + ": " + verdict.errors());
      }
      measurements.put(
          row.contenders().get(i).name(),
          new Measurement(samples.get(i), Double.NaN, Verdict.NO_ERRORS));
      jobs.get(i).reset();
    }
    return new Result(row, measurements);
  }

  private static double time(Job job) {
    job.reset();
    long start = System.nanoTime();
    job.run();
    return (double) (System.nanoTime() - start) / job.operations();
  }
}
