package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * The contract of a written method that returns a long, which KeY assumes and Coq proves of the
 * bytecode.
 *
 * @param owner the simple name of a class in the package org.plumbline.construction
 * @param proof the tactics that prove the theorem
 */
record AssumedContract(
    String owner,
    String method,
    List<Term> ints,
    List<Term> longs,
    List<Term> requires,
    Term ensures,
    String theoremName,
    String proof) {
  private static final int MEMBER = 2;

  String subject() {
    return "org.plumbline.construction." + owner + "." + method;
  }

  /** The contract and the signature, which the check of KeY compares with the source. */
  String jml() {
    List<String> clauses = new ArrayList<>(List.of("normal_behavior"));
    requires.forEach(condition -> clauses.add("  requires " + condition.jml() + ";"));
    clauses.add("  ensures " + ensures.jml() + ";");
    clauses.add("  assignable \\nothing;");
    List<String> parameters = new ArrayList<>();
    ints.forEach(parameter -> parameters.add("int " + parameter.jml()));
    longs.forEach(parameter -> parameters.add("long " + parameter.jml()));
    return " ".repeat(MEMBER)
        + Layout.comment(MEMBER, clauses)
        + Layout.lines("static long " + method + "(" + String.join(", ", parameters) + ")", MEMBER);
  }

  /** What JML leaves to the type int is a hypothesis here. */
  String theorem() {
    List<Term> parameters = new ArrayList<>(ints);
    parameters.addAll(longs);
    List<String> hypotheses = new ArrayList<>();
    if (!ints.isEmpty()) {
      hypotheses.add(ints.stream().map(Term::coq).collect(joining("; ", "Forall is_int [", "]")));
    }
    requires.forEach(condition -> hypotheses.add(condition.above(Term.Level.IMPLICATION).coq()));
    List<String> values = new ArrayList<>();
    ints.forEach(parameter -> values.add("Int " + parameter.coq()));
    longs.forEach(parameter -> values.add("Long " + parameter.coq()));
    return """
    (** The JML contract of [%s.%s]. *)
    Theorem %s%s :
    %s  exists result,
        execute %1$s_%2$s [%s]
          = Returned (Long result) /\\
        %s.
    Proof. %s Qed.
    """
        .formatted(
            owner,
            method,
            theoremName,
            Definition.binders(parameters),
            hypotheses.stream().map(hypothesis -> "  " + hypothesis + " ->\n").collect(joining()),
            String.join("; ", values),
            ensures.above(Term.Level.CONJUNCTION).coq(),
            proof);
  }
}
