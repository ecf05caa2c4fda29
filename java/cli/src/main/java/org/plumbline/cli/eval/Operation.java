package org.plumbline.cli.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.cli.terminal.Failure;
import org.plumbline.generator.Catalogue;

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

  static List<Operation> all() {
    List<Operation> all = new ArrayList<>();
    Catalogue.formulas().forEach(formula -> all.add(new PredicateCall(formula).operation()));
    all.addAll(ConstructionCalls.operations());
    return all;
  }

  /** The operation of that name, in any case, with or without hyphens. */
  public static Operation named(String name) {
    List<Operation> all = all();
    return all.stream()
        .filter(operation -> operation.name.equalsIgnoreCase(name.replaceAll("[-_]", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    "there is no operation "
                        + Failure.quote(name)
                        + "; choose from "
                        + String.join(", ", all.stream().map(Operation::name).toList())));
  }
}
