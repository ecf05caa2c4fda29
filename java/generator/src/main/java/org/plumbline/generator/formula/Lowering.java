package org.plumbline.generator.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;

/**
 * Turns terms into the nodes that evaluate them, within the limits. A constant becomes one more
 * coordinate, and where a polynomial must be homogeneous, its lower terms are multiplied by 1.
 */
final class Lowering {
  static final String TOO_MANY_NODES =
      "written out, the polynomial exceeds the limit of " + Limits.NODES + " nodes";

  private final Scope scope;
  private final Algebra algebra;
  private final boolean isHomogeneous;

  /** Coefficients up to this are sums, which need no constant and do not raise the degree. */
  private final int largestSum;

  private final IdentityHashMap<Term, Node> lowered = new IdentityHashMap<>();
  private final Map<Node, Token> places = new HashMap<>();
  private final Map<Coordinate, Long> constants = new LinkedHashMap<>();

  Lowering(Scope scope, Algebra algebra, boolean isHomogeneous, int largestSum) {
    this.scope = scope;
    this.algebra = algebra;
    this.isHomogeneous = isHomogeneous;
    this.largestSum = largestSum;
  }

  /** Where the operation was first written. */
  Token placeOf(Operation operation) {
    return places.get(operation);
  }

  Map<Coordinate, Long> constants() {
    return constants;
  }

  Node lower(Term root) {
    // A long sum is a deep tree, and is refused before the recursion could get deep.
    Deque<Term> spine = new ArrayDeque<>(List.of(root));
    while (spine.peek() instanceof Term.Combination link && !lowered.containsKey(link)) {
      spine.push(link.left());
    }
    for (Term term : spine) {
      if (!lowered.containsKey(term) && (spine.size() == 1 || !(term instanceof Term.Whole))) {
        lowered.put(term, nodeOf(term));
      }
    }
    return lowered.get(root);
  }

  private Node nodeOf(Term term) {
    Token at = algebra.placeOf(term);
    if (term instanceof Term.Argument argument) {
      return new Plain(argument.coordinate());
    } else if (term instanceof Term.Whole whole) {
      return constant(whole.value());
    } else if (term instanceof Term.Negation negation) {
      return negate(at, lower(negation.operand()));
    }
    Term.Combination both = (Term.Combination) term;
    if (both.operator() == Operator.MULTIPLY && isSummed(both.left())) {
      return times(at, ((Term.Whole) both.left()).value(), lower(both.right()));
    } else if (both.operator() == Operator.MULTIPLY && isSummed(both.right())) {
      return times(at, ((Term.Whole) both.right()).value(), lower(both.left()));
    } else if (both.operator() == Operator.SUBTRACT) {
      return subtract(at, lower(both.left()), lower(both.right()));
    }
    return combine(at, both.operator(), lower(both.left()), lower(both.right()));
  }

  private boolean isSummed(Term coefficient) {
    return coefficient instanceof Term.Whole whole
        && whole.value() >= 1
        && whole.value() <= largestSum;
  }

  Plain constant(long value) {
    String name = "k" + Long.toString(value).replace("-", "Minus");
    while (scope.numbers.containsKey(name)) {
      name += "v";
    }
    for (Coordinate known : constants.keySet()) {
      if (known.name().equals(name)) {
        return new Plain(known);
      }
    }
    Coordinate coordinate =
        new Coordinate(scope.arguments.size() + constants.size(), name, Axis.CONSTANTS);
    constants.put(coordinate, value);
    return new Plain(coordinate);
  }

  /** The names of the arguments, of the constants, and of the parts that were lowered. */
  Map<Node, String> names() {
    Map<Node, String> names = new LinkedHashMap<>();
    Stream.concat(scope.arguments.stream(), constants.keySet().stream())
        .forEach(coordinate -> names.put(new Plain(coordinate), coordinate.name()));
    Set<Node> defined = new HashSet<>();
    scope.numbers.forEach(
        (name, term) -> {
          Node node = lowered.get(term);
          // Part of an earlier definition stays nameless, or it would be used before its
          // declaration.
          if (node != null && (node instanceof Leaf || !defined.contains(node))) {
            names.putIfAbsent(node, name);
            defined.addAll(Formula.nodesOf(node));
          }
        });
    return names;
  }

