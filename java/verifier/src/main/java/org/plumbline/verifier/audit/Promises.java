package org.plumbline.verifier.audit;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.ConstructionClasses;
import org.plumbline.generator.java.Stage;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.audit.Audit.Contract;
import org.plumbline.verifier.audit.Audit.Lemma;
import org.plumbline.verifier.audit.Audit.Status;
import org.plumbline.verifier.audit.Audit.Theorem;

/**
 * What the documentation says is proved. The generator writes the statements of the theorems and is
 * not trusted, so a theorem that it drops, or states under a hypothesis, must fail the audit.
 */
final class Promises {
  private static final List<String> GRID =
      List.of("intersection", "circumcenter2d", "circumcenter3d");

  private Promises() {}

  static void checkProofs(Audit audit, List<Formula> formulas) {
    for (Formula formula : formulas) {
      String statement = headline(formula);
      require(
          audit.theorems().stream().anyMatch(t -> normalized(t.statement()).equals(statement)),
          "no theorem states: " + statement);
      Stage.of(formula)
          .forEach(
              s -> requireProof(audit, s.packageName() + "." + s.className(formula) + ".sign"));
    }
    GRID.forEach(name -> requireProof(audit, "org.plumbline.construction.Grid." + name));
  }

  static void checkConstructions(Audit audit, List<Construction> constructions) {
    audit.methods().stream()
        .filter(method -> method.id().matches("org\\.plumbline\\.(Grid)?Constructions\\..*"))
        .forEach(
            method -> require(method.status() == Status.COQ, "no theorem is about " + method.id()));
    for (Construction construction : constructions) {
      String statement = headline(construction);
      require(
          audit.theorems().stream().anyMatch(t -> normalized(t.statement()).equals(statement)),
          "no theorem states: " + statement);
      for (Construction.Result result : construction.results()) {
        for (String stage : List.of("filter", "ties", "exact")) {
          requireProof(
              audit,
              ConstructionClasses.PACKAGE + "." + construction.stagesOf(result) + "." + stage);
        }
      }
    }
  }

  private static String headline(Construction construction) {
    List<String> names = construction.parameters();
    String method =
        Catalogue.isPublic(construction)
            ? "Constructions_" + construction.name()
            : construction.className()
                + "_"
                + (construction.isPoint() ? "point" : construction.name());
    return "forall %s : double, constructs_%s %s [%s] %s(%s %s)"
        .formatted(
            String.join(" ", names),
            construction.isPoint() ? "point" : "number",
            method,
            String.join("; ", names.stream().map(n -> "(\"" + n + "\", " + n + ")").toList()),
            construction.isPoint()
                ? "\"org/plumbline/Point" + construction.results().size() + "\" "
                : "",
            construction.name(),
            String.join(" ", names.stream().map(n -> "(real " + n + ")").toList()));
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

  /** The theorem about a public predicate, with its variables named as the parameters are. */
  private static String headline(Formula formula) {
    List<String> names = formula.parameters();
    return "forall %s : double, exact_predicate Predicates_%s [%s] (%s (Spec.%s %s))"
        .formatted(
            String.join(" ", names),
            formula.name(),
            String.join("; ", names.stream().map(n -> "(\"" + n + "\", " + n + ")").toList()),
            formula.isZeroTest() ? "is_zero" : "sign",
            formula.name(),
            String.join(" ", names.stream().map(n -> "(real " + n + ")").toList()));
  }

  /** Without line breaks, and with px for p_x, which avoids Coq's keywords. */
  private static String normalized(String statement) {
    return Pattern.compile("\\b([a-z])_(?:([a-z])|Scalar)\\b")
        .matcher(statement.replaceAll("\\s+", " ").replace("( ", "("))
        .replaceAll("$1$2");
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
