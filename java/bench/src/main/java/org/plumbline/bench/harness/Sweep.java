package org.plumbline.bench.harness;

import java.util.function.IntToLongFunction;
import java.util.function.Supplier;

/** A job of many short calls. Each run takes the next slice of the cases, and wraps at the end. */
public final class Sweep implements Job {
  /** Several times what the branch predictors of current processors can learn. */
  public static final int CASES = 1 << 17;

  /** The first cases, whose answers are compared with an exact reference. */
  public static final int CHECKED = 1 << 15;

  private static final int SLICE = 1 << 10;

  private final IntToLongFunction call;
  private final Supplier<Verdict> check;
  private int next;

  /** A JVM times one job only, so the JIT compiler sees one target for the call and inlines it. */
  public Sweep(IntToLongFunction call, Supplier<Verdict> check) {
    this.call = call;
    this.check = check;
  }

  @Override
  public long run() {
    IntToLongFunction function = call;
    int start = next;
    next = (start + SLICE) % CASES;
    long sum = 0;
    for (int i = start; i < start + SLICE; i++) {
      sum += function.applyAsLong(i);
    }
    return sum;
  }

  @Override
  public int operations() {
    return SLICE;
  }

  @Override
  public Verdict check() {
    return check.get();
  }
}
