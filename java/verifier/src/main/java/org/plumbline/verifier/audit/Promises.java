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

  private static final Pattern TESTED_ONLY =
      Pattern.compile(
          "org\\.plumbline\\.(Real\\.|Determinants\\.|\\w+\\.(toString|equals|hashCode)\\()");

  private Promises() {}

  static void checkProofs(Audit audit, List<Formula> formulas) {
    for (Formula formula : formulas) {
      requireStatement(audit, headline(formula));
      Stage.of(formula)
          .forEach(
              s -> requireProof(audit, s.packageName() + "." + s.className(formula) + ".sign"));
    }
    for (Formula formula : formulas.stream().filter(Catalogue::isMain).toList()) {
      requireStatement(audit, batchHeadline(formula));
    }
    GRID.forEach(name -> requireProof(audit, "org.plumbline.construction.Grid." + name));
  }

  /** Every method that users can call has a theorem, but for those that the docs except. */
  static void checkPublicMethods(Audit audit) {
    audit.methods().stream()
        .filter(method -> method.exported() && method.status() != Status.TRUSTED)
        .filter(method -> !TESTED_ONLY.matcher(method.id()).lookingAt())
        .forEach(
            method -> require(method.status() == Status.COQ, "no theorem is about " + method.id()));
  }

  static void checkConstructions(Audit audit, List<Construction> constructions) {
    for (Construction construction : constructions) {
      requireStatement(audit, headline(construction));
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
    return "forall %s : double, constructs_%s %s %s %s(%s %s)"
        .formatted(
            String.join(" ", names),
            construction.isPoint() ? "point" : "number",
            method,
            named(names),
            construction.isPoint()
                ? "\"org/plumbline/Point" + construction.results().size() + "\" "
                : "",
            construction.name(),
            each(names, "(real %s)", " "));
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
    return "forall %s : double, exact_predicate Predicates_%s %s (%s (Spec.%s %s))"
        .formatted(
            String.join(" ", names),
            formula.name(),
            named(names),
            formula.isZeroTest() ? "is_zero" : "sign",
            formula.name(),
            each(names, "(real %s)", " "));
  }

  private static String batchHeadline(Formula formula) {
    List<String> names = formula.parameters();
    List<String> fixed = names.subList(0, names.size() - formula.axes().size());
    List<String> last = names.subList(fixed.size(), names.size());
    return "forall (%s : double) (%s signs : array), exact_batch BatchPredicates_%s %s %s signs (fun k : Z => sign (Spec.%3$s %s %s))"
        .formatted(
            String.join(" ", fixed),
            String.join(" ", last),
            formula.name(),
            named(fixed),
            named(last),
            each(fixed, "(real %s)", " "),
            each(last, "(real (element %s k))", " "));
  }

  private static String named(List<String> names) {
    return "[" + each(names, "(\"%1$s\", %1$s)", "; ") + "]";
  }

  private static String each(List<String> names, String format, String separator) {
    return String.join(separator, names.stream().map(format::formatted).toList());
  }

  private static void requireStatement(Audit audit, String statement) {
    require(
        audit.theorems().stream().anyMatch(t -> normalized(t.statement()).equals(statement)),
        "no theorem states: " + statement);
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
