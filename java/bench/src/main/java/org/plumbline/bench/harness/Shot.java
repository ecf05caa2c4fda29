package org.plumbline.bench.harness;

import java.util.function.Function;
import java.util.function.Supplier;

/** A job that builds one large result, and judges another like it. */
public record Shot<T>(Supplier<T> build, int operations, Function<T, Verdict> judge)
    implements Job {
  @Override
  public long run() {
    return System.identityHashCode(build.get());
  }

  @Override
  public Verdict check() {
    return judge.apply(build.get());
  }

  @Override
  public void reset() {
    System.gc();
  }
}
