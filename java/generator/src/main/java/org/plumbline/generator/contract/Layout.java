package org.plumbline.generator.contract;

import java.util.ArrayList;
import java.util.List;

/** Breaks JML into lines. The Java formatter leaves the inside of a comment as it is. */
final class Layout {
  private static final int WIDTH = 100;
  private static final int CONTINUATION = 4;

  /** Where to break, the loosest operators first. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of(", "),
          List.of(" ? ", " : "),
          List.of(" <==> "),
          List.of(" ==> "),
          List.of(" || "),
          List.of(" && "),
          List.of(" <= ", " >= ", " < ", " > ", " == ", " != "),
          List.of(" + ", " - "),
          List.of(" * ", " / "));

  private Layout() {}

  /** A JML comment for a place that is indented so far. A clause's leading spaces are kept. */
  static String comment(int depth, List<String> clauses) {
    String oneLine = "/*@ " + clauses.get(0) + " @*/";
    if (clauses.size() == 1 && depth + oneLine.length() <= WIDTH) {
      return oneLine + "\n";
    }
    StringBuilder text = new StringBuilder("/*@\n");
    for (String clause : clauses) {
      text.append(lines(clause.strip(), depth + 2 + clause.indexOf(clause.strip())));
    }
    return text + " ".repeat(depth) + "@*/\n";
  }

  /** The text on indented lines, broken at its loosest operator, or else inside its parentheses. */
  static String lines(String text, int indent) {
    if (indent + text.length() <= WIDTH) {
      return " ".repeat(indent) + text + "\n";
    }
    // Behind "assert " or "return ", continuation lines are indented; further in they line up.
    int margin = indent + (text.matches("(?s)[a-z]+ .*|[^\\w(].*") ? CONTINUATION : 0);
    for (List<String> operators : OPERATORS) {
      List<String> parts = split(text, operators);
      if (parts.size() > 1) {
        return filled(parts, indent, margin, operators.get(0).equals(", "));
      }
    }
    int inside = text.indexOf('(') + 1;
    if (inside == 0) {
      return " ".repeat(indent) + text + "\n";
    }
    String head = " ".repeat(indent) + text.substring(0, inside);
    return head + "\n" + lines(text.substring(inside), indent + CONTINUATION);
  }

  /** Cuts at each of the operators that no parenthesis encloses: after a comma, before others. */
  private static List<String> split(String text, List<String> operators) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      int at = i;
      if (text.charAt(i) == '(') {
        depth++;
      } else if (text.charAt(i) == ')') {
        depth--;
      } else if (depth == 0 && operators.stream().anyMatch(o -> text.startsWith(o, at))) {
        int space = text.indexOf(' ', i);
        parts.add(text.substring(start, space));
        start = space + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** Each operand gets a line of its own, but the items of a list share lines. */
  private static String filled(List<String> parts, int indent, int margin, boolean isList) {
    StringBuilder result = new StringBuilder();
    String line = parts.get(0);
    int column = indent;
    for (String part : parts.subList(1, parts.size())) {
      if (isList && column + line.length() + 1 + part.length() <= WIDTH) {
        line += " " + part;
      } else {
        result.append(lines(line, column));
        line = part;
        column = margin;
      }
    }
    return result + lines(line, column);
  }
}
