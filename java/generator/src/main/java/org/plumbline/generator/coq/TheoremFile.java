package org.plumbline.generator.coq;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.bound.Permanent;
import org.plumbline.generator.bound.Scaled;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.java.Cascade;
import org.plumbline.generator.java.CompensatedClass;
import org.plumbline.generator.java.Stage;
import org.plumbline.generator.java.WideRangeClass;

/**
 * Writes the theorems about a predicate's bytecode, each an instance of one in coq/Theory/Stages.
 */
public final class TheoremFile {
  private final Formula formula;
  private final Bounds bounds;
  private final String arguments;
  private final String specified;
  private final StringBuilder text = new StringBuilder();

  private TheoremFile(Formula formula, Bounds bounds) {
    this.formula = formula;
    this.bounds = bounds;
    this.arguments = Terms.arguments(formula);
    this.specified = Terms.specified(formula);
  }

  /** The text of the module Plumbline.Theorems.Name, given the public method's qualified class. */
  public static String of(Formula formula, Bounds bounds, String owner) {
    TheoremFile file = new TheoremFile(formula, bounds);
    file.preamble(owner);
    Stage.written(formula).forEach(file::stage);
    file.predicate();
    if (formula.isWrapped()) {
      file.wrapper();
    }
    return Terms.wrapped(file.text.toString());
  }

  private void preamble(String owner) {
    text.append("(* bytecode: public %s.%s *)\n".formatted(owner, formula.name()));
    for (Stage stage : Stage.spare(formula)) {
      text.append(
          "(* bytecode: %s.%s.sign *)\n".formatted(stage.packageName(), stage.className(formula)));
    }
    text.append(
        """

        From Coq Require Import String List Reals.
        From Plumbline Require Import Bytecode.%1$s Formulas.%1$s Stages.All%2$s.
        Import ListNotations.
        Local Open Scope R_scope.
        """
            .formatted(FormulaFile.module(formula), moreTheory()));
  }

  /** What Stages.All leaves out, since most formulas do not need it. */
  private String moreTheory() {
    List<Stage> stages = Stage.of(formula);
    return (stages.contains(Stage.WORD) ? " Stages.Words" : "")
        + (stages.contains(Stage.PERMANENT) ? " Stages.PermanentFilter" : "")
        + (stages.contains(Stage.COMPENSATED) ? " Stages.CompensatedSign" : "")
        + (formula.isWrapped() ? " Stages.Wrapper" : "");
  }

  private void stage(Stage stage) {
    switch (stage) {
      case NORM_FILTER -> new NormTheorems(this, formula).write();
      case PERMANENT -> {
        Permanent constants = Permanent.of(formula);
        sound(
            stage,
            "sound_filter",
            "permanent_filter_sound formula (%d) %s"
                .formatted(constants.floor(), constants.delta().coq()));
      }
      case FILTER -> {
        sound(stage, "sound_filter", "filter_sound formula axes");
        filterAnswers();
      }
      case SMALL_INTEGER -> sound(stage, "sound_filter", "small_integer_sound formula inputs");
      case WORD -> sound(stage, "sound_filter", "words_sound formula");
      case COMPENSATED -> {
        Construction tuning = CompensatedClass.asConstruction(formula);
        sound(
            stage,
            "sound_stage",
            "compensated_sound formula %d %d".formatted(tuning.floor(), tuning.precision()));
      }
      case WIDE_RANGE -> wideRange();
      case INTERVAL -> sound(stage, "sound_stage", "interval_sound formula");
      case SINGLE_LIMB, FIXED_WIDTH ->
          sound(
              stage,
              "sound_stage",
              soundness(stage) + " formula inputs _ " + method(stage, "signOfLimbs"));
      case EXACT -> sound(stage, "exact_stage", "exact_sound formula");
    }
  }

  void sound(Stage stage, String property, String generic) {
    theorem(
        property.equals("exact_stage")
            ? "The last stage returns the exact sign."
            : "The " + stage.label() + " stage gives up or returns the exact sign.",
        soundness(stage),
        "%s %s %s\n    %s".formatted(property, method(stage), arguments, specified),
        instance(generic));
  }

  private void filterAnswers() {
    StringBuilder lets = new StringBuilder();
    List<String> magnitudes = new ArrayList<>();
    for (Axis axis : formula.axes()) {
      String sum =
          formula.leaves(axis).stream().map(leaf -> "dabs " + value(leaf)).collect(joining(" ⊕ "));
      String size = axis.degree() == 2 ? "(let sum := " + sum + " in dsqrt (sum ⊕ sum))" : sum;
      magnitudes.add("m" + axis.name());
      lets.append("let m%s := %s ⊕ %s in\n  ".formatted(axis.name(), size, power(bounds.floor())));
    }
    lets.append("let m := %s in\n  ".formatted(String.join(" ⊕ ", magnitudes)));
    magnitudes.add("m");
    theorem(
        "The filter answers when its guard holds and the determinant exceeds three times its"
            + " bound.",
        "filter_answers",
        lets
            + "less m (%s) = true ->\n  ".formatted(power(bounds.ceiling()))
            + "3 * (dyadic %s * product_of %s) <\n    Rabs %s ->\n  "
                .formatted(
                    bounds.delta().coq(),
                    Terms.list(Scaled.of(formula).scale(), magnitudes::get),
                    specified)
            + answer(Stage.FILTER),
        answers("filter_answers formula axes %s %d".formatted(constants(), bounds.ceiling())));
  }

