package org.plumbline.generator.coq;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Formula.Statement;
import org.plumbline.generator.formula.Node;

/**
 * Writes the specification of a user's formula: its statements token for token, not the tree that
 * was parsed from them. So Coq parses the polynomial again, and the proof covers our parser. Only
 * vectors are written out, axis by axis.
 */
final class SpecFile {
  static final String NAME = "polynomial";

  /** The words that Coq reserves and that a formula can use as names. */
  private static final Set<String> KEYWORDS =
      Set.of(
          ("as at by cofix discriminated end exists exists2 fix forall fun in is lazymatch let match"
                  + " mod multimatch of then using where with")
              .split(" ", -1));

  private SpecFile() {}

  /** The module of the specification. The library's own is written by hand. */
  static String module(Formula formula) {
    return formula.isBuiltIn() ? "Spec" : formula.typeName() + "Spec";
  }

  static String of(Formula formula) {
    List<Statement> statements = formula.statements();
    return Terms.wrapped(
        """
        From Coq Require Import Reals.
        Local Open Scope R_scope.

        (** The polynomial of %s over the real numbers. Compare it with the formula. *)
        Definition %s (%s : R) : R :=
        %s  %s.
        """
            .formatted(
                formula.name(),
                NAME,
                parameters(formula.arguments()),
                lets(statements),
                last(statements)));
  }

  /**
   * A problem for each result. Its own words have an underscore, which no name of a formula has.
   */
  static String of(Construction construction) {
    StringBuilder text =
        new StringBuilder(
            "From Coq Require Import Reals.\nFrom Plumbline Require Export Trusted.Rounded.\nLocal Open Scope R_scope.\n");
    text.append("\nDefinition the_value (d x : R) := Problem (d = 0) (fun c => c = cons x nil).\n");
    for (Construction.Result result : construction.results()) {
      text.append(
          """

          (** The denominator and the value of %1$s over the real numbers. Compare them with the formula. *)
          Definition %1$s_problem (%2$s : R) :=
          %3$s  the_value (%4$s) (%5$s).
          """
              .formatted(
                  result.name(),
                  parameters(construction.arguments()),
                  lets(construction.statements()),
                  last(construction.statements()),
                  term(result.statement().tokens())));
    }
    return Terms.wrapped(text.toString());
  }

  private static String parameters(List<Node.Coordinate> arguments) {
    return term(arguments.stream().map(Node.Coordinate::name).toList());
  }

  private static String lets(List<Statement> statements) {
    return statements.subList(0, statements.size() - 1).stream()
        .map(
            statement ->
                "  let %s := %s in\n".formatted(word(statement.name()), term(statement.tokens())))
        .collect(joining());
  }

  private static String last(List<Statement> statements) {
    return term(statements.get(statements.size() - 1).tokens());
  }

  private static String term(List<String> tokens) {
    String spaced = tokens.stream().map(SpecFile::word).collect(joining(" "));
    return spaced.replace("( ", "(").replace(" )", ")");
  }

  private static String word(String token) {
    return KEYWORDS.contains(token) ? token + "'" : token;
  }
}
