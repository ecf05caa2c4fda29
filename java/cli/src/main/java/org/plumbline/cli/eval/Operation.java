package org.plumbline.cli.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.generator.Catalogue;
import org.plumbline.io.terminal.Failure;

/**
 * Something that {@code eval} can compute. Its functions take one number for each parameter, and
 * throw {@link IllegalArgumentException} with a message for the user if they refuse them.
 *
 * @param explained the answer with how it was found, if that can be told
 * @param onGrid the answer for integer input, rounded to the grid, if there is such a form
 */
public record Operation(
    String name,
    String summary,
    List<String> parameters,
    Function<double[], String> answer,
    Optional<Function<double[], String>> explained,
    Optional<Function<double[], String>> onGrid) {

  private static final Pattern CLASS =
      Pattern.compile(
          "^(?:org\\.plumbline\\.)?(predicates|distances|constructions|gridconstructions)\\.");

  static List<Operation> all() {
    List<Operation> all = new ArrayList<>();
    Catalogue.formulas().forEach(formula -> all.add(new PredicateCall(formula).operation()));
    written().forEach(all::add);
    return all;
  }

  /** Those that come from no formula of their own. */
  private static Stream<Operation> written() {
    return Stream.of(
            DistanceCalls.operations(), ConstructionCalls.operations(), TriangleCalls.operations())
        .flatMap(List::stream);
  }

  /**
   * The operation of that name, in any case, with or without hyphens. The name of the Java method
   * serves too, with or without its class.
   */
  public static Operation named(String name) {
    String wanted = name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    Matcher qualified = CLASS.matcher(wanted);
    boolean isOnGrid = qualified.lookingAt() && qualified.group(1).equals("gridconstructions");
    String method = qualified.replaceFirst("").replace("segmentintersection", "intersection");
    // Only the one formula is parsed, for a quick start.
    Optional<Operation> found =
        Catalogue.names().stream()
            .filter(method::equalsIgnoreCase)
            .findFirst()
            .map(predicate -> new PredicateCall(Catalogue.formula(predicate)).operation())
            .or(
                () ->
                    written()
                        .filter(operation -> operation.name.equalsIgnoreCase(method))
                        .findFirst());
    return (isOnGrid ? found.flatMap(Operation::asGridOperation) : found)
        .orElseThrow(
            () ->
                new Failure(
                    "there is no operation "
                        + Failure.quote(name)
                        + "; choose from "
                        + String.join(", ", names())));
  }

  private static List<String> names() {
    return Stream.of(
            all().stream().map(Operation::name),
            Stream.of(RingOperation.values()).map(operation -> operation.label),
            Stream.of(SolidOperation.values()).map(operation -> operation.label))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private Optional<Operation> asGridOperation() {
    return onGrid.map(call -> new Operation(name, summary, parameters, call, explained, onGrid));
  }
}
