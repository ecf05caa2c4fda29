package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Vocabulary.RESULT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.generator.coq.Terms;

/** Writes what KeY assumes on the grid, each in JML and as a theorem of Coq. */
public final class GridContracts {
  private static final String MODULE = "GridContracts";
  private static final String THEOREMS =
      """
      (* %s *)

      (** What KeY assumes on the grid: a lemma for each filter, and the contract of a product. *)

      From Coq Require Import List ZArith.
      From Plumbline Require Import Trusted.Jml Trusted.Statements Grid.Execution
        Contracts.GridFilters Bytecode.Grid Theorems.GridErrors.
      From Plumbline Require Contracts.Lattice Contracts.GridSteps Contracts.QuickSteps.
      Import ListNotations.
      Local Open Scope Z_scope.

      %s\
      """;

  private GridContracts() {}

  /** The files by path. Each opens with the header as a comment. */
  public static Map<String, String> files(String header) {
    GridSteps steps = new GridSteps();
    Map<String, String> files = new TreeMap<>(steps.lattice.words.files(header, ""));
    List<String> lines = new ArrayList<>(List.of("# " + header));
    List<String> theorems = new ArrayList<>();
    for (GridSpec spec : List.of(steps, new QuickSteps(steps))) {
      files.putAll(spec.words.files(header, ""));
      lines.addAll(spec.obligations);
      for (Lemma lemma : spec.lemmas) {
        lines.add(lemma.listing(MODULE));
        theorems.add(lemma.theorem(lemma.proof()));
      }
    }
    AssumedContract cross = cross(steps);
    files.put(
        "jml-specs/generated/assumed/" + cross.subject() + ".contract",
        "// " + header + "\n" + cross.jml());
    lines.add("assumes " + cross.subject() + " " + MODULE + "." + cross.theoremName());
    theorems.add(cross.theorem());
    files.put("jml-specs/generated/obligations/grid.txt", String.join("\n", lines) + "\n");
    files.put(
        "coq/Generated/Theorems/" + MODULE + ".v",
        Terms.wrapped(THEOREMS.formatted(header, String.join("\n", theorems))));
    return files;
  }

  /** KeY cannot bound a product. */
  private static AssumedContract cross(GridSpec spec) {
    List<Term> factors = LatticeSpec.variables("ax ay bx by");
    return new AssumedContract(
        "LongVectors",
        "cross",
        factors,
        spec.bounded("FACTOR", factors),
        RESULT.equalTo(spec.lattice.call("cross", factors)),
        "cross_contract",
        "by_exact_arithmetic LongVectors_cross.");
  }
}
