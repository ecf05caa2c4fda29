package org.plumbline;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.plumbline.exact.Finite;
import org.plumbline.number.DecimalText;
import org.plumbline.number.Expression;

/**
 * An exact real number built with + - * / and square roots. Immutable and thread-safe.
 *
 * <pre>{@code
 * Real left = Real.of(2).sqrt().add(Real.of(3).sqrt());
 * Real right = Real.of(5).add(Real.of(24).sqrt()).sqrt();
 * left.compareTo(right); // 0
 * }</pre>
 *
 * <p>An operation records its operands and computes an {@link Interval}. Only a question that the
 * interval cannot answer evaluates the expression, at growing precision: with exact rationals, and
 * with a separation bound where there are roots. A number keeps its operands in memory.
 *
 * <p>An answer is never wrong. Where it would need more than 2^18 bits of precision, or 2^21 /
 * sqrt(n) bits in an expression of n operations, or magnitudes beyond 2^(2^60) or its inverse, the
 * method throws an {@link ArithmeticException}. That can be any method but the factories, {@code
 * add}, {@code subtract}, {@code multiply}, {@code negate} and {@code toString}.
 */
public final class Real implements Comparable<Real>, Serializable {
  private static final long serialVersionUID = 1;

  private static final int MAX_DIGITS = 10_000;
  private static final int MAX_SCALE = 10_000;

  /** Leaves room beside the digits for a sign, a point and an exponent. */
  private static final int MAX_TEXT_LENGTH = MAX_DIGITS + 20;

  private static final BigInteger DIGITS_LIMIT = BigInteger.TEN.pow(MAX_DIGITS);

  @SuppressWarnings("serial") // Not transient: serializers that copy fields must not drop it.
  private final Expression expression;

  Real(Expression expression) {
    this.expression = expression;
  }

  /**
   * Returns the exact value of a double. {@code of(0.1)} is not one tenth; {@code of("0.1")} is.
   *
   * @throws IllegalArgumentException if the value is NaN or infinite
   */
  public static Real of(double value) {
    Finite.require(value, "value is NaN or infinite");
    return new Real(Expression.of(value));
  }

  /** Returns the exact value of an integer. */
  public static Real of(long value) {
    return new Real(Expression.of(value));
  }

  /**
   * Returns the exact value of a decimal.
   *
   * @throws IllegalArgumentException if it has more than 10,000 digits, or is not zero and has a
   *     scale beyond 10,000 in magnitude
   */
  public static Real of(BigDecimal value) {
    if (value.unscaledValue().abs().compareTo(DIGITS_LIMIT) >= 0) {
      throw new IllegalArgumentException("the decimal has more than " + MAX_DIGITS + " digits");
    }
    if (value.signum() != 0 && Math.abs((long) value.scale()) > MAX_SCALE) {
      throw new IllegalArgumentException(
          "the decimal's exponent "
              + -(long) value.scale()
              + " is beyond the limit of "
              + MAX_SCALE);
    }
    return new Real(Expression.of(value));
  }

  /**
   * Returns the exact value of a decimal such as {@code "-1.25e-3"}, in the syntax of {@link
   * BigDecimal#BigDecimal(String)}.
   *
   * @throws IllegalArgumentException if the text is no decimal, is longer than 10,020 characters,
   *     or passes the limits of {@link #of(BigDecimal)}
   */
  public static Real of(String decimal) {
    if (decimal.length() > MAX_TEXT_LENGTH) {
      throw new IllegalArgumentException(
          "the decimal is longer than " + MAX_TEXT_LENGTH + " characters");
    }
    try {
      return of(new BigDecimal(decimal));
    } catch (NumberFormatException cause) {
      String shown = decimal.length() > 40 ? decimal.substring(0, 40) + "..." : decimal;
      throw new IllegalArgumentException(
          "\"" + shown + "\" is not a decimal with an exponent of at most " + MAX_SCALE, cause);
    }
  }

  /** Returns {@code this + other}. */
  public Real add(Real other) {
    return new Real(expression.add(other.expression));
  }

  /** Returns {@code this - other}. */
  public Real subtract(Real other) {
    return new Real(expression.subtract(other.expression));
  }

  /** Returns {@code this * other}. */
  public Real multiply(Real other) {
    return new Real(expression.multiply(other.expression));
  }

  /**
   * Returns {@code this / divisor}.
   *
   * @throws ArithmeticException if the divisor is exactly zero
   */
  public Real divide(Real divisor) {
    return new Real(expression.divide(divisor.expression));
  }

  /**
   * Returns the square root.
   *
   * @throws ArithmeticException if this number is negative
   */
  public Real sqrt() {
    return new Real(expression.sqrt());
  }

  /** Returns {@code -this}. */
  public Real negate() {
    return new Real(expression.negate());
  }

  /** Returns the absolute value. */
  public Real abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns the exact sign: -1, 0 or +1. */
  public int signum() {
    return expression.sign();
  }

  /** Returns the exact sign of {@code this - other}. */
  @Override
  public int compareTo(Real other) {
    return expression.compare(other.expression);
  }

  /**
   * Returns the nearest double, with ties to even. Overflow gives an infinity, and a negative
   * number that underflows gives -0.0.
   */
  public double doubleValue() {
    return expression.nearestDouble();
  }

  /** Returns the tightest interval that holds this number. */
  public Interval toInterval() {
    double nearest = Math.max(-Double.MAX_VALUE, Math.min(doubleValue(), Double.MAX_VALUE));
    int side = compareTo(of(nearest));
    return Interval.of(
        side < 0 ? Math.nextDown(nearest) : nearest, side > 0 ? Math.nextUp(nearest) : nearest);
  }

  /** Returns whether the other object is a {@code Real} of the same value, however it was built. */
  @Override
  public boolean equals(Object object) {
    return object instanceof Real other && compareTo(other) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(doubleValue());
  }

  /**
   * Returns the digits of the nearest double, or the reason why they cannot be found. Beyond the
   * range of normal doubles it gives as many digits with the true exponent, as in {@code 1.0E-400}.
   */
  @Override
  public String toString() {
    try {
      return DecimalText.of(expression);
    } catch (ArithmeticException undecided) {
      return "(" + undecided.getMessage() + ")";
    }
  }

  private Object writeReplace() {
    return SerialForms.OfReal.of(expression);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a Real is read through its serial form");
  }
}
