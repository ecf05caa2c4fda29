package org.plumbline.generator.contract;

import java.util.Map;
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
    SpecClass module =
        new SpecClass(
            spec.owner,
            "The specification of " + formula.name() + ", and the lemmas about its filters.",
            (filters.hasPermanent ? "Contracts.Permanents" : "Contracts.Filters")
                + " Formulas."
                + spec.owner);
    module.definitions.addAll(spec.definitions());
    module.definitions.addAll(filters.definitions);
    module.lemmas.addAll(filters.lemmas);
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
    return module.files(header, "\n" + meaning);
  }

  /** The two files with the lemmas that serve every formula, by path. */
  public static Map<String, String> shared(String header) {
    SpecClass module =
        new SpecClass(DoubleLemmas.OWNER, "Lemmas about any double.", "Contracts.Vocabulary");
    module.lemmas.addAll(DoubleLemmas.ALL);
    return module.files(header, "");
  }
}
