package org.plumbline.io.layer;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Rows with an id, typed fields and a geometry, in one reference system.
 *
 * @param rows may be gone through any number of times, and need not all be in memory
 */
public record Layer(Heading heading, Iterable<Row> rows) {
  /** One whose rows are made each time that they are needed. */
  public static Layer of(Heading heading, int count, IntFunction<Row> row) {
    return new Layer(heading, () -> IntStream.range(0, count).mapToObj(row).iterator());
  }
}
