package org.plumbline.generator.java;

import java.util.List;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node;

/**
 * Writes a predicate: its stages, and the methods that try them as coq/Theory/Stages/Cascade.v
 * proves.
 */
public final class Cascade {
  private Cascade() {}

  /** The classes of the formula's stages. */
  public static List<JavaClass> stages(Formula formula, Bounds bounds) {
    return Stage.of(formula).stream()
        .map(
            stage ->
                switch (stage) {
                  case NORM_FILTER -> NormFilterClass.of(formula);
                  case FILTER -> FilterClass.of(formula, bounds);
                  case SMALL_INTEGER -> SmallIntegerClass.of(formula);
                  case SINGLE_LIMB -> SingleLimbClass.of(formula);
                  case INTERVAL -> IntervalClass.of(formula);
                  case FIXED_WIDTH -> FixedWidthClass.of(formula);
                  case EXACT -> ExactClass.of(formula);
                })
        .toList();
  }

  /** The name of the private method that takes over from the first stage. */
  public static String slowPath(Formula formula) {
    return formula.name() + "SlowPath";
  }

  /** The public method of the predicate, and its slow path. */
  public static String methods(Formula formula) {
    Syntax syntax = new Syntax(formula);
    String sign = syntax.names().role("sign");
    String slow = slowPath(formula) + "(" + syntax.arguments() + ")";
    return """
        %s%sstatic %s %s(%s) {
          int %s = %s;
          return %s;
        }

        %sprivate static int %s(%s) {
        %s}
        """
        .formatted(
            javadoc(formula),
            formula.isWrapped()
                ? wrapper(formula)
                    + syntax.annotations().predicate(true).replace("public ", "private ")
                    + "private "
                : syntax.annotations().predicate(true) + "public ",
            formula.isZeroTest() ? "boolean" : "int",
            formula.method(),
            syntax.parameters(),
            sign,
            call(Stage.of(formula).get(0), formula, syntax),
            (formula.isZeroTest()
                    ? "(%s != Sign.UNCERTAIN ? %s : %s) == 0"
                    : "%s != Sign.UNCERTAIN ? %s : %s")
                .formatted(sign, sign, slow),
            syntax.annotations().predicate(false),
            slowPath(formula),
            syntax.parameters(),
            slowBody(formula, syntax, sign));
  }

  private static String javadoc(Formula formula) {
    return "/**\n * %s\n *\n * @throws IllegalArgumentException if an argument is NaN or infinite\n */\n"
        .formatted(Syntax.join(formula.description(), "\n * ", Syntax::javadocText));
  }

  private static String wrapper(Formula formula) {
    List<String> names = formula.arguments().stream().map(Node.Coordinate::name).toList();
    return """
        public static %s %s(%s) {
          %sreturn %s(%s);
        }

        /** The same as a homogeneous polynomial in the arguments that it uses, and its constants. */
        """
        .formatted(
            formula.isZeroTest() ? "boolean" : "int",
            formula.name(),
            Syntax.parameters(names),
            Syntax.finiteChecks(names),
            formula.method(),
            Syntax.join(
                formula.coordinates(),
                ", ",
                c ->
                    formula.constants().containsKey(c)
                        ? formula.constants().get(c) + ".0"
                        : c.name()));
  }

  private static String slowBody(Formula formula, Syntax syntax, String sign) {
    StringBuilder body = new StringBuilder(Syntax.finiteChecks(formula.parameters()));
    List<Stage> stages = Stage.of(formula);
    String declaration = "int ";
    for (Stage stage : stages.subList(1, stages.size() - 1)) {
      body.append(declaration + sign + " = " + call(stage, formula, syntax) + ";\n");
      body.append("if (%s != Sign.UNCERTAIN) {\nreturn %s;\n}\n".formatted(sign, sign));
      declaration = "";
    }
    return body + "return " + call(Stage.EXACT, formula, syntax) + ";\n";
  }

  private static String call(Stage stage, Formula formula, Syntax syntax) {
    return stage.className(formula) + ".sign(" + syntax.arguments() + ")";
  }
}
