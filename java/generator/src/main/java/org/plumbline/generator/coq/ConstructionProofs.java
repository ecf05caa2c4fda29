package org.plumbline.generator.coq;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Construction.Result;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Operation;

/**
 * Writes a construction as Coq data, and its theorems, each an instance of one in
 * coq/Theory/Constructions.
 */
public final class ConstructionProofs {
  private final Construction construction;
  private final String module;

  /**
   * The class-file reader's prefix for stages and helpers, which a user's class has nested in it.
   */
  private final String nested;

  private final String binders;
  private final String arguments;

  private ConstructionProofs(Construction construction) {
    this.construction = construction;
    module =
        construction.isBuiltIn()
            ? Formula.capitalized(construction.name())
            : construction.className();
    nested = construction.isBuiltIn() ? "" : construction.className() + "_";
    binders = Terms.binders(construction.arguments());
    arguments = Terms.list(construction.arguments(), Terms::variable);
  }

  /**
   * The text of each file by its path, given the qualified name of the class with the public
   * methods.
   */
  public static Map<String, String> of(Construction construction, String owner, String header) {
    ConstructionProofs proofs = new ConstructionProofs(construction);
    String comment = "(* " + header + " *)\n\n";
    Map<String, String> files = new TreeMap<>();
    files.put(
        "coq/Generated/Formulas/" + proofs.module + ".v", comment + Terms.wrapped(proofs.data()));
    files.put(
        "coq/Generated/Theorems/" + proofs.module + ".v",
        comment + Terms.wrapped(proofs.theorems(owner)));
    if (!construction.isBuiltIn()) {
      files.put(
          "coq/Trusted/" + proofs.specification() + ".v", comment + SpecFile.of(construction));
    }
    return files;
  }

  private String specification() {
    return construction.isBuiltIn()
        ? "Geometry"
        : Formula.capitalized(construction.name()) + "Spec";
  }

  private String data() {
    StringBuilder text =
        new StringBuilder(
            "From Coq Require Import List ZArith.\nFrom Plumbline Require Import Constructions.Filter.\nImport ListNotations.\n\n");
    Names names = new Names(construction.names());
    Set<Node> defined = new HashSet<>();
    Function<Node, String> define = node -> define(node, names, defined, text);
    String divisor = define.apply(construction.denominator());
    List<String> numerators =
        construction.results().stream().map(Result::numerator).map(define).toList();
    text.append(
        "\nDefinition divisor := %s.\nDefinition constants := Tuning %d %d.\n"
            .formatted(divisor, construction.floor(), construction.precision()));
    List<String> parts = new ArrayList<>();
    for (Result result : construction.results()) {
      String numerator = numerators.get(parts.size());
      text.append(
          "Definition %s_quotient := Quotient (%s) %s divisor.\n"
              .formatted(result.name(), atom(result.origin()), numerator));
      parts.add("(" + atom(result.origin()) + ", " + numerator + ")");
    }
    return text + "Definition parts := " + Terms.list(parts, part -> part) + ".\n";
  }

  private String define(Node node, Names names, Set<Node> defined, StringBuilder text) {
    if (node instanceof Node.Plain plain) {
      return "(Atom (" + atom(plain) + "))";
    }
    String name = names.of(node) + "_term";
    if (defined.add(node)) {
      Operation operation = Construction.operation(node);
      String left = define(operation.left(), names, defined, text);
      String right = define(operation.right(), names, defined, text);
      text.append(
          "Definition %s := Node %s %s %s.\n"
              .formatted(name, Terms.operator(operation.operator()), left, right));
    }
    return name;
  }

  private String atom(Node.Plain plain) {
    Long constant = construction.constants().get(plain.first());
    return constant == null ? "Input " + plain.first().index() : "Number (" + constant + ")";
  }

  private String theorems(String owner) {
    List<String> subjects =
        construction.isPoint()
            ? List.of("point")
            : construction.results().stream().map(Result::name).toList();
    StringBuilder text = new StringBuilder();
    subjects.forEach(
        method -> text.append("(* bytecode: public %s.%s *)\n".formatted(owner, method)));
    if (Catalogue.isPublic(construction)) {
      text.append(
          "(* bytecode: public org.plumbline.Constructions.%s *)\n".formatted(construction.name()));
    }
    text.append(
        """

        From Coq Require Import String List Reals.
        From Plumbline Require Import Bytecode.%1$s Constructions.Cascade Formulas.%1$s Trusted.Rounded.
        From Plumbline Require Trusted.%2$s%3$s.
        Import ListNotations.
        Local Open Scope R_scope.

        Definition residues := Helpers %4$sResidue_fold %4$sResidue_product %4$sResidue_of %4$sResidue_nonzero.
        """
            .formatted(
                module,
                specification(),
                construction.isBuiltIn() ? " Constructions.Solutions" : "",
                nested));
    for (Result result : construction.results()) {
      text.append(stages(result)).append(construction.isPoint() ? "" : number(result));
    }
    return text + (construction.isPoint() ? point() : "");
  }

