package org.plumbline.generator.java;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Construction.Result;
import org.plumbline.generator.formula.Names;

/**
 * Writes a construction: its stages, and the public methods that coq/Theory/Constructions/Cascade.v
 * proves.
 */
public final class ConstructionClasses {
  /** Where the built-in constructions are. */
  public static final String PACKAGE = "org.plumbline.rounded";

  /** What their classes may use. */
  public static final List<String> IMPORTS =
      Stream.concat(
              Stream.of("java.util.Optional"),
              Stream.of(
                      "Point2",
                      "Point3",
                      "construction.Points",
                      "exact.Dyadic",
                      "exact.Ratio",
                      "exact.Residue",
                      "filter.Compensated",
                      "filter.Quotient")
                  .map(name -> "org.plumbline." + name))
          .toList();

  private ConstructionClasses() {}

  /** A class for each coordinate. */
  public static List<JavaClass> stages(Construction construction) {
    return construction.results().stream()
        .map(result -> RoundingStages.of(construction, result))
        .toList();
  }

  /** The class of the public methods. */
  public static JavaClass entry(Construction construction) {
    return new JavaClass(
        PACKAGE,
        construction.className(),
        "The construction %s, correctly rounded for all finite doubles. It may be called from any thread."
            .formatted(construction.name()),
        construction.isPoint() ? Evaluation.constants(construction) : "",
        construction.isPoint()
            ? point(construction)
            : Syntax.join(construction.results(), "\n", result -> number(construction, result)));
  }

  private static String number(Construction construction, Result result) {
    return """
        /**
         * %s
         *
         * @return the double nearest to the exact value, with ties to even, and infinite if that overflows
         * @throws ArithmeticException if the denominator is zero
         * @throws IllegalArgumentException if an argument is NaN or infinite
         */
        public static double %s(%s) {
          %sdouble %s = %s;
          if (Double.isNaN(%5$s)) {
            throw new ArithmeticException("the denominator is zero");
          }
          return %5$s;
        }
        """
        .formatted(
            Syntax.join(construction.description(), "\n * ", Syntax::javadocText),
            result.name(),
            Syntax.parameters(construction.parameters()),
            Syntax.finiteChecks(construction.parameters()),
            new Names(construction.names()).role("value"),
            rounded(construction, result));
  }

  private static String rounded(Construction construction, Result result) {
    return "%s.rounded(%s)"
        .formatted(construction.stagesOf(result), String.join(", ", construction.parameters()));
  }

  private static String point(Construction construction) {
    Names names = new Names(construction.names());
    Evaluation shared = new Evaluation(construction, names);
    List<Result> results = construction.results();
    Function<Result, String> name = result -> names.role(result.name());
    String filters =
        Syntax.join(
            results,
            "",
            result ->
                "double %s = %s;\n"
                    .formatted(name.apply(result), shared.round(result, "-1.0, 1.0")));
    return """
        /** %1$s Empty if there is none. */
        public static Optional<Point%2$d> point(%3$s) {
          %4$s
          if (%5$s) {
            return Optional.of(Points.of%2$d(%6$s));
          }
          return slowPath(%7$s);
        }

        private static Optional<Point%2$d> slowPath(%3$s) {
          double %8$s = %9$s;
          if (Double.isNaN(%8$s)) {
            return Optional.empty();
          }
          return Optional.of(Points.of%2$d(%8$s, %10$s));
        }
        """
        .formatted(
            construction.description().get(0),
            results.size(),
            Syntax.parameters(construction.parameters()),
            Syntax.finiteChecks(construction.parameters()) + shared.text() + filters,
            Syntax.join(results, " && ", result -> "Double.isFinite(" + name.apply(result) + ")"),
            Syntax.join(results, ", ", name),
            String.join(", ", construction.parameters()),
            name.apply(results.get(0)),
            rounded(construction, results.get(0)),
            Syntax.join(
                results.subList(1, results.size()), ", ", result -> rounded(construction, result)));
  }
}
