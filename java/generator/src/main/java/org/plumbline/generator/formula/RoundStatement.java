package org.plumbline.generator.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Construction.Result;
import org.plumbline.generator.formula.Formula.Statement;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;
import org.plumbline.generator.formula.Value.Written;

/** Collects the results of the statement {@code round}. */
final class RoundStatement {
  private final Scope scope;
  private final Algebra algebra;
  private final Lowering lowering;
  private final List<Result> results = new ArrayList<>();
  private Written denominator;

  RoundStatement(Scope scope, Algebra algebra) {
    this.scope = scope;
    this.algebra = algebra;
    lowering = new Lowering(scope, algebra, false, 2);
  }

  /**
   * Adds a number, or one for each axis of a vector.
   *
   * @param prefix what comes before the name of an axis
   */
  void add(String name, String prefix, Expressions.Fraction fraction) {
    Token at = fraction.at();
    Written divisor = fraction.denominator().on(0);
    if (denominator != null && !denominator.term().equals(divisor.term())) {
      throw at.error("the coordinates must share one denominator; name it with 'let'");
    }
    denominator = divisor;
    Value whole =
        fraction.whole() == null
            ? fraction.numerator()
            : algebra.apply(at, fraction.operator(), fraction.whole(), fraction.numerator());
    for (int axis = 0; axis < (whole.isVector() ? scope.dimension() : 1); axis++) {
      String method =
          Scope.javaName(
                  new Token(
                      whole.isVector() ? prefix + scope.axes.get(axis).name() : name,
                      at.line(),
                      at.column()))
              .text();
      if (results.size() == Limits.RESULTS
          || results.stream().anyMatch(result -> result.name().equalsIgnoreCase(method))) {
        throw at.error(
            "a construction has at most "
                + Limits.RESULTS
                + " coordinates, each with a name of its own, as in 'round u = a / d, v = b / d'");
      }
      List<String> tokens =
          Stream.of(whole.on(axis).tokens(), List.of("/"), divisor.tokens())
              .flatMap(List::stream)
              .toList();
      results.add(result(new Statement(method, tokens), fraction, axis));
    }
  }

  /** A whole part that is one argument is added last, which is cheaper and more accurate. */
  private Result result(Statement statement, Expressions.Fraction fraction, int axis) {
    Token at = fraction.at();
    Written numerator =
        (fraction.operator() == Operator.ADD
                ? fraction.numerator()
                : algebra.negate(at, fraction.numerator()))
            .on(axis);
    Written whole = (fraction.whole() == null ? Value.whole(0) : fraction.whole()).on(axis);
    if (lowering.lower(whole.term()) instanceof Plain origin) {
      return new Result(statement, origin, lowering.lower(numerator.term()));
    }
    Written total =
        algebra.apply(
            at, Operator.ADD, algebra.apply(at, Operator.MULTIPLY, whole, denominator), numerator);
    return new Result(statement, lowering.constant(0), lowering.lower(total.term()));
  }

  Construction construction(String name, List<String> description, boolean isBuiltIn) {
    Node divisor = lowering.lower(denominator.term());
    for (Result result : results) {
      lowering.check(
          Formula.nodesOf(result.numerator(), divisor), Limits.ROUNDED_OPERATIONS, !isBuiltIn);
    }
    List<Statement> statements = new ArrayList<>(scope.statements);
    statements.add(new Statement("denominator", denominator.tokens()));
    return new Construction(
        name,
        description,
        List.copyOf(scope.arguments),
        lowering.constants(),
        lowering.names(),
        statements,
        divisor,
        List.copyOf(results),
        isBuiltIn);
  }
}
