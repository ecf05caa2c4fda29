package org.plumbline.bench.harness;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a check of the answers found.
 *
 * @param errors empty if no answer was wrong
 * @param note anything else that was counted, or empty
 */
public record Verdict(String errors, String note) {
  public static final Verdict NO_ERRORS = new Verdict("", "");
  public static final Verdict UNCHECKED = new Verdict("", "unchecked");

  public static Verdict counting(int cases, IntPredicate isWrong) {
    long wrong = IntStream.range(0, cases).filter(isWrong).count();
    return new Verdict(wrong == 0 ? "" : Figures.percent(wrong, cases) + " wrong", "");
  }

  public Verdict withNote(String text) {
    return new Verdict(errors, text);
  }

  public boolean isWrong() {
    return !errors.isEmpty();
  }
}
