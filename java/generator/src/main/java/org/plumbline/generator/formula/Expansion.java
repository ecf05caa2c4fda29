package org.plumbline.generator.formula;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;

/**
 * A polynomial multiplied out, as Coq does to compare it with its specification.
 *
 * <p>A monomial is the sorted string of the indices of its coordinates.
 */
final class Expansion {
  static final String ALWAYS_ZERO = "the two sides cancel: this is zero for every input";

  private final Map<String, BigInteger> terms = new HashMap<>();

  private Expansion() {}

  /** Refuses a part that is too long for Coq, or that is zero, for which Gappa has no bound. */
  static void check(List<Node> nodes, Function<Operation, Token> places) {
    expand(nodes, places);
  }

  /** The coefficient of each monomial of the last node. The nodes have passed the check. */
  static SortedMap<String, BigInteger> termsOf(List<Node> nodes) {
    return new TreeMap<>(expand(nodes, operation -> null).get(nodes.get(nodes.size() - 1)).terms);
  }

  private static Map<Node, Expansion> expand(List<Node> nodes, Function<Operation, Token> places) {
    Map<Node, Expansion> known = new HashMap<>();
    for (Node node : nodes) {
      Expansion expansion = new Expansion();
      if (node instanceof Operation operation) {
        Expansion left = known.get(operation.left());
        Expansion right = known.get(operation.right());
        expansion.addResult(operation.operator(), left, right, places.apply(operation));
      } else {
        expansion.add(((Leaf) node).first(), BigInteger.ONE);
        if (node instanceof Difference difference) {
          expansion.add(difference.second(), BigInteger.ONE.negate());
        }
      }
      known.put(node, expansion);
    }
    return known;
  }

  private void addResult(Operator operator, Expansion left, Expansion right, Token at) {
    if (operator != Operator.MULTIPLY) {
      terms.putAll(left.terms);
      right.terms.forEach(
          (monomial, c) -> add(monomial, operator == Operator.ADD ? c : c.negate()));
    } else if ((long) left.terms.size() * right.terms.size() > Limits.TERM_PAIRS) {
      throw at.error(
          "multiplied out, this exceeds the limit of " + Limits.TERM_PAIRS + " products");
    } else {
      left.terms.forEach((m, c) -> right.terms.forEach((n, d) -> add(times(m, n), c.multiply(d))));
    }
    if (terms.isEmpty()) {
      throw at.error(ALWAYS_ZERO);
    }
    if (terms.size() > Limits.TERMS) {
      throw at.error("multiplied out, this exceeds the limit of " + Limits.TERMS + " terms");
    }
  }

  private void add(Coordinate coordinate, BigInteger coefficient) {
    add(Character.toString(coordinate.index()), coefficient);
  }

  private void add(String monomial, BigInteger coefficient) {
    if (terms.merge(monomial, coefficient, BigInteger::add).signum() == 0) {
      terms.remove(monomial);
    }
  }

  private static String times(String first, String second) {
    char[] indices = (first + second).toCharArray();
    Arrays.sort(indices);
    return new String(indices);
  }
}
