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
  /** The public method tries so many stages itself. More would keep it from being inlined. */
  public static final int INLINE_STAGES = 2;

  private Cascade() {}

  /** The classes of the formula's stages. */
  public static List<JavaClass> stages(Formula formula, Bounds bounds) {
    return Stage.written(formula).stream()
        .map(
            stage ->
                switch (stage) {
                  case NORM_FILTER -> NormFilterClass.of(formula);
                  case PERMANENT -> PermanentClass.of(formula);
                  case FILTER -> FilterClass.of(formula, bounds);
                  case SMALL_INTEGER -> SmallIntegerClass.of(formula);
                  case WORD -> WordClass.of(formula);
                  case SINGLE_LIMB -> SingleLimbClass.of(formula);
                  case INTERVAL -> IntervalClass.of(formula);
                  case FIXED_WIDTH -> FixedWidthClass.of(formula);
                  case COMPENSATED -> CompensatedClass.of(formula);
                  case WIDE_RANGE -> WideRangeClass.of(formula);
                  case EXACT -> ExactClass.of(formula);
                })
        .toList();
  }

  /** The name of the private method that takes over from the first stages. */
  public static String slowPath(Formula formula) {
    return formula.name() + "SlowPath";
  }

  /** The public method of the predicate, and its slow path. */
  public static String methods(Formula formula) {
    Syntax syntax = new Syntax(formula);
    String sign = syntax.names().role("sign");
    List<Stage> stages = Stage.of(formula);
    String slow = slowPath(formula) + "(" + syntax.arguments() + ")";
    return """
    %s%sstatic %s %s(%s) {
      %sreturn %s;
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
            attempt(stages.get(0), formula, "int ", formula.isZeroTest() ? " == 0" : "")
                + "%s = %s;\n".formatted(sign, call(stages.get(1), formula, syntax)),
            (formula.isZeroTest()
                    ? "(%s != Sign.UNCERTAIN ? %s : %s) == 0"
                    : "%s != Sign.UNCERTAIN ? %s : %s")
                .formatted(sign, sign, slow),
            syntax.annotations().predicate(false),
            slowPath(formula),
            syntax.parameters(),
            slowBody(formula, syntax));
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

  private static String slowBody(Formula formula, Syntax syntax) {
    StringBuilder body = new StringBuilder();
    List<Stage> stages = Stage.of(formula);
    for (int i = INLINE_STAGES; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      if (stages.get(i - 1).takesAnyDouble() && !stage.takesAnyDouble()) {
        body.append(Syntax.finiteChecks(formula.parameters()));
      }
      if (stage != Stage.EXACT) {
        body.append(attempt(stage, formula, i == INLINE_STAGES ? "int " : "", ""));
      }
    }
    return body + "return " + call(Stage.EXACT, formula, syntax) + ";\n";
  }

  /** Calls the stage, and returns its answer with the test applied, if it has one. */
  private static String attempt(Stage stage, Formula formula, String type, String test) {
    Syntax syntax = new Syntax(formula);
    return "%1$s%2$s = %3$s;\nif (%2$s != Sign.UNCERTAIN) {\nreturn %2$s%4$s;\n}\n"
        .formatted(type, syntax.names().role("sign"), call(stage, formula, syntax), test);
  }

  private static String call(Stage stage, Formula formula, Syntax syntax) {
    return stage.className(formula) + ".sign(" + syntax.arguments() + ")";
  }
}
