package org.plumbline.generator.contract;

import java.util.ArrayList;
import java.util.List;

/** The pieces of JML comments in generated code. */
final class Clauses {
  /** The indentation of a member, of its body, and of a branch in that. */
  static final int MEMBER = 2;

  static final int BODY = 4;
  static final int BRANCH = 6;

  static final String FRAME = "  assignable \\nothing;";

  /** No allocation either, which JML cannot say. It spares callers' proofs a new heap per call. */
  static final String STRICT_FRAME = "/*+KEY@ assignable \\strictly_nothing; @*/\n";

  private Clauses() {}

  static String contract(String visibility, String... clauses) {
    List<String> lines = new ArrayList<>(List.of(clauses));
    lines.add(0, visibility + "normal_behavior");
    lines.add(FRAME);
    return Layout.comment(MEMBER, lines);
  }

  static String requires(Term condition) {
    return "  requires " + condition.jml() + ";";
  }

  static String ensures(Term condition) {
    return "  ensures " + condition.jml() + ";";
  }

  static String assume(Term lemma) {
    return "assume " + lemma.jml() + ";";
  }

  /** A clause about all values of those doubles that are not among a method's parameters. */
  static List<String> forAll(
      String keyword, List<Term> doubles, List<Term> parameters, Term claim) {
    List<String> given = parameters.stream().map(Term::jml).toList();
    List<String> free =
        doubles.stream().map(Term::jml).filter(name -> !given.contains(name)).toList();
    if (free.isEmpty()) {
      return List.of(keyword + " " + claim.jml() + ";");
    }
    return List.of(
        keyword + " (\\forall double " + String.join(", ", free) + ";",
        " ".repeat(keyword.indexOf(keyword.strip()) + 4) + claim.jml() + ");");
  }
}
