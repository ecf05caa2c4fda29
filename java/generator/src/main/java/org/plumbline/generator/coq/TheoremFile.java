package org.plumbline.generator.coq;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.bound.Scaled;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.java.Cascade;
import org.plumbline.generator.java.Stage;
import org.plumbline.generator.java.StaticFilterClass;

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
    Stage.of(formula).forEach(file::stage);
    if (Catalogue.isMain(formula)) {
      file.staticFilter();
    }
    file.predicate();
    if (formula.isWrapped()) {
      file.wrapper();
    }
    return Terms.wrapped(file.text.toString());
  }

  private void preamble(String owner) {
    text.append("(* bytecode: public %s.%s *)\n".formatted(owner, formula.name()));
    if (Catalogue.isMain(formula)) {
      for (String method : List.of("bound", "threshold", "sign")) {
        text.append(
            "(* bytecode: %s.%s.%s *)\n"
                .formatted(Stage.FILTER.packageName(), StaticFilterClass.name(formula), method));
      }
    }
    text.append(
        """

        From Coq Require Import String List Reals.
        From Plumbline Require Import Bytecode.%1$s Formulas.%1$s Stages.All%2$s.
        Import ListNotations.
        Local Open Scope R_scope.
        """
            .formatted(FormulaFile.module(formula), formula.isWrapped() ? " Stages.Wrapper" : ""));
  }

  private void stage(Stage stage) {
    switch (stage) {
      case NORM_FILTER -> {
        sound(stage, "sound_filter", "norm_filter_sound formula vectors");
        normFilterAnswers();
      }
      case FILTER -> {
        sound(stage, "sound_filter", "filter_sound formula axes");
        filterAnswers();
      }
      case SMALL_INTEGER -> sound(stage, "sound_stage", "small_integer_sound formula inputs");
      case INTERVAL -> sound(stage, "sound_stage", "interval_sound formula");
      case SINGLE_LIMB, FIXED_WIDTH ->
          sound(
              stage,
              "sound_stage",
              soundness(stage) + " formula inputs _ " + method(stage, "signOfLimbs"));
      case EXACT -> sound(stage, "exact_stage", "exact_sound formula");
    }
  }

  private void sound(Stage stage, String property, String generic) {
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
        "The filter answers when its guard holds and the determinant exceeds three times its bound.",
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

  private void normFilterAnswers() {
    theorem(
        "The norm filter answers when nothing overflows and the determinant exceeds twice its bound.",
        "norm_filter_answers",
        """
        let xs := %s in
          let threshold := value_of xs (norm_threshold formula vectors %s) in
          finite (value_of xs (poly_expr (poly formula))) -> finite threshold ->
          2 * real threshold <
            Rabs %s ->
          %s"""
            .formatted(arguments, constants(), specified, answer(Stage.NORM_FILTER)),
        answers("norm_filter_answers formula vectors " + constants()));
  }

  private void staticFilter() {
    String methods =
        "%1$s_bound %1$s_threshold %1$s_sign".formatted(StaticFilterClass.name(formula));
    theorem(
        "The static filter gives up or returns the exact sign, whatever box it was made for.",
        "static_filter_sound",
        "sound_static_filter %s\n    %s\n    %s".formatted(methods, arguments, specified),
        "apply (static_filter_sound formula inputs);\n    [by_evaluation .. | reflexivity | apply meets_spec].");
  }

  private void predicate() {
    List<Stage> stages = Stage.of(formula);
    List<Stage> middle = stages.subList(1, stages.size() - 1);
    StringBuilder proof = new StringBuilder();
    proof.append(
        "apply (cascade_exact %s %s _ eq_refl %b _ %s %s %s %s %s);\n"
            .formatted(
                Terms.names(formula.coordinates()),
                arguments,
                formula.isZeroTest(),
                method(stages.get(0)),
                formula.className() + "_" + Cascade.slowPath(formula),
                Terms.method(formula, "Finite", "require"),
                Terms.list(middle, this::method),
                method(Stage.EXACT)));
    proof.append("    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].");
    for (Stage stage : stages) {
      String weakening = stage == Stage.FILTER && middle.contains(stage) ? "filter_is_stage, " : "";
      proof.append("\n  - apply %s%s_%s.".formatted(weakening, formula.name(), soundness(stage)));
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

  private void theorem(String meaning, String name, String statement, String proof) {
    text.append(
        "\n(** %s *)\nTheorem %s_%s %s :\n  %s.\nProof.\n  %s\nQed.\n"
            .formatted(meaning, formula.name(), name, Terms.binders(formula), statement, proof));
  }

  private String instance(String generic) {
    return "rewrite <- meets_spec with (more := []).\n  apply (%s); [by_evaluation .. | reflexivity]."
        .formatted(generic);
  }

  private String answers(String generic) {
    return "rewrite <- meets_spec with (more := []). cbv zeta.\n  refine (%s _ %s eq_refl _ _); by_evaluation."
        .formatted(generic, arguments);
  }

  private String answer(Stage stage) {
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
