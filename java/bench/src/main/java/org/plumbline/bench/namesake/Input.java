package org.plumbline.bench.namesake;

import java.util.List;
import java.util.function.Supplier;
import org.plumbline.bench.harness.Lazy;

/** The cases of a row, which are made on first use. */
record Input<T>(String label, Supplier<List<T>> cases) {
  Input {
    cases = new Lazy<>(cases);
  }
}
