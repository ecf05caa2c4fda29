package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;
import static org.plumbline.generator.contract.Clauses.MEMBER;

import java.util.List;

/**
 * The contract of a written method on longs, which KeY assumes and Coq proves of the bytecode.
 *
 * @param owner the simple name of a class in the package org.plumbline.construction
 * @param proof the tactics that prove the theorem
 */
record AssumedContract(
    String owner,
    String method,
    List<Term> parameters,
    Term requires,
    Term ensures,
    String theoremName,
    String proof) {
  String subject() {
    return "org.plumbline.construction." + owner + "." + method;
  }

  /** The contract and the signature, which the check of KeY compares with the source. */
  String jml() {
    String longs = parameters.stream().map(each -> "long " + each.jml()).collect(joining(", "));
    return " ".repeat(MEMBER)
        + Clauses.contract("", Clauses.requires(requires), Clauses.ensures(ensures))
        + Layout.lines("static long " + method + "(" + longs + ")", MEMBER);
  }

  String theorem() {
    return """
    (** The JML contract of [%s.%s]. *)
    Theorem %s%s :
      %s ->
      exists result,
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
            requires.above(Term.Level.IMPLICATION).coq(),
            parameters.stream().map(each -> "Long " + each.coq()).collect(joining("; ")),
            ensures.above(Term.Level.CONJUNCTION).coq(),
            proof);
  }
}
