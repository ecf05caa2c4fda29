package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Cascade;
import org.plumbline.generator.java.Stage;

/** Lists what KeY must prove and what it may assume, in the format that docs/jml.md describes. */
public final class Obligations {
  private final SignSpec spec;
  private final Formula formula;
  private final List<String> lines = new ArrayList<>();

  private Obligations(Formula formula) {
    this.formula = formula;
    spec = new SignSpec(formula);
  }

  /** The list for one predicate. */
  public static String of(Formula formula, Bounds bounds) {
    Obligations list = new Obligations(formula);
    list.predicate();
    Stage.written(formula).forEach(list::stage);
    new FilterSpec(list.spec, bounds).lemmas.forEach(lemma -> list.lines.add(lemma.listing()));
    return String.join("\n", list.lines) + "\n";
  }

  /** The list of the lemmas that serve every formula. */
  public static String shared() {
    return Stream.concat(DoubleLemmas.ALL.stream(), Stream.of(BatchSpec.DECIDES))
        .map(lemma -> lemma.listing() + "\n")
        .collect(joining());
  }

  private void predicate() {
    String owner = "org.plumbline.Predicates.";
    List<String> hidden =
        new ArrayList<>(
            List.of(
                spec.exactSign.name(),
                FilterSpec.CLEAR_OF_ZERO,
                FilterSpec.ERROR,
                FilterSpec.ERROR_BOUND));
    if (Catalogue.isMain(formula)) {
      hidden.add(FilterSpec.NORM_THRESHOLD);
    }
    if (Stage.of(formula).contains(Stage.PERMANENT)) {
      hidden.add(FilterSpec.PERMANENT_THRESHOLD);
    }
    proves(owner + Cascade.slowPath(formula), hidden.toArray(String[]::new));
    hidden.add(spec.allFinite.name());
    proves(owner + formula.name(), hidden.toArray(String[]::new));
  }

  private void determinant(String owner) {
    Stream<String> magnitudes =
        formula.axes().stream().map(axis -> FilterSpec.nameOn(axis, FilterSpec.BOUND));
    Stream<String> others =
        Stream.of(
            FilterSpec.BOUND,
            FilterSpec.THRESHOLD,
            spec.exact.name(),
            spec.allFinite.name(),
            "Exact.abs");
    proves(owner + ".determinant", Stream.concat(magnitudes, others).toArray(String[]::new));
  }

  private void stage(Stage stage) {
    String owner = stage.packageName() + "." + stage.className(formula);
    if (stage == Stage.FILTER) {
      determinant(owner);
    }
    if (stage == Stage.FILTER || stage == Stage.NORM_FILTER || stage == Stage.PERMANENT) {
      filter(owner);
    } else {
      String contract = ContractTheorems.nameFor(stage);
      lines.add(
          "assumes %s.sign %s.%s_%s_sound Contracts.%s"
              .formatted(
                  owner,
                  formula.typeName(),
                  formula.name(),
                  stage.label().replace('-', '_'),
                  Lemma.theoremName(spec.owner, contract)));
    }
  }

  private void filter(String owner) {
    proves(
        owner + ".sign",
        spec.exact.name(),
        spec.rounded.name(),
        spec.allFinite.name(),
        FilterSpec.ERROR_BOUND);
  }

  /** A hidden name without a class is one of the formula's own. */
  private void proves(String method, String... hidden) {
    lines.add(
        Stream.of(hidden)
            .map(name -> " spec." + (name.contains(".") ? name : spec.owner + "." + name))
            .collect(joining("", "proves " + method + (hidden.length > 0 ? " hiding" : ""), "")));
  }
}