  private String stages(Result result) {
    return """

        Lemma %1$s_is_filter : is_filter %6$d constants %1$s_quotient %5$sQuotient_round %4$s_filter.
        Proof. by_shapes. Qed.

        (** The filter gives up or returns the nearest double. *)
        Theorem %1$s_filter_sound %2$s :
          let xs := %3$s in
          sound_rounding (call %4$s_filter (xs ++ [nearest_double (-1) 0; nearest_double 1 0])) xs %1$s_quotient.
        Proof. exact (filter_rounds %3$s _ _ _ _ %1$s_is_filter). Qed.

        (** The filter answers when its guard holds, nothing overflows, and no tie is within twice its radius. *)
        Theorem %1$s_filter_answers %2$s :
          let xs := %3$s in
          let all := xs ++ [nearest_double (-1) 0; nearest_double 1 0] in
          is_clear (enclosure_of all constants %1$s_quotient) (value_of_quotient xs %1$s_quotient) ->
          exists d, call %4$s_filter all = Returned (Double d) /\\ finite d.
        Proof. exact (filter_decides %3$s _ _ _ _ %1$s_is_filter). Qed.

        (** The stage for ties and zeros gives up or returns the nearest double. *)
        Theorem %1$s_ties_sound %2$s :
          let xs := %3$s in
          Forall finite xs -> sound_rounding (call %4$s_ties xs) xs %1$s_quotient.
        Proof.
          refine (ties_round %3$s _ _ _ _ residues %4$s_residue %4$s_ifExactly _ _ %1$s_is_filter _); by_shapes.
        Qed.

        (** The last stage returns the nearest double, or NaN if the denominator is zero. *)
        Theorem %1$s_exact_sound %2$s :
          let xs := %3$s in
          Forall finite xs -> exact_rounding (call %4$s_exact xs) xs %1$s_quotient.
        Proof.
          refine (exact_rounds %3$s _ %5$sRatio_nearest %5$sRatio_ofPositive _ _ _ _); by_shapes.
        Qed.

        Lemma %1$s_is_rounded %2$s :
          let xs := %3$s in
          Forall finite xs -> exact_rounding (call %4$s_rounded xs) xs %1$s_quotient.
        Proof.
          intros xs all_finite.
          apply (stages_round xs _ %4$s_filter %4$s_ties %4$s_exact); [by_evaluation | apply %1$s_filter_sound | apply %1$s_ties_sound, all_finite | apply %1$s_exact_sound, all_finite].
        Qed.
        """
        .formatted(
            result.name(),
            binders,
            arguments,
            nested + construction.stagesOf(result),
            nested,
            construction.arguments().size());
  }

  private String problem(String name) {
    return Terms.applied(specification() + "." + name, construction.arguments());
  }

  private String solves() {
    return "apply Solutions." + construction.name() + "_solves";
  }

  private String number(Result result) {
    return """

        (** The public method returns the nearest double, or throws if there is none or an argument is not finite. *)
        Theorem %1$s_correct %2$s :
          constructs_number %3$s_%1$s
            %4$s
            %5$s.
        Proof.
          apply (number_constructed %6$s %7$s (origin %1$s_quotient) (numerator %1$s_quotient) divisor _ %8$sFinite_require %8$s%9$s_rounded);
            [by_evaluation .. | %10$s | apply %1$s_is_rounded].
        Qed.
        """
        .formatted(
            result.name(),
            binders,
            construction.className(),
            Terms.named(construction.arguments()),
            problem(construction.isBuiltIn() ? construction.name() : result.name() + "_problem"),
            Terms.names(construction.arguments()),
            arguments,
            nested,
            construction.stagesOf(result),
            construction.isBuiltIn() ? solves() : "by_specification");
  }

  private String point() {
    List<Result> results = construction.results();
    String claim =
        "\n    %s\n    \"org/plumbline/Point%d(%s)\"\n    %s"
            .formatted(
                Terms.named(construction.arguments()),
                results.size(),
                String.join(", ", List.of("x", "y", "z").subList(0, results.size())),
                problem(construction.name()));
    String text =
        """

        (** The method returns the rounded point, or nothing if there is none, or names the first argument that is not finite. *)
        Theorem point_correct %1$s :
          constructs_point %2$s_point%3$s.
        Proof.
          apply (point_constructed %4$s %5$s _ divisor parts constants _ Finite_require Quotient_round %6$s_rounded %7$s %2$s_slowPath);
            [by_evaluation .. | %8$s |].
          intros all_finite. repeat apply Forall2_cons; [%9$s | apply Forall2_nil].
        Qed.
        """
            .formatted(
                binders,
                construction.className(),
                claim,
                Terms.names(construction.arguments()),
                arguments,
                construction.stagesOf(results.get(0)),
                Terms.list(
                    results.subList(1, results.size()),
                    result -> construction.stagesOf(result) + "_rounded"),
                solves(),
                results.stream()
                    .map(result -> "apply " + result.name() + "_is_rounded, all_finite")
                    .collect(Collectors.joining(" | ")));
    String forwarding =
        """

        (** The public method returns the rounded point, or nothing if there is none, or names the first argument that is not finite. *)
        Theorem %1$s_correct %2$s :
          constructs_point Constructions_%1$s%3$s.
        Proof. apply forwarded with %4$s_point; [by_evaluation | apply point_correct]. Qed.
        """
            .formatted(construction.name(), binders, claim, construction.className());
    return text + (Catalogue.isPublic(construction) ? forwarding : "");
  }
}
