package org.plumbline.generator.contract;

import java.util.Locale;

/**
 * A model method that is true for all arguments, which KeY assumes and Coq proves.
 *
 * @param proof the tactics that prove it
 */
record Lemma(Definition statement, String proof) {
  /** The name of a theorem about a specification class in coq/Generated/Theorems/Contracts.v. */
  static String theoremName(String owner, String name) {
    return owner.substring(0, 1).toLowerCase(Locale.ROOT)
        + owner.substring(1)
        + "_"
        + name.replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  String theoremName() {
    return theoremName(statement.owner(), statement.name());
  }

  /** The proof, for the module that defines the statement. */
  String coq() {
    return "Lemma %s_holds%s :\n  %s.\nProof.\n  %s\nQed.\n"
        .formatted(
            statement.name(),
            Definition.binders(statement.parameters()),
            statement.local(statement.call().coq()),
            proof);
  }

  /** The theorem, with the statement in full so that reports show it. */
  String theorem() {
    return theorem("exact (" + statement.call().coq().replaceFirst(" ", "_holds ") + ").");
  }

  /** The same with these tactics. */
  String theorem(String tactics) {
    return "(** %s: %s *)\nTheorem %s%s :\n  %s.\nProof. %s Qed.\n"
        .formatted(
            statement.qualifiedName(),
            statement.meaning(),
            theoremName(),
            Definition.binders(statement.parameters()),
            statement.body().coq(),
            tactics);
  }

  /** The line that allows KeY to assume it. */
  String listing() {
    return listing("Contracts");
  }

  /** The same if the theorem is in another file. */
  String listing(String module) {
    return "lemma " + statement.qualifiedName() + " " + module + "." + theoremName();
  }
}
