package org.plumbline.generator.formula;

import java.util.HashMap;
import java.util.Map;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;

/** Parses a polynomial, and checks as it goes that it is homogeneous and within the limits. */
final class Expressions {
  private final Tokens tokens;
  private final Map<String, Node> scope;
  private final Map<Node, Token> places = new HashMap<>();
  private int nesting;

  Expressions(Tokens tokens, Map<String, Node> scope) {
    this.tokens = tokens;
    this.scope = scope;
  }

  /** Where the operation was first written. */
  Token placeOf(Operation operation) {
    return places.get(operation);
  }

  Node sum() {
    Node sum = product();
    while (true) {
      Token at = tokens.peek();
      if (tokens.accept("+")) {
        sum = combine(at, Operator.ADD, sum, product());
      } else if (tokens.accept("-")) {
        sum = subtract(at, sum, product());
      } else {
        return sum;
      }
    }
  }

  private Node product() {
    Node product = factor();
    for (Token at = tokens.peek(); tokens.accept("*"); at = tokens.peek()) {
      if (tokens.peek().text().equals("-") && tokens.peekSecond().isNumber()) {
        product = negate(tokens.next(), product);
      }
      product =
          tokens.peek().isNumber()
              ? times(at, coefficient(), product)
              : combine(at, Operator.MULTIPLY, product, factor());
    }
    return product;
  }

  private Node factor() {
    Token at = tokens.peek();
    if (++nesting > Limits.NESTING) {
      throw at.error("nested more than " + Limits.NESTING + " deep");
    }
    Node factor;
    if (tokens.accept("-")) {
      factor = negate(at, factor());
    } else if (at.isNumber()) {
      int coefficient = coefficient();
      if (!tokens.accept("*")) {
        throw at.error("not homogeneous: a number must multiply something, as in 2*ax");
      }
      factor = times(at, coefficient, factor());
    } else {
      factor = power(atom());
    }
    nesting--;
    return factor;
  }

  private Node atom() {
    if (tokens.accept("(")) {
      Node inner = sum();
      tokens.expect(")");
      return inner;
    }
    Token name = tokens.next();
    if (!name.isWord()) {
      throw name.expected("a name or '('");
    }
    Node node = scope.get(name.text());
    if (node == null) {
      throw name.error(name.quoted() + " is not defined");
    }
    return node;
  }

  private Node power(Node base) {
    Token at = tokens.peek();
    Node power = base;
    if (tokens.accept("^")) {
      for (int left = wholeNumber("an exponent", Limits.DEGREE); left > 1; left--) {
        power = combine(at, Operator.MULTIPLY, power, base);
      }
    }
    return power;
  }

  private int coefficient() {
    return wholeNumber("a coefficient", Limits.COEFFICIENT);
  }

  private int wholeNumber(String role, int limit) {
    Token token = tokens.next();
    if (!token.text().matches("[1-9][0-9]{0,3}") || Integer.parseInt(token.text()) > limit) {
      throw token.expected(role + ", a whole number from 1 to " + limit);
    }
    return Integer.parseInt(token.text());
  }

  /** By doubling and adding, so that the proofs need no constants. */
  private Node times(Token at, int coefficient, Node node) {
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
    return combine(at, Operator.SUBTRACT, new Difference(coordinate, coordinate), node);
  }

  Node subtract(Token at, Node left, Node right) {
    if (left.equals(right)) {
      throw at.error(Expansion.ALWAYS_ZERO);
    }
    if (left instanceof Plain first
        && right instanceof Plain second
        && first.first().axis().equals(second.first().axis())) {
      return new Difference(first.first(), second.first());
    }
    return combine(at, Operator.SUBTRACT, left, right);
  }

  private Node combine(Token at, Operator operator, Node left, Node right) {
    if (operator != Operator.MULTIPLY && left.degree() != right.degree()) {
      throw at.error(
          "not homogeneous: the left side has degree "
              + left.degree()
              + " and the right side degree "
              + right.degree());
    }
    Node node = new Operation(operator, left, right);
    if (node.degree() > Limits.DEGREE) {
      throw at.error("the degree exceeds the limit of " + Limits.DEGREE);
    }
    if (node.size() > Limits.NODES) {
      throw at.error("written out, the polynomial exceeds the limit of " + Limits.NODES + " nodes");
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