  private Node times(Token at, long coefficient, Node node) {
    if (coefficient == 1) {
      return node;
    }
    Node half = times(at, coefficient / 2, node);
    Node even = combine(at, Operator.ADD, half, half);
    return coefficient % 2 == 0 ? even : combine(at, Operator.ADD, even, node);
  }

  /** By swapping a subtraction, so that the proofs need no negation. */
  private Node negate(Token at, Node node) {
    if (node instanceof Difference difference) {
      return new Difference(/* first= */ difference.second(), /* second= */ difference.first());
    }
    if (node instanceof Operation operation) {
      Node first = operation.left();
      Node second = operation.right();
      return switch (operation.operator()) {
        case SUBTRACT -> combine(at, Operator.SUBTRACT, second, first);
        case ADD -> combine(at, Operator.SUBTRACT, negate(at, first), second);
        case MULTIPLY -> combine(at, Operator.MULTIPLY, negate(at, first), second);
      };
    }
    Coordinate coordinate = ((Plain) node).first();
    if (constants.containsKey(coordinate)) {
      return constant(-constants.get(coordinate));
    }
    return isHomogeneous
        ? combine(at, Operator.SUBTRACT, new Difference(coordinate, coordinate), node)
        : new Difference(constant(0).first(), coordinate);
  }

  private Node subtract(Token at, Node left, Node right) {
    if (left.equals(right)) {
      throw at.error(Expansion.ALWAYS_ZERO);
    }
    if (left instanceof Plain first
        && right instanceof Plain second
        && (!isHomogeneous || areAlike(first.first().axis(), second.first().axis()))) {
      return new Difference(first.first(), second.first());
    }
    return combine(at, Operator.SUBTRACT, left, right);
  }

  private static boolean areAlike(Axis a, Axis b) {
    return a.equals(b) || (a.degree() == b.degree() && !(a.isOfPoints() && b.isOfPoints()));
  }

  private Node combine(Token at, Operator operator, Node left, Node right) {
    if (isHomogeneous && operator != Operator.MULTIPLY && left.degree() != right.degree()) {
      return left.degree() < right.degree()
          ? combine(at, operator, combine(at, Operator.MULTIPLY, left, constant(1)), right)
          : combine(at, operator, left, combine(at, Operator.MULTIPLY, right, constant(1)));
    }
    Node node = new Operation(operator, left, right);
    if (node.size() > Limits.NODES) {
      throw at.error(TOO_MANY_NODES);
    }
    if (Construction.degree(node, Leaf::degree) > Limits.DEGREE) {
      throw at.error("the degree exceeds the limit of " + Limits.DEGREE);
    }
    if (height(node) > Limits.HEIGHT) {
      throw at.error(
          "more than " + Limits.HEIGHT + " operations in a row; group the terms in parentheses");
    }
    if (magnitude(node) > Limits.MAGNITUDE) {
      throw at.error("multiplied out, the coefficients add up to more than " + Limits.MAGNITUDE);
    }
    places.putIfAbsent(node, at);
    return node;
  }

  /** Refuses too many operations, and parts that are zero or too long once multiplied out. */
  void check(List<Node> nodes, int limit, boolean multipliesOut) {
    List<Operation> operations =
        nodes.stream().filter(Operation.class::isInstance).map(Operation.class::cast).toList();
    if (operations.size() > limit) {
      throw placeOf(operations.get(limit)).error("more than " + limit + " different operations");
    }
    if (multipliesOut) {
      Expansion.check(nodes, this::placeOf);
    }
  }

  private static int height(Node node) {
    return node instanceof Operation operation
        ? 1 + Math.max(height(operation.left()), height(operation.right()))
        : 0;
  }

  private static double magnitude(Node node) {
    if (node instanceof Operation operation) {
      double left = magnitude(operation.left());
      double right = magnitude(operation.right());
      return operation.isProduct() ? left * right : left + right;
    }
    return 1;
  }
}
