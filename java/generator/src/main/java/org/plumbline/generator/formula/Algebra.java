package org.plumbline.generator.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Value.Written;

/** The operations on numbers and vectors. It remembers where each term was first written. */
final class Algebra {
  /** Far beyond what the limits on nodes allow, and small enough to handle quickly. */
  private static final int MAX_SIZE = 4 * Limits.NODES;

  private final IdentityHashMap<Term, Token> places = new IdentityHashMap<>();

  Token placeOf(Term term) {
    return places.get(term);
  }

  Value negate(Token at, Value value) {
    return value.map(
        part ->
            written(
                at,
                part.term() instanceof Term.Whole whole
                    ? new Term.Whole(-whole.value())
                    : new Term.Negation(part.term(), part.term().size() + 1),
                List.of(List.of("-"), part.tokens())));
  }

  Value apply(Token at, Operator operator, Value left, Value right) {
    if (operator == Operator.MULTIPLY && left.isVector() && right.isVector()) {
      throw at.error("two vectors have no such product; write dot(a, b) or cross(a, b)");
    }
    if (operator != Operator.MULTIPLY && left.isVector() != right.isVector()) {
      throw at.error(
          "one side is a vector and the other a number; take a coordinate, as in ax, or dot(a, b)");
    }
    int count =
        Stream.of(left, right)
            .filter(Value::isVector)
            .mapToInt(side -> side.components().size())
            .min()
            .orElse(1);
    return new Value(
        left.isVector() || right.isVector(),
        IntStream.range(0, count)
            .mapToObj(axis -> apply(at, operator, left.on(axis), right.on(axis)))
            .toList());
  }

  Written apply(Token at, Operator operator, Written left, Written right) {
    Term term =
        new Term.Combination(
            operator, left.term(), right.term(), 1 + left.term().size() + right.term().size());
    return written(at, term, List.of(left.tokens(), List.of(operator.symbol()), right.tokens()));
  }

  Value power(Token at, Value base, int exponent) {
    if (base.isVector()) {
      throw at.error("a vector has no power; its squared length is dot(a, a)");
    }
    Written power = base.on(0);
    for (int done = 1; done < exponent; done++) {
      power = apply(at, Operator.MULTIPLY, power, base.on(0));
    }
    Term term = power.term();
    if (base.on(0).term() instanceof Term.Whole whole) {
      BigInteger value = BigInteger.valueOf(whole.value()).pow(exponent);
      term =
          value.abs().compareTo(BigInteger.valueOf(Limits.NUMBER)) <= 0
              ? new Term.Whole(value.longValue())
              : term;
    }
    return Value.of(
        written(at, term, List.of(base.on(0).tokens(), List.of("^", Integer.toString(exponent)))));
  }

  /** The functions dot, cross and det, on the first axes, which leave out the weight. */
  Value call(Token name, List<Value> arguments, int axes) {
    int wanted = name.text().equals("det") ? axes : 2;
    if (arguments.size() != wanted || !arguments.stream().allMatch(Value::isVector)) {
      throw name.error(
          "%s takes %s vectors here, such as points or differences of points"
              .formatted(name.text(), wanted));
    }
    List<List<Written>> rows =
        arguments.stream()
            .map(row -> row.map(Written::asOperand).components().subList(0, axes))
            .toList();
    if (name.text().equals("dot")) {
      Written sum = apply(name, Operator.MULTIPLY, rows.get(0).get(0), rows.get(1).get(0));
      for (int axis = 1; axis < axes; axis++) {
        sum =
            apply(
                name,
                Operator.ADD,
                sum,
                apply(name, Operator.MULTIPLY, rows.get(0).get(axis), rows.get(1).get(axis)));
      }
      return Value.of(sum.asOperand());
    }
    if (wanted == axes) {
      return Value.of(minor(name, rows, IntStream.range(0, axes).boxed().toList()));
    }
    if (axes != 3) {
      throw name.error("cross needs two or three axes; det takes any number");
    }
    return new Value(
        true,
        IntStream.range(0, 3)
            .mapToObj(axis -> minor(name, rows, List.of((axis + 1) % 3, (axis + 2) % 3)))
            .toList());
  }

  /** The determinant of the last rows on these columns, along the first of them. */
  private Written minor(Token at, List<List<Written>> rows, List<Integer> columns) {
    List<Written> row = rows.get(rows.size() - columns.size());
    if (columns.size() == 1) {
      return row.get(columns.get(0));
    }
    Written sum = null;
    for (int i = 0; i < columns.size(); i++) {
      List<Integer> others = new ArrayList<>(columns);
      int column = others.remove(i);
      // With three columns the minors are those of a cross product, which can then be shared.
      boolean isTurned = columns.size() == 3 && i == 1;
      if (isTurned) {
        Collections.reverse(others);
      }
      Written term = apply(at, Operator.MULTIPLY, row.get(column), minor(at, rows, others));
      sum =
          sum == null
              ? term
              : apply(at, i % 2 == 0 || isTurned ? Operator.ADD : Operator.SUBTRACT, sum, term);
    }
    return sum.inParentheses();
  }

  private Written written(Token at, Term term, List<List<String>> pieces) {
    List<String> tokens = new ArrayList<>();
    pieces.forEach(tokens::addAll);
    if (term.size() > MAX_SIZE || tokens.size() > Limits.CHARACTERS) {
      throw at.error(Lowering.TOO_MANY_NODES);
    }
    places.putIfAbsent(term, at);
    return new Written(term, tokens);
  }
}
