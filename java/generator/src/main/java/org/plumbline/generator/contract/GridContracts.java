package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;
import static org.plumbline.generator.contract.LatticeSpec.AXIS;
import static org.plumbline.generator.contract.LatticeSpec.ORIGIN;
import static org.plumbline.generator.contract.LatticeSpec.variables;
import static org.plumbline.generator.contract.Vocabulary.RESULT;
import static org.plumbline.generator.contract.Vocabulary.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.generator.coq.Terms;

/** Writes the contracts that KeY assumes on the grid, each in JML and as a theorem of Coq. */
public final class GridContracts {
  private static final String THEOREMS =
      """
      (* %s *)

      (** The JML contracts of the grid filters, clause for clause, about their bytecode. *)

      From Coq Require Import List ZArith.
      From Plumbline Require Import Trusted.Grid.Spec Grid.Execution Contracts.GridFilters
        Bytecode.Grid Theorems.GridQuickFilter Theorems.GridFilter.
      From Plumbline Require Contracts.Lattice.
      Import ListNotations.
      Local Open Scope Z_scope.

      %s\
      """;

  private final LatticeSpec lattice = new LatticeSpec();
  private final List<AssumedContract> contracts = new ArrayList<>();

  private GridContracts() {
    List<Term> planar = List.of();
    List<Term> spatial = List.of(ZERO.atMost(AXIS).and(AXIS.atMost(Term.integer(2))));
    quick("intersection", "intersects", "abcd", "xy", planar, "ba", "dc", "ca");
    quick("circumcenter2d", "centers2", "abc", "xy", planar, "ba", "ca");
    quick("circumcenter3d", "centers3", "abcd", "xyz", spatial, "ba", "ca", "da");
    filter("intersection", "intersects", "uvw", "xy");
    filter("circumcenter2d", "centers2", "qr", "xy");
    filter("circumcenter3d", "centers3", "qrs", "xyz");
    cross();
  }

  /** The files by path. Each opens with the header as a comment. */
  public static Map<String, String> files(String header) {
    GridContracts grid = new GridContracts();
    Map<String, String> files = new TreeMap<>(ContractFiles.of(grid.lattice, header));
    StringBuilder obligations = new StringBuilder("# " + header + "\n");
    for (AssumedContract contract : grid.contracts) {
      files.put(
          "jml-specs/generated/assumed/" + contract.subject() + ".contract",
          "// " + header + "\n" + contract.jml());
      obligations.append(
          "assumes " + contract.subject() + " GridContracts." + contract.theoremName() + "\n");
    }
    files.put("jml-specs/generated/obligations/grid.txt", obligations.toString());
    String theorems = grid.contracts.stream().map(AssumedContract::theorem).collect(joining("\n"));
    files.put(
        "coq/Generated/Theorems/GridContracts.v",
        Terms.wrapped(THEOREMS.formatted(header, theorems)));
    return files;
  }

  /**
   * A method of GridQuickFilter, which takes points, one for each letter. The first is the origin,
   * and each vector is given by the letters of its head and its tail.
   */
  private void quick(
      String method,
      String property,
      String points,
      String axes,
      List<Term> requires,
      String... vectors) {
    List<Term> origin = afterAxis(coordinates(points.substring(0, 1), axes));
    List<Term> differences = new ArrayList<>();
    for (String vector : vectors) {
      List<Term> ends = coordinates(vector, axes);
      for (int i = 0; i < axes.length(); i++) {
        differences.add(lattice.call("minus", ends.get(i), ends.get(axes.length() + i)));
      }
    }
    contracts.add(
        new AssumedContract(
            "GridQuickFilter",
            method,
            afterAxis(coordinates(points, axes)),
            List.of(),
            requires,
            uncertainOr(property, lattice.call("pick" + axes.length(), origin), differences),
            method + "_quick_contract",
            "by_filter " + method + "_quick " + property + "_holds."));
  }

  /** A method of GridFilter, which takes an origin, and vectors, one for each letter. */
  private void filter(String method, String property, String vectors, String axes) {
    List<Term> differences = coordinates(vectors, axes);
    List<Term> longs = new ArrayList<>(List.of(ORIGIN));
    longs.addAll(differences);
    contracts.add(
        new AssumedContract(
            "GridFilter",
            method,
            List.of(AXIS),
            longs,
            List.of(bounded("COORDINATE", List.of(ORIGIN)), bounded("DIFFERENCE", differences)),
            uncertainOr(property, ORIGIN, differences),
            method + "_filter_contract",
            "by_filter " + method + "_filters " + property + "_holds."));
  }

  /** KeY cannot bound a product. */
  private void cross() {
    List<Term> factors = variables("ax ay bx by");
    contracts.add(
        new AssumedContract(
            "LongVectors",
            "cross",
            List.of(),
            factors,
            List.of(bounded("FACTOR", factors)),
            RESULT.equalTo(lattice.call("cross", factors)),
            "cross_contract",
            "by_exact_arithmetic LongVectors_cross."));
  }

  private Term uncertainOr(String property, Term origin, List<Term> differences) {
    List<Term> arguments = new ArrayList<>(List.of(AXIS, origin));
    arguments.addAll(differences);
    arguments.add(RESULT);
    return RESULT.equalTo(lattice.call("UNCERTAIN")).or(lattice.call(property, arguments));
  }

  private Term bounded(String limit, List<Term> values) {
    return Term.all(
        values.stream().map(value -> lattice.call("bounded", lattice.call(limit), value)).toList());
  }

  private static List<Term> coordinates(String points, String axes) {
    List<Term> coordinates = new ArrayList<>();
    for (int point = 0; point < points.length(); point++) {
      for (int axis = 0; axis < axes.length(); axis++) {
        coordinates.add(LatticeSpec.variable("" + points.charAt(point) + axes.charAt(axis)));
      }
    }
    return coordinates;
  }

  private static List<Term> afterAxis(List<Term> values) {
    List<Term> all = new ArrayList<>(List.of(AXIS));
    all.addAll(values);
    return all;
  }
}
