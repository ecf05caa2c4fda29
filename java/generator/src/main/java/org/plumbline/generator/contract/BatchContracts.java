package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes the JML by which KeY proves that a batch loop applies the steps of the filter to each
 * element of its range, and writes nothing else. What the steps mean is left to Coq.
 */
public final class BatchContracts {
  private BatchContracts() {}

  /** A model method on doubles. */
  public static String model(String name, String meaning, List<String> parameters, String body) {
    String head = parameters.stream().map(p -> "double " + p).collect(joining(", "));
    return "  /** %s */\n  /*+KEY@ no_state @*/ /*+OPENJML@ pure heap_free @*/\n  /*@\n%s%s    }\n  @*/\n"
        .formatted(
            meaning,
            Layout.lines("public static model double " + name + "(" + head + ") {", 4),
            Layout.lines("return " + body + ";", 6));
  }

  /** The contract of a step that returns this. */
  public static String step(String result) {
    return Layout.comment(
        2,
        List.of(
            "public normal_behavior",
            "  ensures spec.Doubles.same(\\result, " + result + ");",
            "  assignable \\nothing;"));
  }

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
