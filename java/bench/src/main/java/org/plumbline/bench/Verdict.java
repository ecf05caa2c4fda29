package org.plumbline.bench;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a check of the answers found.
 *
 * @param errors empty if no answer was wrong
 * @param note anything else that was counted, or empty
 */
record Verdict(String errors, String note) {
  static final Verdict NO_ERRORS = new Verdict("", "");
  static final Verdict UNCHECKED = new Verdict("", "unchecked");

  static Verdict counting(int cases, IntPredicate isWrong) {
    long wrong = IntStream.range(0, cases).filter(isWrong).count();
    return new Verdict(wrong == 0 ? "" : Figures.percent(wrong, cases) + " wrong", "");
  }

  Verdict withNote(String text) {
    return new Verdict(errors, text);
  }

  boolean isWrong() {
    return !errors.isEmpty();
  }
}
