package org.plumbline.bench.namesake;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Verdict;

/** A call on each of some cases, repeated so that one run is long enough to be timed. */
final class Calls<T> implements Job {
  private static final long RUN_NANOS = 10_000_000;

  private final List<T> cases;
  private final Function<T, ?> call;
  private final Supplier<Verdict> check;

  /** Results are stored here, so that the JIT compiler has to make them. */
  private final Object[] results = new Object[1];

  private int repeats = 1;

  /** Warms the call up, and finds out how long it takes. */
  Calls(List<T> cases, Function<T, ?> call, Supplier<Verdict> check, Mode mode) {
    this.cases = cases;
    this.call = call;
    this.check = check;
    long warmUpNanos =
        switch (mode) {
          case SMOKE -> 0;
          case QUICK -> 150_000_000;
          case FULL -> 1_500_000_000;
        };
    long start = System.nanoTime();
    long shortest = RUN_NANOS;
    for (long now = start; now - start < warmUpNanos; ) {
      long before = now;
      run();
      now = System.nanoTime();
      shortest = Math.min(shortest, now - before + 1);
    }
    repeats = (int) (RUN_NANOS / shortest);
  }

  @Override
  public long run() {
    for (int i = 0; i < repeats; i++) {
      for (T one : cases) {
        results[0] = call.apply(one);
      }
    }
    return System.identityHashCode(results[0]);
  }

  @Override
  public int operations() {
    return repeats * cases.size();
  }

  @Override
  public Verdict check() {
    return check.get();
  }
}
