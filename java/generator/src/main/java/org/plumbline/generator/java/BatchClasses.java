package org.plumbline.generator.java;

import static java.util.function.Function.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.contract.BatchContracts;
import org.plumbline.generator.contract.BatchSpec;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.BatchSteps.Step;

/**
 * Writes the filter for many last points: its arithmetic, as coq/Theory/Stages/BatchFilter.v proves
 * it, and the loops that call it. The formula has no weights, and subtracts nothing but its first
 * point.
 */
public final class BatchClasses {
  /** Values wait here for the next loop: C2 of JDK 17 needs one index for all arrays of a loop. */
  private static final String OUTPUT = "signs[i]";

  private static final String PACKAGE = "org.plumbline.batch";

  private final Formula formula;
  private final BatchSteps steps;
  private final BatchSpec spec;
  private final String filter;
  private final String loopClass;

  /** The writer for one formula. */
  public BatchClasses(Formula formula) {
    this.formula = formula;
    this.steps = new BatchSteps(formula);
    this.spec = new BatchSpec(formula);
    this.filter = formula.typeName() + "BatchFilter";
    this.loopClass = formula.typeName() + "Loops";
  }

  /** The class of straight-line methods on scalars. */
  public JavaClass filter() {
    List<Step> all = new ArrayList<>(steps.fixed());
    all.add(steps.value());
    all.add(steps.threshold());
    String composition =
        """
        /** The steps in the order of the loops, for one point. The theorem is about this method. */
        %sstatic double ofPoint(%s) {
        %s%sreturn BatchSign.of(%s, %s);
        }
        """
            .formatted(
                spec.filterContract(),
                new Syntax(formula).parameters(),
                declarations(all, ""),
                spec.filterLemmas(),
                steps.value().name(),
                steps.threshold().name());
    return new JavaClass(
        Stage.FILTER.packageName(),
        filter,
        "The filter of " + formula.name() + " in steps, for many last points and no branch.",
        "",
        composition + Syntax.join(all, "", this::method));
  }

  /** The class that takes a batch through the checks, the fixed steps and the loops. */
  public JavaClass driver() {
    List<String> all = formula.parameters();
    String run =
        """
        /** The method of BatchPredicates. */
        public static void run(%1$s, double[] signs) {
        %2$s%3$s%4$sint from = 0;
        while (from < signs.length) {
        int to = Chunks.end(from, signs.length);
        %5$ssettle(%6$s, signs, from, to);
        from = to;
        }
        }

        /** Replaces each result of the filter that is not a sign, in ascending order. */
        private static void settle(%1$s, double[] signs, int from, int to) {
        for (int i = Chunks.firstOpen(signs, from, to); i < to; i = Chunks.firstOpen(signs, i + 1, to)) {
        signs[i] = Predicates.%7$s(%8$s);
        }
        }
        """
            .formatted(
                parameters(all),
                Syntax.finiteChecks(all.stream().filter(name -> !steps.varies(name)).toList()),
                Syntax.join(
                    all.stream().filter(steps::varies).toList(),
                    "",
                    "Columns.requireFit(\"%1$s\", %1$s, signs);\n"::formatted),
                declarations(steps.fixed(), filter + "."),
                Syntax.join(
                    allLoops(),
                    "",
                    loop ->
                        "%s.%s(%s, signs, from, to);\n"
                            .formatted(
                                loopClass, loop.name(), String.join(", ", loop.parameters()))),
                String.join(", ", all),
                formula.name(),
                Syntax.join(
                    all,
                    ", ",
                    name ->
                        steps.varies(name)
                            ? "Columns.finite(\"%1$s\", %1$s, i)".formatted(name)
                            : name));
    return new JavaClass(
        PACKAGE,
        formula.typeName() + "Batch",
        "Many last points for " + formula.name() + ".",
        "",
        run);
  }

  /** The class of loops, which have JML contracts. */
  public JavaClass loops() {
    return new JavaClass(
        PACKAGE,
        loopClass,
        "The loops of " + formula.name() + ", each small enough for C2 to vectorise.",
        "",
        Syntax.join(allLoops(), "", this::loopMethod));
  }

  /** What the driver and the loops import. */
  public List<String> imports() {
    String filters = Stage.FILTER.packageName() + ".";
    return List.of("org.plumbline.Predicates", filters + "BatchSign", filters + filter);
  }

  /** The lines for jml-specs/generated/obligations. */
  public String obligations() {
    return spec.obligations(
        Stage.FILTER.packageName() + "." + filter,
        allLoops().stream().map(loop -> PACKAGE + "." + loopClass + "." + loop.name()).toList());
  }

  /** The filter's loops in order. The body of each is what it stores at index i. */
  public List<Step> allLoops() {
    Step value = steps.value();
    Step threshold = steps.threshold();
    return steps.fitsOneLoop()
        ? List.of(loop("decide", decision(call(value)), value, threshold))
        : List.of(
            loop("evaluate", call(value), value), loop("decide", decision(OUTPUT), threshold));
  }

  private static Step loop(String name, String expression, Step... called) {
    List<String> parameters =
        Stream.of(called).flatMap(step -> step.parameters().stream()).distinct().toList();
    return new Step(name, "", parameters, expression);
  }

  private String loopMethod(Step loop) {
    String element =
        loop.body()
            .replace(OUTPUT, "\\old(" + OUTPUT + ")")
            .replace("[i]", "[k]")
            .replace("BatchSign.of", "spec.Batch.decision")
            .replace(filter + ".", spec.qualifiedName() + ".");
    return """

    %sstatic void %s(%s, double[] signs, int from, int to) {
      %sfor (int i = from; i < to; i++) {
        %s = %s;
      }
    }
    """
        .formatted(
            BatchContracts.loop(loop.parameters().stream().filter(steps::varies).toList(), element),
            loop.name(),
            parameters(loop.parameters()),
            BatchContracts.invariant(element),
            OUTPUT,
            loop.body());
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

  private String method(Step step) {
    String body = step.body().replace("return ", spec.assumption(step) + "return ");
    return "\n/** %s */\n%spublic static double %s {\n%s}\n"
        .formatted(step.javadoc(), spec.contract(step), step.call(name -> "double " + name), body);
  }
}
