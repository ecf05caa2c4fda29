package org.plumbline.bench.harness;

import java.util.function.Supplier;

/** A value that is made on first use, so that a forked JVM builds only the inputs it times. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private T value;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
