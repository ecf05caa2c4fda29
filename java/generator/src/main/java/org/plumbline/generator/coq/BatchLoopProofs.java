package org.plumbline.generator.coq;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.java.BatchClasses;
import org.plumbline.generator.java.BatchSteps;
import org.plumbline.generator.java.BatchSteps.Step;

/** States what each loop of a batch does, for the tactics of Theorems/BatchParts.v to prove. */
final class BatchLoopProofs {
  private final Formula formula;
  private final BatchSteps steps;
  private final List<Step> loops;
  private final List<Coordinate> fixed;
  private final List<Coordinate> columns;

  BatchLoopProofs(Formula formula) {
    this.formula = formula;
    steps = new BatchSteps(formula);
    loops = new BatchClasses(formula).allLoops();
    fixed = formula.coordinates().stream().filter(c -> !steps.varies(c.name())).toList();
    columns = formula.coordinates().stream().filter(c -> steps.varies(c.name())).toList();
  }

  String text() {
    return """

    Lemma one_point %3$s :
      %4$s
      execute Predicates_%1$s %5$s = Returned (Int (sign %6$s)).
    Proof.
      replace Predicates_%1$s with Bytecode.%2$s.Predicates_%1$s by by_evaluation.
      exact (on_finite_arguments _ _ _ (Theorems.%2$s.%1$s_exact %7$s)).
    Qed.

    Section Loops.
    Variables %8$s (%9$s signs : array) (h : heap).
    Hypothesis Hsigns : doubles_at h (address signs) (elements signs).
    Let columns := %10$s.
    Let sign_at := %11$s.
    %12$s
    Lemma settle_settles :
      %13$s
      %14$s
      settles h signs columns sign_at %2$sBatch_settle %15$s.
    Proof. intros. subst columns sign_at. settling Hsigns one_point. Qed.

    Lemma loops_filter k :
      filtered columns sign_at k
        %16$s.
    Proof.
      apply (filtered_by columns sign_at k _ %17$s %2$sBatchFilter_ofPoint _ (%1$s_batch_filter_sound %18$s) eq_refl).
      subst columns. composing.
    Qed.

    Lemma run_finishes :
      %19$s
      yields %2$sBatch_run %20$s h
        (refusing h (map not_finite %21$s ++ map (misfit signs) columns)
           (finished h signs columns sign_at (size (elements signs)))).
    Proof.
      intros. unfold columns at 1. cbn [map app].
      driving Hsigns ltac:(%22$s) loops_filter settle_settles.
    Qed.
    End Loops.

    (** The public method sets each exact sign, or names the first argument that is wrong. *)
    Theorem %1$s_batch_exact %8$s (%9$s signs : array) :
      exact_batch BatchPredicates_%1$s %21$s %10$s signs
        (%11$s).
    Proof. forwarding run_finishes. Qed.
    """
        .formatted(
            formula.name(),
            formula.typeName(),
            Terms.binders(formula),
            each(formula.coordinates(), "finite %s ->"),
            Terms.list(formula.coordinates(), c -> "Double " + Terms.variable(c)),
            Terms.specified(formula),
            each(formula.coordinates(), "%s"),
            Terms.binders(fixed),
            each(columns, "%s"),
            Terms.named(columns),
            "fun k => sign (%s %s %s)"
                .formatted(
                    Terms.specification(formula),
                    each(fixed, "(real %s)"),
                    each(columns, "(real (element %s k))")),
            loops.stream().map(this::fills).collect(joining()),
            each(fixed, "finite %s ->"),
            each(columns, "fitting h signs %s ->"),
            Terms.list(formula.parameters(), this::argument),
            decision(call(steps.value(), this::computed), this::computed),
            Terms.list(fixed, Terms::variable),
            each(fixed, "%s") + " " + each(columns, "(element %s k)"),
            each(columns, "doubles_at h (address %1$s) (elements %1$s) ->"),
            Terms.list(formula.parameters(), this::argument)
                .replace("]", "; Array (address signs)]"),
            Terms.named(fixed),
            loops.stream().map(loop -> "passing " + loop.name() + "_fills").collect(joining("; ")));
  }

  private String fills(Step loop) {
    String value = loops.indexOf(loop) == 0 ? call(steps.value(), this::given) : "old";
    return """

    Lemma %1$s_fills %2$s :
      %3$s
      fills h signs %4$sLoops_%1$s %5$s
        (fun k old => %6$s).
    Proof. intros. filling Hsigns. Qed.
    """
        .formatted(
            loop.name(),
            loop.parameters().stream()
                .filter(name -> !formula.parameters().contains(name))
                .map(this::variable)
                .collect(joining(" ")),
            each(columns, "fitting h signs %s ->"),
            formula.typeName(),
            Terms.list(loop.parameters(), this::argument),
            loops.indexOf(loop) == loops.size() - 1 ? decision(value, this::given) : value);
  }

  private String decision(String value, Function<String, String> operand) {
    return "(result_of BatchSign_of [%s; %s])".formatted(value, call(steps.threshold(), operand));
  }

  private String call(Step step, Function<String, String> operand) {
    return "result_of %sBatchFilter_%s %s"
        .formatted(formula.typeName(), step.name(), Terms.list(step.parameters(), operand));
  }

  /** An operand at index k, in a loop that is given the fixed parts. */
  private String given(String name) {
    return steps.varies(name) ? "element " + variable(name) + " k" : variable(name);
  }

  /** The same, with the fixed parts as the driver computes them. */
  private String computed(String name) {
    return steps.fixed().stream()
        .filter(step -> step.name().equals(name))
        .map(step -> call(step, this::given))
        .findFirst()
        .orElseGet(() -> given(name));
  }

  private String argument(String name) {
    return (steps.varies(name) ? "Array (address %s)" : "Double %s").formatted(variable(name));
  }

  private String variable(String name) {
    return formula.coordinates().stream()
        .filter(coordinate -> coordinate.name().equals(name))
        .map(Terms::variable)
        .findFirst()
        .orElse(name + "'");
  }

  private static String each(List<Coordinate> coordinates, String format) {
    return coordinates.stream().map(c -> format.formatted(Terms.variable(c))).collect(joining(" "));
  }
}
