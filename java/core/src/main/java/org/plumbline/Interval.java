package org.plumbline;

import static org.plumbline.number.Directed.addDown;
import static org.plumbline.number.Directed.addUp;
import static org.plumbline.number.Directed.divideDown;
import static org.plumbline.number.Directed.divideUp;
import static org.plumbline.number.Directed.multiplyDown;
import static org.plumbline.number.Directed.multiplyUp;
import static org.plumbline.number.Directed.sqrtDown;
import static org.plumbline.number.Directed.sqrtUp;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.OptionalInt;
import org.plumbline.exact.Finite;

/**
 * A closed, nonempty interval of real numbers whose bounds are doubles. Immutable.
 *
 * <p>Each operation returns the tightest such interval that holds its result for every choice of
 * operands from the given intervals, also under overflow and underflow. So an exact operation on
 * points gives a point. An infinite bound means that the interval has no end on that side.
 */
public final class Interval implements Serializable {
  private static final long serialVersionUID = 1;

  /** Whether a comparison holds between the numbers of two intervals. */
  public enum Truth {
    /** It holds for every pair. */
    TRUE,
    /** It holds for no pair. */
    FALSE,
    /** It holds for some pairs and fails for others. */
    UNKNOWN
  }

  private final double lower;
  private final double upper;

