package org.plumbline.generator.coq;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Formula.Statement;

/**
 * Writes the specification of a user's formula: its statements token for token, not the tree that
 * was parsed from them. So Coq parses the polynomial again, and the proof covers our parser.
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
    StringBuilder lets = new StringBuilder();
    for (Statement statement : statements.subList(0, statements.size() - 1)) {
      lets.append(
          "  let %s := %s in\n".formatted(word(statement.name()), term(statement.tokens())));
    }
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
                term(formula.parameters()),
                lets,
                term(statements.get(statements.size() - 1).tokens())));
  }

  private static String term(List<String> tokens) {
    String spaced = tokens.stream().map(SpecFile::word).collect(joining(" "));
    return spaced.replace("( ", "(").replace(" )", ")");
  }

  private static String word(String token) {
    return KEYWORDS.contains(token) ? token + "'" : token;
  }
}
