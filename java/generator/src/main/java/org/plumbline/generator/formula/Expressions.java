package org.plumbline.generator.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Value.Written;

/** Parses expressions in numbers and vectors. */
final class Expressions {
  private static final Set<String> FUNCTIONS = Set.of("dot", "cross", "det");

  private final Tokens tokens;
  private final Scope scope;
  private final Algebra algebra;
  private int nesting;

  /** A number and a vector may have one name. This says which is meant. */
  private boolean prefersVectors;

  /**
   * whole + numerator / denominator, or whole - the same.
   *
   * @param whole null if there is none
   */
  record Fraction(Token at, Value whole, Operator operator, Value numerator, Value denominator) {}

  Expressions(Tokens tokens, Scope scope, Algebra algebra) {
    this.tokens = tokens;
    this.scope = scope;
    this.algebra = algebra;
  }

  Written number() {
    Token at = tokens.peek();
    Value value = polynomial(false);
    if (value.isVector()) {
      throw at.error("this is a vector; name it with 'vector', or take a coordinate, dot, or det");
    }
    return value.on(0);
  }

  Value vector() {
    Token at = tokens.peek();
    Value value = polynomial(true);
    if (!value.isVector()) {
      throw at.error("this is a number, not a vector; name it with 'let'");
    }
    return value;
  }

  private Value polynomial(boolean ofVectors) {
    boolean before = prefersVectors;
    prefersVectors = ofVectors;
    Fraction sum = sum();
    if (tokens.peek().text().equals("/")) {
      throw tokens
          .peek()
          .error(
              "there is no division here; multiply both sides by the denominator, or divide last, in the 'round' of a construction");
    }
    prefersVectors = before;
    return sum.whole() == null
        ? sum.numerator()
        : algebra.apply(sum.at(), sum.operator(), sum.whole(), sum.numerator());
  }

  /** A sum whose last term may be divided. */
  Fraction fraction() {
    Fraction sum = sum();
    Token at = tokens.peek();
    if (!tokens.accept("/")) {
      return sum;
    }
    Value denominator = power(atom());
    if (denominator.isVector()) {
      throw at.error("the denominator is a vector, but must be a number");
    }
    if (Set.of("+", "-", "*", "/").contains(tokens.peek().text())) {
      throw tokens
          .peek()
          .error("the denominator comes last; put it in parentheses, as in n / (2*d)");
    }
    return new Fraction(sum.at(), sum.whole(), sum.operator(), sum.numerator(), denominator);
  }

  private Fraction sum() {
    Fraction sum = new Fraction(tokens.peek(), null, Operator.ADD, product(), Value.whole(1));
    while (Set.of("+", "-").contains(tokens.peek().text())) {
      Value whole =
          sum.whole() == null
              ? sum.numerator()
              : algebra.apply(sum.at(), sum.operator(), sum.whole(), sum.numerator());
      Token at = tokens.next();
      sum =
          new Fraction(
              at,
              whole,
              at.text().equals("+") ? Operator.ADD : Operator.SUBTRACT,
              product(),
              sum.denominator());
    }
    return sum;
  }

  private Value product() {
    Value product = factor();
    for (Token at = tokens.peek(); tokens.accept("*"); at = tokens.peek()) {
      if (tokens.peek().text().equals("-") && tokens.peekSecond().isNumber()) {
        product = algebra.negate(tokens.next(), product.map(Written::asOperand));
      }
      product =
          algebra.apply(
              at, Operator.MULTIPLY, product, tokens.peek().isNumber() ? power(atom()) : factor());
    }
    return product;
  }

  private Value factor() {
    Token at = tokens.peek();
    if (++nesting > Limits.NESTING) {
      throw at.error("nested more than " + Limits.NESTING + " deep");
    }
    Value factor = tokens.accept("-") ? algebra.negate(at, factor()) : power(atom());
    if (at.isNumber() && tokens.accept("*")) {
      factor = algebra.apply(at, Operator.MULTIPLY, factor, factor());
    }
    nesting--;
    return factor;
  }

  private Value atom() {
    if (tokens.accept("(")) {
      Value inner = polynomial(prefersVectors);
      tokens.expect(")");
      return inner.map(Written::inParentheses);
    }
    if (tokens.peek().isNumber()) {
      return Value.whole(wholeNumber("a coefficient or constant", 0, Limits.NUMBER));
    }
    Token name = tokens.next();
    if (!name.isWord()) {
      throw name.expected("a name or '('");
    }
    return tokens.peek().text().equals("(") ? call(name) : scope.lookUp(name, prefersVectors);
  }

  private Value call(Token name) {
    if (!FUNCTIONS.contains(name.text())) {
      throw name.error(
          name.quoted()
              + " is no function: there are dot, cross and det. A product needs '*', and lengths compare by their squares, dot(a, a)");
    }
    tokens.expect("(");
    List<Value> arguments = new ArrayList<>();
    do {
      arguments.add(polynomial(true));
    } while (tokens.accept(","));
    tokens.expect(")");
    return algebra.call(name, arguments, scope.dimension());
  }

  private Value power(Value base) {
    Token at = tokens.peek();
    return tokens.accept("^")
        ? algebra.power(at, base, (int) wholeNumber("an exponent", 1, Limits.DEGREE))
        : base;
  }

  private long wholeNumber(String role, long least, long limit) {
    Token token = tokens.next();
    long value = token.text().matches("0|[1-9][0-9]{0,11}") ? Long.parseLong(token.text()) : -1;
    if (value < least || value > limit) {
      FormulaException refusal =
          token.expected(role + ", a whole number from " + least + " to " + limit);
      throw least == 0 && token.text().contains(".")
          ? token.error(
              token.quoted()
                  + " is not whole; multiply the formula through, or pass it as one of the 'scalars'")
          : refusal;
    }
    return value;
  }
}
