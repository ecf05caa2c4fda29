package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.coq.Terms;
import org.plumbline.generator.formula.Formula;

/** Writes each specification class twice: in JML for KeY, and in Coq with its lemmas proved. */
public final class ContractFiles {
  private ContractFiles() {}

  /** The two files of a formula, by path. Each opens with the header as a comment. */
  public static Map<String, String> of(Formula formula, Bounds bounds, String header) {
    SignSpec spec = new SignSpec(formula);
    FilterSpec filters = new FilterSpec(spec, bounds);
    List<Definition> definitions = new ArrayList<>(spec.definitions());
    definitions.addAll(filters.definitions);
    String meaning =
        """
        Lemma exact_meaning%s :
          IZR (%s) = (%s * pow2 (1074 * %s))%%R.
        Proof.
          rewrite <- meets_spec with (more := []).
          by_instance (exact_integer_real formula %s).
        Qed.
        """
            .formatted(
                Definition.binders(spec.arguments),
                spec.exact.local(spec.exact.call().coq()),
                Terms.specified(formula),
                spec.degree.coq(),
                Terms.arguments(formula));
    return files(
        new SpecClass(
            spec.owner,
            "The specification of " + formula.name() + ", and the lemmas about its filters.",
            definitions,
            filters.lemmas),
        header,
        "Contracts.Filters Formulas." + spec.owner,
        "\n" + meaning);
  }

  /** The two files with the lemmas that serve every formula, by path. */
  public static Map<String, String> shared(String header) {
    SpecClass module =
        new SpecClass(DoubleLemmas.OWNER, "Lemmas about any double.", List.of(), DoubleLemmas.ALL);
    return files(module, header, "Contracts.Vocabulary", "");
  }

  /** The two files with the words of the contracts on the grid, by path. */
  static Map<String, String> of(LatticeSpec spec, String header) {
    SpecClass module =
        new SpecClass(LatticeSpec.OWNER, "Words for the grid.", spec.definitions, List.of());
    return files(module, header, "Trusted.Jvm.Values", "");
  }

  private record SpecClass(
      String name, String meaning, List<Definition> definitions, List<Lemma> lemmas) {}

  private static Map<String, String> files(
      SpecClass module, String header, String imports, String moreProofs) {
    List<Definition> members =
        Stream.concat(module.definitions.stream(), module.lemmas.stream().map(Lemma::statement))
            .toList();
    String jml =
        """
        // %s
        package spec;

        /**
         * %s
         *
         * <p>coq/Generated/Contracts/%s.v has the same definitions, and proves each lemma for all arguments.
         */
        public final class %3$s {
        %s}
        """
            .formatted(
                header,
                module.meaning,
                module.name,
                members.stream().map(Definition::jml).collect(joining("\n")));
    String coq =
        """
        (* %s *)

        (** The definitions of jml-specs/generated/spec/%s.jml, and the proofs of its lemmas. *)

        From Coq Require Import List Reals.
        From Plumbline Require Import %s.
        Import ListNotations.
        Local Open Scope Z_scope.

        %s%s
        %s\
        """
            .formatted(
                header,
                module.name,
                imports,
                members.stream().map(Definition::coq).collect(joining("\n")),
                moreProofs,
                module.lemmas.stream().map(Lemma::coq).collect(joining("\n")));
    return Map.of(
        "jml-specs/generated/spec/" + module.name + ".jml",
        jml,
        "coq/Generated/Contracts/" + module.name + ".v",
        Terms.wrapped(coq));
  }
}
