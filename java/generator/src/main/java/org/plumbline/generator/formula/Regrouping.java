package org.plumbline.generator.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;

/**
 * A formula multiplied out, so that no monomials cancel, and then grouped point by point. Of a
 * determinant this makes Laplace's expansion, in which each minor is one node.
 */
public final class Regrouping {
  /** A coefficient becomes a repeated sum. */
  private static final BigInteger LARGEST_COEFFICIENT = BigInteger.valueOf(8);

  private record Signed(boolean negative, Node node) {
    Signed plus(Signed other) {
      if (negative && !other.negative) {
        return other.plus(this);
      }
      Operator operator = negative == other.negative ? Operator.ADD : Operator.SUBTRACT;
      return new Signed(negative, new Operation(operator, node, other.node));
    }

    Signed times(Signed other) {
      return new Signed(
          negative != other.negative, new Operation(Operator.MULTIPLY, node, other.node));
    }
  }

  private final List<Coordinate> coordinates;

  private Regrouping(Formula formula) {
    coordinates = formula.coordinates();
  }

  /**
   * The distinct nodes, operands before their operation. Every leaf is plain. Empty if a
   * coefficient is large, or none is positive.
   */
  public static Optional<List<Node>> of(Formula formula) {
    SortedMap<String, BigInteger> terms = Expansion.termsOf(formula.nodes());
    if (terms.values().stream().anyMatch(c -> c.abs().compareTo(LARGEST_COEFFICIENT) > 0)) {
      return Optional.empty();
    }
    Signed whole = new Regrouping(formula).grouped(terms);
    return whole.negative ? Optional.empty() : Optional.of(Formula.nodesOf(whole.node));
  }

  /** The terms have one degree, which is not zero. */
  private Signed grouped(SortedMap<String, BigInteger> terms) {
    String point = coordinates.get(terms.firstKey().charAt(0)).point();
    SortedMap<String, SortedMap<String, BigInteger>> cofactors = new TreeMap<>();
    terms.forEach(
        (monomial, coefficient) ->
            cofactors
                .computeIfAbsent(part(monomial, point, true), own -> new TreeMap<>())
                .put(part(monomial, point, false), coefficient));
    List<Signed> summands = new ArrayList<>();
    Map<SortedMap<String, BigInteger>, Signed> factors = new LinkedHashMap<>();
    cofactors.forEach(
        (own, cofactor) -> {
          boolean negative = cofactor.get(cofactor.firstKey()).signum() < 0;
          cofactor.replaceAll((monomial, c) -> negative ? c.negate() : c);
          if (own.isEmpty()) {
            Signed rest = grouped(cofactor);
            summands.add(new Signed(negative != rest.negative, rest.node));
          } else {
            factors.merge(cofactor, new Signed(negative, product(own)), Signed::plus);
          }
        });
    factors.forEach(
        (cofactor, factor) ->
            summands.addAll(
                cofactor.containsKey("")
                    ? Collections.nCopies(cofactor.get("").intValueExact(), factor)
                    : List.of(factor.times(grouped(cofactor)))));
    return summands.stream().reduce(Signed::plus).orElseThrow();
  }

  private String part(String monomial, String point, boolean isOfPoint) {
    StringBuilder part = new StringBuilder();
    monomial
        .chars()
        .filter(index -> coordinates.get(index).point().equals(point) == isOfPoint)
        .forEach(part::appendCodePoint);
    return part.toString();
  }

  private Node product(String monomial) {
    return monomial
        .chars()
        .<Node>mapToObj(index -> new Plain(coordinates.get(index)))
        .reduce((left, right) -> new Operation(Operator.MULTIPLY, left, right))
        .orElseThrow();
  }
}