  private void wideRange() {
    List<Node> nodes = WideRangeClass.nodes(formula).orElseThrow();
    text.append("\nDefinition regrouped : expansion :=\n");
    for (int i = 0; i < nodes.size(); i++) {
      String definition =
          nodes.get(i) instanceof Node.Operation operation
              ? "Combined %s t%d t%d"
                  .formatted(
                      Terms.operator(operation.operator()),
                      nodes.indexOf(operation.left()),
                      nodes.indexOf(operation.right()))
              : "Coordinate " + ((Leaf) nodes.get(i)).first().index();
      text.append(
          i + 1 < nodes.size()
              ? "  let t%d := %s in\n".formatted(i, definition)
              : "  " + definition + ".\n");
    }
    theorem(
        "The wide-range stage gives up or returns the exact sign.",
        soundness(Stage.WIDE_RANGE),
        "sound_stage %s %s\n    %s".formatted(method(Stage.WIDE_RANGE), arguments, specified),
        "apply (wide_range_sound regrouped %d); [by_evaluation .. | reflexivity | by_expansion]."
            .formatted(formula.coordinates().size()));
  }

  private void predicate() {
    List<Stage> stages = Stage.of(formula);
    List<Stage> later = stages.subList(Cascade.INLINE_STAGES, stages.size() - 1);
    StringBuilder proof = new StringBuilder();
    proof.append(
        "apply (cascade_exact %s %s _ eq_refl %b _ %s %s %s %s %s %s);\n"
            .formatted(
                Terms.names(formula.coordinates()),
                arguments,
                formula.isZeroTest(),
                Terms.list(stages.subList(0, Cascade.INLINE_STAGES), this::method),
                formula.className() + "_" + Cascade.slowPath(formula),
                Terms.list(later.stream().filter(Stage::takesAnyDouble).toList(), this::method),
                Terms.method(formula, "Finite", "require"),
                Terms.list(later.stream().filter(s -> !s.takesAnyDouble()).toList(), this::method),
                method(Stage.EXACT)));
    proof.append("    [by_evaluation .. | each_stage | each_stage | each_stage |].");
    for (Stage stage : stages) {
      proof.append("\n  - apply %s_%s.".formatted(formula.name(), soundness(stage)));
    }
    theorem(
        (formula.isWrapped() ? "The inner" : "The public")
            + " method gives the exact answer, or names the first argument that is not finite.",
        formula.isWrapped() ? "homogeneous_exact" : "exact",
        "exact_predicate %s_%s\n    %s\n    (%s %s)"
            .formatted(
                formula.className(),
                formula.method(),
                Terms.named(formula.coordinates()),
                formula.isZeroTest() ? "is_zero" : "sign",
                specified),
        proof.toString());
  }

  private void wrapper() {
    List<Node.Coordinate> given = formula.arguments();
    text.append(
        """

        (** The public method gives the exact answer, or names the first argument that is not finite. *)
        Theorem %1$s_exact %2$s :
          exact_predicate %3$s_%1$s
            %4$s
            (%5$s %6$s).
        Proof.
          apply (wrapper_exact %13$b %7$s %8$s %9$s %10$s %11$s %3$s_%12$s _ (fun all => %14$s));
            [by_evaluation .. | by_expansion | apply %1$s_homogeneous_exact].
        Qed.
        """
            .formatted(
                formula.name(),
                Terms.binders(given),
                formula.className(),
                Terms.named(given),
                formula.isZeroTest() ? "is_zero" : "sign",
                Terms.applied(Terms.specification(formula), given),
                Terms.names(given),
                Terms.list(given, Terms::variable),
                Terms.names(formula.coordinates()),
                Terms.list(
                    formula.coordinates(),
                    c ->
                        formula.constants().containsKey(c)
                            ? "Number (" + formula.constants().get(c) + ")"
                            : "Input " + given.indexOf(c)),
                Terms.method(formula, "Finite", "require"),
                formula.method(),
                formula.isZeroTest(),
                FormulaFile.module(formula)
                    + ".homogeneous"
                    + formula.coordinates().stream()
                        .map(c -> " (nth " + c.index() + " all 0)")
                        .collect(joining())));
  }

  void theorem(String meaning, String name, String statement, String proof) {
    text.append(
        "\n(** %s *)\nTheorem %s_%s %s :\n  %s.\nProof.\n  %s\nQed.\n"
            .formatted(meaning, formula.name(), name, Terms.binders(formula), statement, proof));
  }

  private String instance(String generic) {
    return "rewrite <- meets_spec with (more := []).\n  apply (%s); [by_evaluation .. | reflexivity]."
        .formatted(generic);
  }

  String answers(String generic) {
    return "rewrite <- meets_spec with (more := []). cbv zeta.\n  refine (%s _ %s eq_refl _ _); by_evaluation."
        .formatted(generic, arguments);
  }

  String answer(Stage stage) {
    return "returns %s %s\n    (sign %s)".formatted(method(stage), arguments, specified);
  }

  private String constants() {
    return "(Constants %s (%d))".formatted(bounds.delta().coq(), bounds.floor());
  }

  private String method(Stage stage) {
    return method(stage, "sign");
  }

  private String method(Stage stage, String name) {
    return Terms.method(formula, stage.className(formula), name);
  }

  private static String soundness(Stage stage) {
    return stage.label().replace('-', '_') + "_sound";
  }

  private static String power(int exponent) {
    return "nearest_double 1 (" + exponent + ")";
  }

  static String value(Leaf leaf) {
    String first = Terms.variable(leaf.first());
    return leaf instanceof Difference d
        ? "(" + first + " ⊖ " + Terms.variable(d.second()) + ")"
        : first;
  }
}
