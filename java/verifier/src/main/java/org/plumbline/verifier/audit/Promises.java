package org.plumbline.verifier.audit;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.java.ConstructionClasses;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.audit.Audit.Contract;
import org.plumbline.verifier.audit.Audit.Lemma;
import org.plumbline.verifier.audit.Audit.Status;
import org.plumbline.verifier.audit.Audit.Theorem;

/** What the documentation says is proved, without which there is no report. */
final class Promises {
  private static final List<String> GRID =
      List.of("intersection", "circumcenter2d", "circumcenter3d");

  private static final Pattern TESTED_ONLY =
      Pattern.compile(
          "org\\.plumbline\\.(Real\\.|Determinants\\.|\\w+\\.(toString|equals|hashCode)\\()");

  private Promises() {}

  static void checkClaims(Covered covered) {
    List<String> unmet = covered.unmet();
    require(unmet.isEmpty(), "no theorem states:\n  " + String.join("\n  ", unmet));
  }

  /** Every method that users can call is covered, but for those that the docs except. */
  static void checkPublicMethods(Audit audit) {
    audit.methods().stream()
        .filter(method -> method.exported() && method.status() != Status.TRUSTED)
        .filter(method -> !TESTED_ONLY.matcher(method.id()).lookingAt())
        .forEach(
            method -> require(method.status() == Status.COQ, "no claim covers " + method.id()));
  }

  static void checkStagesOfConstructions(Audit audit, List<Construction> constructions) {
    GRID.forEach(name -> requireProof(audit, "org.plumbline.construction.Grid." + name));
    for (Construction construction : constructions) {
      for (Construction.Result result : construction.results()) {
        for (String stage : List.of("filter", "ties", "exact")) {
          requireProof(
              audit,
              ConstructionClasses.PACKAGE + "." + construction.stagesOf(result) + "." + stage);
        }
      }
    }
  }

  /** What KeY assumes on Coq's word must be a theorem of this very report. */
  static void checkAssumptions(Audit audit) {
    List<String> proved = audit.theorems().stream().map(Theorem::name).toList();
    Stream.concat(
            audit.lemmas().stream().map(Lemma::theorem),
            audit.contracts().stream().filter(c -> c.status() == Status.COQ).map(Contract::theorem))
        .map(Objects::toString)
        .forEach(
            name ->
                require(
                    proved.contains(name), "KeY assumed " + name + ", which Coq has not proved"));
  }

  private static void requireProof(Audit audit, String method) {
    require(
        audit.methods().stream()
            .anyMatch(m -> m.id().startsWith(method + "(") && m.status() == Status.COQ),
        "no theorem is about " + method);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Rejection(otherwise);
    }
  }
}
