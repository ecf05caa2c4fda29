package org.plumbline.verifier.audit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Stage;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;

/**
 * The statement that a theorem must have to give the whole behaviour of a method. Trusted: the
 * files of theorems are not, so one that adds a hypothesis, or only names a method, proves nothing
 * of it. The statements about generated code are made here, and the others are in {@link #FILE}.
 */
final class Claims {
  static final String FILE = "coq/Trusted/claims.txt";

  private static final Pattern ENTRY = Pattern.compile("(?m)^([\\w ]+):\n((?: .*\n)+)");
  private static final Pattern COORDINATE = Pattern.compile("\\b([a-z])_(?:([a-z])|Scalar)\\b");

  private final Map<String, String> statements = new HashMap<>();

  private Claims() {}

  /** Each statement, {@link #normalized}, by its method's name in Coq. */
  static Map<String, String> read(Path root) {
    Claims claims = new Claims();
    Catalogue.formulas().forEach(claims::addPredicate);
    Catalogue.formulas().stream().filter(Catalogue::isMain).forEach(claims::addBatch);
    Catalogue.constructions().forEach(claims::addConstruction);
    ENTRY
        .matcher(Host.read(root.resolve(FILE)))
        .results()
        .forEach(
            entry ->
                List.of(entry.group(1).split(" ", -1))
                    .forEach(method -> claims.add(method, entry.group(2))));
    return claims.statements;
  }

  /** Without line breaks, and with px for p_x, which avoids Coq's keywords. */
  static String normalized(String statement) {
    return COORDINATE
        .matcher(statement.strip().replaceAll("\\s+", " ").replace("( ", "("))
        .replaceAll("$1$2");
  }

  private void add(String method, String statement) {
    if (statements.put(method, normalized(statement)) != null) {
      throw new Rejection(method + " has two claims");
    }
  }

  private void addPredicate(Formula formula) {
    List<String> names = formula.parameters();
    String forall = "forall " + String.join(" ", names) + " : double, ";
    String value = "(Spec.%s %s)".formatted(formula.name(), each(names, "(real %s)", " "));
    String method = "Predicates_" + formula.name();
    String answer = formula.isZeroTest() ? "is_zero" : "sign";
    add(
        method,
        forall + "exact_predicate %s %s (%s %s)".formatted(method, named(names), answer, value));
    for (Stage stage : Stage.written(formula)) {
      String sign = stage.className(formula) + "_sign";
      String word =
          stage == Stage.EXACT
              ? "exact_stage"
              : stage.takesAnyDouble() ? "sound_filter" : "sound_stage";
      add(sign, forall + "%s %s [%s] %s".formatted(word, sign, String.join("; ", names), value));
    }
  }

  private void addBatch(Formula formula) {
    List<String> names = formula.parameters();
    List<String> fixed = names.subList(0, names.size() - formula.axes().size());
    List<String> last = names.subList(fixed.size(), names.size());
    String method = "BatchPredicates_" + formula.name();
    add(
        method,
        """
        forall (%s : double) (%s signs : array), exact_batch %s %s %s signs
          (fun k : Z => sign (Spec.%s %s %s))
        """
            .formatted(
                String.join(" ", fixed),
                String.join(" ", last),
                method,
                named(fixed),
                named(last),
                formula.name(),
                each(fixed, "(real %s)", " "),
                each(last, "(real (element %s k))", " ")));
  }

  private void addConstruction(Construction construction) {
    List<String> names = construction.parameters();
    String method =
        Catalogue.isPublic(construction)
            ? "Constructions_" + construction.name()
            : construction.className()
                + "_"
                + (construction.isPoint() ? "point" : construction.name());
    String record =
        construction.results().size() == 2
            ? "\"org/plumbline/Point2(x, y)\""
            : "\"org/plumbline/Point3(x, y, z)\"";
    add(
        method,
        "forall %s : double, constructs_%s %s %s %s (%s %s)"
            .formatted(
                String.join(" ", names),
                construction.isPoint() ? "point" : "number",
                method,
                named(names),
                construction.isPoint() ? record : "",
                construction.name(),
                each(names, "(real %s)", " ")));
  }

  private static String named(List<String> names) {
    return "[" + each(names, "(\"%1$s\", %1$s)", "; ") + "]";
  }

  private static String each(List<String> names, String format, String separator) {
    return String.join(separator, names.stream().map(format::formatted).toList());
  }
}
