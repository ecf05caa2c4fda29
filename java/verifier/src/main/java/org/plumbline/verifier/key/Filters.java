package org.plumbline.verifier.key;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.key.Claim.Kind;

/** Finds the filters in the core's source, so that none can lack a bound that KeY proves. */
final class Filters {
  /** The classes whose filters loop over arrays of any size, and have no contract. */
  private static final List<String> EXEMPT =
      List.of("org.plumbline.ring.Area", "org.plumbline.number.DeterminantFilter");

  /** A postcondition that bounds a model method named error, or a distance from an exact value. */
  private static final Pattern ERROR_BOUND =
      Pattern.compile("(?s)ensures .*(\\.error\\w*\\([^()]*\\)|\\.exact\\([^()]*\\)\\))\\s+<= ");

  private Filters() {}

  /**
   * The methods named filter, and in a class whose name ends in Filter, those that are neither
   * private nor a step of another.
   */
  static Stream<String> of(SourceFile file) {
    if (Project.isSpecification(file) || EXEMPT.contains(file.name())) {
      return Stream.empty();
    }
    boolean isFilterClass = file.name().endsWith("Filter");
    return file.methods().stream()
        .filter(method -> isFilterClass ? isEntry(file, method) : method.equals("filter"))
        .map(method -> file.name() + "." + method);
  }

  static void requireBounds(Project project) {
    List<String> unbounded =
        project.filters().stream().filter(filter -> !hasBound(project, filter)).toList();
    if (!unbounded.isEmpty()) {
      throw new Rejection("no error bound for KeY to prove: " + String.join(", ", unbounded));
    }
  }

  /** Whether this one clause of a contract is an error bound. */
  static boolean isBound(String clause) {
    return ERROR_BOUND.matcher(clause).find();
  }

  private static boolean hasBound(Project project, String filter) {
    return project.claims().stream()
        .filter(claim -> claim.kind() == Kind.PROVES && claim.subject().equals(filter))
        .flatMap(claim -> SourceFile.postconditions(project.fileOf(claim).headOf(claim.method())))
        .anyMatch(Filters::isBound);
  }

  private static boolean isEntry(SourceFile file, String method) {
    return !file.text().startsWith("  private ", file.method(method).declaration())
        && file.methods().stream().noneMatch(other -> file.calls(other, method));
  }
}