  private Interval(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * Returns the interval that holds exactly this double.
   *
   * @throws IllegalArgumentException if the value is NaN or infinite
   */
  public static Interval of(double value) {
    Finite.require(value, "value is NaN or infinite");
    return between(value, value);
  }

  /** Returns the tightest interval around an integer, which beyond 2^53 need not be a point. */
  public static Interval of(long value) {
    long low = value & 0xFFFFFFFFL;
    return of((double) (value - low)).add(of((double) low));
  }

  /**
   * Returns the interval between two bounds, both included.
   *
   * @throws IllegalArgumentException if a bound is NaN or no real number lies between them
   */
  public static Interval of(double lower, double upper) {
    if (!(lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException("[" + lower + ", " + upper + "] holds no real number");
    }
    return between(lower, upper);
  }

  /** Returns the lower bound, which may be minus infinity. */
  public double lower() {
    return lower;
  }

  /** Returns the upper bound, which may be infinity. */
  public double upper() {
    return upper;
  }

  /** Returns whether the interval holds a single number. */
  public boolean isPoint() {
    return lower == upper;
  }

  /** Returns whether the value is in the interval. NaN and the infinities never are. */
  public boolean contains(double value) {
    return lower <= value && value <= upper && Double.isFinite(value);
  }

  /** Returns the enclosure of {@code this + other}. */
  public Interval add(Interval other) {
    return between(addDown(lower, other.lower), addUp(upper, other.upper));
  }

  /** Returns the enclosure of {@code this - other}. */
  public Interval subtract(Interval other) {
    return between(addDown(lower, -other.upper), addUp(upper, -other.lower));
  }

  /** Returns the enclosure of {@code this * other}. */
  public Interval multiply(Interval other) {
    double least;
    double greatest;
    if (straddlesZero() || other.straddlesZero()) {
      least = -greatestProduct(-upper, -lower, other);
      greatest = greatestProduct(lower, upper, other);
    } else {
      double near = multiplyDown(leastMagnitude(), other.leastMagnitude());
      double far = multiplyUp(greatestMagnitude(), other.greatestMagnitude());
      double sign = (double) (side() * other.side());
      least = Math.min(sign * near, sign * far);
      greatest = Math.max(sign * near, sign * far);
    }
    return between(least, greatest);
  }

  /**
   * Returns the enclosure of {@code this / divisor} over the nonzero numbers of the divisor: [1, 2]
   * / [0, 4] is [0.25, infinity], and [1, 2] / [-1, 1] is the whole line. Division by [0, 0] gives
   * the whole line too.
   */
  public Interval divide(Interval divisor) {
    double least;
    double greatest;
    if (divisor.isZero() || (divisor.straddlesZero() && !isZero())) {
      least = Double.NEGATIVE_INFINITY;
      greatest = Double.POSITIVE_INFINITY;
    } else if (isZero()) {
      least = 0.0;
      greatest = 0.0;
    } else {
      double start;
      double end;
      long side = divisor.side();
      if (straddlesZero()) {
        start = divideDown(lower, divisor.leastMagnitude());
        end = upper;
      } else {
        start = divideDown(leastMagnitude(), divisor.greatestMagnitude());
        end = greatestMagnitude();
        side *= side();
      }
      end = divideUp(end, divisor.leastMagnitude());
      double sign = (double) side;
      least = Math.min(sign * start, sign * end);
      greatest = Math.max(sign * start, sign * end);
    }
    return between(least, greatest);
  }

  /**
   * Returns the enclosure of the squares, which unlike {@code multiply(this)} is never negative.
   */
  public Interval square() {
    double near = straddlesZero() ? 0.0 : leastMagnitude();
    double far = greatestMagnitude();
    return between(multiplyDown(near, near), multiplyUp(far, far));
  }

  /**
   * Returns the enclosure of the square roots of the numbers that are not negative.
   *
   * @throws ArithmeticException if the whole interval is negative
   */
  public Interval sqrt() {
    if (upper < 0) {
      throw new ArithmeticException(
          "square root of the negative interval [" + lower + ", " + upper + "]");
    }
    return between(sqrtDown(Math.max(lower, 0.0)), sqrtUp(upper));
  }

  /** Returns the interval of the negated numbers. */
  public Interval negate() {
    return between(-upper, -lower);
  }

  /** Returns the interval of the absolute values. */
  public Interval abs() {
    return between(straddlesZero() ? 0.0 : leastMagnitude(), greatestMagnitude());
  }

  /** Returns -1, 0 or +1 if all the numbers have that sign, and otherwise nothing. */
  public OptionalInt sign() {
    if (lower > 0) {
      return OptionalInt.of(1);
    }
    if (upper < 0) {
      return OptionalInt.of(-1);
    }
    return isPoint() ? OptionalInt.of(0) : OptionalInt.empty();
  }

  /** Returns whether {@code this < other}. */
  public Truth lessThan(Interval other) {
    return truth(upper < other.lower, lower >= other.upper);
  }

  /** Returns whether {@code this <= other}. */
  public Truth lessOrEqual(Interval other) {
    return truth(upper <= other.lower, lower > other.upper);
  }

  /** Returns whether {@code this > other}. */
  public Truth greaterThan(Interval other) {
    return other.lessThan(this);
  }

  /** Returns whether {@code this >= other}. */
  public Truth greaterOrEqual(Interval other) {
    return other.lessOrEqual(this);
  }

  /** Returns whether the numbers are equal, which is certain only for two equal points. */
  public Truth equalTo(Interval other) {
    return truth(
        upper <= other.lower && lower >= other.upper, upper < other.lower || lower > other.upper);
  }

  /** Returns whether the other object is an interval with the same bounds. */
  @Override
  public boolean equals(Object object) {
    return object instanceof Interval other && lower == other.lower && upper == other.upper;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(lower) + Double.hashCode(upper);
  }

  /** Returns the bounds as {@code [lower, upper]}, in digits that read back exactly. */
  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }

  /** Adding zero turns -0.0 into 0.0, so that a set has one representation. */
  private static Interval between(double lower, double upper) {
    return create(lower + 0.0, upper + 0.0);
  }

  /** The proofs know an object only if a method of this form makes it. */
  private static Interval create(double lower, double upper) {
    return new Interval(lower, upper);
  }

  private static Truth truth(boolean always, boolean never) {
    if (always) {
      return Truth.TRUE;
    }
    return never ? Truth.FALSE : Truth.UNKNOWN;
  }

  private static double greatestProduct(double lower, double upper, Interval other) {
    return Math.max(
        Math.max(multiplyUp(lower, other.lower), multiplyUp(lower, other.upper)),
        Math.max(multiplyUp(upper, other.lower), multiplyUp(upper, other.upper)));
  }

  private boolean isZero() {
    return lower == 0 && upper == 0;
  }

  /** Has one branch that is rarely taken, where a test of each bound would be unpredictable. */
  private boolean straddlesZero() {
    return Math.max(lower, -upper) < 0;
  }

  /** Returns -1 or +1 for the side of zero on which an interval lies, if it lies on one. */
  private long side() {
    return (Double.doubleToRawLongBits(lower) >> 63) | 1;
  }

  /** Returns the least absolute value in an interval that does not straddle zero. */
  private double leastMagnitude() {
    return Math.max(lower, -upper);
  }

  private double greatestMagnitude() {
    return Math.max(-lower, upper);
  }

  private Object writeReplace() {
    return new SerialForms.OfInterval(SerialForms.VERSION, lower, upper);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("an interval is read through its serial form");
  }
}
