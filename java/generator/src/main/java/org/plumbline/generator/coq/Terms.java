package org.plumbline.generator.coq;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Coordinate;

/** The pieces of Coq that the files of a formula have in common. */
public final class Terms {
  private Terms() {}

  /** A variable such as p_x. The underscore keeps it apart from Coq's keywords, such as "by". */
  public static String variable(Coordinate coordinate) {
    return coordinate.point() + "_" + coordinate.axis().name();
  }

  static <T> String list(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(joining("; ", "[", "]"));
  }

  /** The arguments as binders. */
  static String binders(Formula formula) {
    return binders(formula.coordinates());
  }

  static String binders(List<Coordinate> coordinates) {
    return coordinates.stream().map(Terms::variable).collect(joining(" ", "(", " : double)"));
  }

  /** The arguments as a list. */
  public static String arguments(Formula formula) {
    return list(formula.coordinates(), Terms::variable);
  }

  /** The specification applied to the values of the arguments. */
  public static String specified(Formula formula) {
    return applied(
        formula.isWrapped() ? FormulaFile.module(formula) + ".homogeneous" : specification(formula),
        formula.coordinates());
  }

  /** A function of real numbers, applied to the values of some arguments. */
  static String applied(String function, List<Coordinate> coordinates) {
    return coordinates.stream()
        .map(coordinate -> "(real " + variable(coordinate) + ")")
        .collect(joining(" ", "(" + function + " ", ")"));
  }

  /** The arguments with their names in Java. */
  static String named(List<Coordinate> coordinates) {
    return list(coordinates, c -> "(\"" + c.name() + "\", " + variable(c) + ")") + "%string";
  }

  /** Those names alone. */
  static String names(List<Coordinate> coordinates) {
    return list(coordinates, c -> "\"" + c.name() + "\"") + "%string";
  }

  static String operator(Node.Operator operator) {
    return switch (operator) {
      case ADD -> "Plus";
      case SUBTRACT -> "Minus";
      case MULTIPLY -> "Times";
    };
  }

  static String specification(Formula formula) {
    return SpecFile.module(formula) + "." + (formula.isBuiltIn() ? formula.name() : SpecFile.NAME);
  }

  /** The class-file reader's name for a method. A user's stages and helpers are nested classes. */
  static String method(Formula formula, String type, String method) {
    return (formula.isBuiltIn() ? "" : formula.className() + "_") + type + "_" + method;
  }

  /** Breaks long lines at spaces, which Coq allows anywhere outside a string. */
  public static String wrapped(String text) {
    StringBuilder result = new StringBuilder();
    for (String line : text.lines().toList()) {
      String indent = " ".repeat(line.length() - line.stripLeading().length() + 2);
      while (line.length() > 100
          && line.lastIndexOf(' ', 100) > indent.length()
          && !line.startsWith("(* ")) {
        int at = line.lastIndexOf(' ', 100);
        result.append(line, 0, at).append('\n');
        line = indent + line.substring(at + 1);
      }
      result.append(line).append('\n');
    }
    return result.toString();
  }
}
