package org.plumbline.generator.java;

import static java.util.function.Function.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.BatchSteps.Step;

/**
 * Writes the filter for many last points: its arithmetic, as coq/Stages/BatchFilter.v proves it,
 * and the loops that call it. The formula has no weights, and subtracts nothing but its first
 * point.
 */
public final class BatchClasses {
  /** Values wait here for the next loop: C2 of JDK 17 needs one index for all arrays of a loop. */
  private static final String OUTPUT = "signs[i]";

  private final Formula formula;
  private final BatchSteps steps;
  private final String filter;

  /** The writer for one formula. */
  public BatchClasses(Formula formula) {
    this.formula = formula;
    this.steps = new BatchSteps(formula);
    this.filter = formula.typeName() + "BatchFilter";
  }

  /** The class of straight-line methods on scalars. */
  public JavaClass filter() {
    List<Step> all = new ArrayList<>(steps.fixed());
    all.add(steps.value());
    all.add(steps.threshold());
    String composition =
        """
        /** The steps in the order of the loops, for one point. The theorem is about this method. */
        static double ofPoint(%s) {
        %sreturn BatchSign.of(%s, %s);
        }
        """
            .formatted(
                new Syntax(formula).parameters(),
                declarations(all, ""),
                steps.value().name(),
                steps.threshold().name());
    return new JavaClass(
        Stage.FILTER.packageName(),
        filter,
        "The filter of " + formula.name() + " in steps, for many last points and no branch.",
        "",
        composition + Syntax.join(all, "", BatchClasses::method));
  }

  /** The class that takes the filter's steps over arrays. */
  public JavaClass loops() {
    Step value = steps.value();
    Step threshold = steps.threshold();
    List<Step> loops =
        steps.fitsOneLoop()
            ? List.of(loop("decide", decision(call(value)), value, threshold))
            : List.of(
                loop("evaluate", call(value), value), loop("decide", decision(OUTPUT), threshold));
    String run =
        """
        /** Fills the signs, and asks {@code exact} for each that the filter leaves open. */
        public static void run(%s, double[] signs, IntToDoubleFunction exact) {
        %sint from = 0;
        while (from < signs.length) {
        int to = Chunks.end(from, signs.length);
        %sChunks.settle(signs, from, to, exact);
        from = to;
        }
        }
        """
            .formatted(
                parameters(formula.parameters()),
                declarations(steps.fixed(), filter + "."),
                Syntax.join(
                    loops,
                    "",
                    loop ->
                        "%s(%s, signs, from, to);\n"
                            .formatted(loop.name(), String.join(", ", loop.parameters()))));
    return new JavaClass(
        "org.plumbline.batch",
        formula.typeName() + "Batch",
        "The loops of " + formula.name() + ", each small enough for C2 to vectorise.",
        "",
        run + Syntax.join(loops, "", this::loopMethod));
  }

  /** What the class of loops imports. */
  public List<String> loopImports() {
    String filters = Stage.FILTER.packageName() + ".";
    return List.of(
        "java.util.function.IntToDoubleFunction", filters + "BatchSign", filters + filter);
  }

  private static Step loop(String name, String expression, Step... called) {
    List<String> parameters =
        Stream.of(called).flatMap(step -> step.parameters().stream()).distinct().toList();
    return new Step(name, "", parameters, expression);
  }

  private String loopMethod(Step loop) {
    return """

        private static void %s(%s, double[] signs, int from, int to) {
          for (int i = from; i < to; i++) {
            %s = %s;
          }
        }
        """
        .formatted(loop.name(), parameters(loop.parameters()), OUTPUT, loop.body());
  }

  private String decision(String value) {
    return "BatchSign.of(%s, %s)".formatted(value, call(steps.threshold()));
  }

  private String call(Step step) {
    return filter + "." + step.call(name -> steps.varies(name) ? name + "[i]" : name);
  }

  private String parameters(List<String> names) {
    return Syntax.join(names, ", ", name -> (steps.varies(name) ? "double[] " : "double ") + name);
  }

  private static String declarations(List<Step> called, String owner) {
    return Syntax.join(
        called,
        "",
        step -> "double %s = %s%s;\n".formatted(step.name(), owner, step.call(identity())));
  }

  private static String method(Step step) {
    return "\n/** %s */\npublic static double %s {\n%s}\n"
        .formatted(step.javadoc(), step.call(name -> "double " + name), step.body());
  }
}
