package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.coq.Terms;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Stage;

/**
 * Writes coq/Generated/Theorems/Contracts.v, which has a theorem for everything that KeY assumes.
 */
public final class ContractTheorems {
  private static final String UNCHECKED_STAGE = "uncheckedStageContract";
  private static final String STAGE = "stageContract";
  private static final String LAST_STAGE = "lastStageContract";

  private final List<String> modules = new ArrayList<>(List.of(DoubleLemmas.OWNER));
  private final List<String> theorems = new ArrayList<>();

  /** Starts with the lemmas that serve every formula. */
  public ContractTheorems() {
    DoubleLemmas.ALL.forEach(lemma -> theorems.add(lemma.theorem()));
  }

  /** Adds the lemmas of a formula, and the step from its stages' theorems to their contracts. */
  public void add(Formula formula, Bounds bounds) {
    SignSpec spec = new SignSpec(formula);
    modules.add(spec.owner);
    theorem(
        spec,
        "exactMeaning",
        spec.exact.qualifiedName() + " is the value that Spec.v defines, scaled to an integer.",
        "%s :\n  IZR (%s) =\n  (%s * pow2 (1074 * %s))%%R"
            .formatted(
                Definition.binders(spec.arguments),
                spec.exact.call().coq(),
                Terms.specified(spec.formula),
                spec.degree.coq()),
        "apply " + spec.owner + ".exact_meaning");
    new FilterSpec(spec, bounds).lemmas.forEach(lemma -> theorems.add(lemma.theorem()));
    String finite = spec.allFinite.call().coq();
    stage(spec, UNCHECKED_STAGE, "sound_filter", "True", spec.isSound());
    stage(spec, STAGE, "sound_stage", finite, spec.isUncertainOrExact());
    stage(spec, LAST_STAGE, "exact_stage", finite, spec.isExact());
  }

  void add(SpecClass module) {
    modules.add(module.name);
    module.lemmas.forEach(lemma -> theorems.add(lemma.theorem()));
  }

  /** The theorem that leads from the stage's own to its contract. */
  static String nameFor(Stage stage) {
    if (stage == Stage.EXACT) {
      return LAST_STAGE;
    }
    return stage.takesAnyDouble() ? UNCHECKED_STAGE : STAGE;
  }

  /** The text of the file, after its header. */
  public String text() {
    return Terms.wrapped(
        """
        (** What KeY assumes: the lemmas of jml-specs, and the contracts of later stages. *)

        From Coq Require Import List Reals.
        From Plumbline Require Import Contracts.Vocabulary Trusted.Jml.
        From Plumbline Require %s.
        Import ListNotations.
        Local Open Scope Z_scope.

        %s\
        """
            .formatted(
                modules.stream().map(module -> "Contracts." + module).collect(joining(" ")),
                String.join("\n", theorems)));
  }

  private void stage(SignSpec spec, String name, String property, String required, Term ensured) {
    String arguments = Terms.arguments(spec.formula);
    theorem(
        spec,
        name,
        "A method with the theorem " + property + " meets the JML contract of such a stage.",
        " (m : method)%s :\n  %s m %s\n    %s ->\n  meets m %3$s\n    (%s)\n    (fun result => %s)"
            .formatted(
                Definition.binders(spec.arguments),
                property,
                arguments,
                Terms.specified(spec.formula),
                required,
                ensured.coq()),
        "eapply %s_meets, %s.exact_meaning".formatted(property, spec.owner));
  }

  private void theorem(SignSpec spec, String name, String meaning, String statement, String proof) {
    theorems.add(
        "(** %s *)\nTheorem %s%s.\nProof. %s. Qed.\n"
            .formatted(meaning, Lemma.theoremName(spec.owner, name), statement, proof));
  }
}
