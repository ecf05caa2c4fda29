package org.plumbline.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.plumbline.Interval;

/**
 * A node of the graph behind a lazy exact number. Every node is a real number: divisors and
 * radicands are checked when it is built.
 *
 * <p>The two fields that change are caches of immutable values. Any value that a thread finds in
 * them is true, so a lost update only costs time.
 */
public final class Expression {
  private static final int UNKNOWN_SIGN = 2;
  private static final Expression ZERO = of(0.0);

  enum Operation {
    CONSTANT,
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    SQRT
  }

  /** Null in a constant. */
  final Expression left;

  /** Null unless the operation is binary. */
  final Expression right;

  /** The length of the longest path to a constant. */
  final int depth;

  final Operation operation;

  /** The value of a constant that is not a double, and otherwise null. */
  final Approximation constant;

  private final Interval initialEnclosure;

  /** The sign, where the interval or the signs of the operands show it. */
  private final byte evidentSign;

  private volatile Interval refinedEnclosure;
  private volatile Approximation remembered;

  private Expression(Interval enclosure, Approximation constant, int sign) {
    this.operation = Operation.CONSTANT;
    this.left = null;
    this.right = null;
    this.depth = 0;
    this.constant = constant;
    this.initialEnclosure = enclosure;
    this.evidentSign = (byte) sign;
  }

  private Expression(
      Operation operation, Expression left, Expression right, Interval enclosure, int sign) {
    this.operation = operation;
    this.left = left;
    this.right = right;
    this.depth = 1 + Math.max(left.depth, right == null ? 0 : right.depth);
    this.constant = null;
    this.initialEnclosure = enclosure;
    this.evidentSign = (byte) enclosure.sign().orElse(sign);
  }

  /** Returns the constant for a finite double. */
  public static Expression of(double value) {
    return new Expression(Interval.of(value), null, (int) Math.signum(value));
  }

  /** Returns the constant for an integer. */
  public static Expression of(long value) {
    return Interval.of(value).isPoint()
        ? of((double) value)
        : of(Rational.of(BigInteger.valueOf(value), BigInteger.ONE, 0));
  }

  /** Returns the constant for a decimal, whose size the caller has checked. */
  public static Expression of(BigDecimal value) {
    return of(Rational.of(value));
  }

  static Expression of(Rational value) {
    Approximation constant = Approximation.exactly(value);
    return new Expression(constant.enclosure(), constant, value.signum());
  }

  /** An operation that was exact in doubles becomes a constant, and lets go of its operands. */
  private static Expression of(
      Operation operation, Expression left, Expression right, Interval enclosure, int sign) {
    return enclosure.isPoint()
        ? of(enclosure.lower())
        : new Expression(operation, left, right, enclosure, sign);
  }

  /** Returns {@code -this}. */
  public Expression negate() {
    return of(Operation.NEGATE, this, null, enclosure().negate(), productSign(evidentSign, -1));
  }

  /** Returns {@code this + other}. */
  public Expression add(Expression other) {
    int sign = evidentSign == other.evidentSign ? evidentSign : UNKNOWN_SIGN;
    return of(Operation.ADD, this, other, enclosure().add(other.enclosure()), sign);
  }

  /** Returns {@code this - other}. */
  public Expression subtract(Expression other) {
    if (this == other) {
      return ZERO;
    }
    int sign = evidentSign == -other.evidentSign ? evidentSign : UNKNOWN_SIGN;
    return of(Operation.SUBTRACT, this, other, enclosure().subtract(other.enclosure()), sign);
  }

  /** Returns {@code this * other}. */
  public Expression multiply(Expression other) {
    Interval product =
        this == other ? enclosure().square() : enclosure().multiply(other.enclosure());
    return of(
        Operation.MULTIPLY, this, other, product, productSign(evidentSign, other.evidentSign));
  }

  /** Returns {@code this / divisor}, having decided that the divisor is not zero. */
  public Expression divide(Expression divisor) {
    int divisorSign = divisor.sign();
    if (divisorSign == 0) {
      throw new ArithmeticException("division by zero");
    }
    Interval quotient = enclosure().divide(divisor.enclosure());
    return of(Operation.DIVIDE, this, divisor, quotient, productSign(evidentSign, divisorSign));
  }

  /** Returns the square root, having decided that this is not negative. */
  public Expression sqrt() {
    int sign = sign();
    if (sign < 0) {
      throw new ArithmeticException("square root of a negative number");
    }
    return sign == 0 ? ZERO : of(Operation.SQRT, this, null, enclosure().sqrt(), 1);
  }

  /** Returns the exact sign. */
  public int sign() {
    if (evidentSign != UNKNOWN_SIGN) {
      return evidentSign;
    }
    return Evaluation.refine(this, Approximation::hasSign).sign();
  }

  /** Returns the exact sign of {@code this - other}. */
  public int compare(Expression other) {
    return subtract(other).sign();
  }

  /** Returns the nearest double, with ties to even. */
  public double nearestDouble() {
    if (initialEnclosure.isPoint()) {
      return initialEnclosure.lower();
    }
    Approximation value =
        Evaluation.refine(this, a -> a.greatestRounding() <= Math.nextUp(a.leastRounding()));
    double below = value.leastRounding();
    double above = value.greatestRounding();
    double nearest = below;
    if (below != above) {
      Rational boundary = roundingBoundary(below, above);
      int side = compare(of(boundary));
      if (side != 0) {
        nearest = side < 0 ? below : above;
      } else {
        nearest = boundary.nearestDouble();
      }
    }
    return nearest == 0 ? 0.0 * sign() : nearest;
  }

  /** Returns the number where rounding passes from one double to the next, infinities included. */
  private static Rational roundingBoundary(double below, double above) {
    double inner = Math.min(Math.abs(below), Math.abs(above));
    double step = Math.ulp(inner);
    Rational boundary =
        Rational.of(
            BigInteger.valueOf(2 * (long) (inner / step) + 1),
            BigInteger.ONE,
            Doubles.exponent(step) - 1L);
    return below < 0 ? boundary.negate() : boundary;
  }

  private static int productSign(int left, int right) {
    return left == UNKNOWN_SIGN || right == UNKNOWN_SIGN ? UNKNOWN_SIGN : left * right;
  }

  private Interval enclosure() {
    Interval refined = refinedEnclosure;
    return refined != null ? refined : initialEnclosure;
  }

  /** Returns the value if it is at hand to this precision, and otherwise null. */
  Approximation known(int bits) {
    if (operation == Operation.CONSTANT) {
      return constant != null
          ? constant
          : Approximation.exactly(Rational.of(initialEnclosure.lower()));
    }
    Approximation value = remembered;
    return value != null && value.precision() >= bits ? value : null;
  }

  /** Applies the operation to the values of the operands. */
  Approximation apply(Approximation first, Approximation second, int bits) {
    return switch (operation) {
      case NEGATE -> first.negate();
      case ADD -> first.add(second, bits);
      case SUBTRACT -> first.add(second.negate(), bits);
      case MULTIPLY -> first.multiply(second, bits);
      case DIVIDE -> first.divide(second, bits);
      case SQRT -> first.sqrt(left, bits);
      case CONSTANT -> throw new IllegalStateException("a constant has no operands");
    };
  }

  void remember(Approximation value) {
    if (known(value.precision()) == null) {
      remembered = value;
    }
  }

  /** Narrows the interval that later operations start from. */
  void narrow(Approximation value) {
    Interval old = enclosure();
    Interval found = value.enclosure();
    refinedEnclosure =
        Interval.of(Math.max(old.lower(), found.lower()), Math.min(old.upper(), found.upper()));
  }
}
