package org.plumbline.bench.harness;

import java.util.List;

/**
 * Comparisons that share a unit.
 *
 * @param caption says what a time is for
 */
public record Table(String caption, List<Row> rows) {
  /** Contenders on one input. The others are compared with the first. */
  public record Row(String work, String input, List<Contender> contenders, List<Target> targets) {}
}
