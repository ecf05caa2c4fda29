package org.plumbline.generator.contract;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes the JML by which KeY proves that a batch loop applies the steps of the filter to each
 * element of its range, and writes nothing else. {@link BatchSpec} says what the steps mean.
 */
public final class BatchContracts {
  private BatchContracts() {}

  /** The contract of a loop that reads these arrays and sets signs[k] to the element. */
  public static String loop(List<String> arrays, String element) {
    List<String> clauses = new ArrayList<>();
    clauses.add("normal_behavior");
    clauses.add("  requires 0 <= from && from <= to && to <= signs.length;");
    for (String array : arrays) {
      clauses.add("  requires %1$s.length == signs.length && %1$s != signs;".formatted(array));
    }
    clauses.addAll(all("  ensures", "from", "to", "signs[k]", element));
    clauses.add("  assignable signs[from .. to - 1];");
    return Layout.comment(2, clauses);
  }

  /** The invariant that goes with {@link #loop}. */
  public static String invariant(String element) {
    List<String> clauses = new ArrayList<>();
    clauses.add("loop_invariant from <= i && i <= to;");
    clauses.addAll(all("loop_invariant", "from", "i", "signs[k]", element));
    if (element.contains("\\old(signs[k])")) {
      // The rest is as it was. The search rewrites only model methods, so say it of the element.
      String unread = element.replace("\\old(signs[k])", "signs[k]");
      clauses.addAll(all("loop_invariant", "i", "to", unread, element));
    }
    clauses.add("loop_writes signs[from .. to - 1];");
    clauses.add("decreases to - i;");
    return Layout.comment(4, clauses);
  }

  private static List<String> all(
      String keyword, String from, String to, String left, String right) {
    return List.of(
        "%s (\\forall int k; %s <= k && k < %s;".formatted(keyword, from, to),
        "      spec.Doubles.same(%s, %s));".formatted(left, right));
  }
}
