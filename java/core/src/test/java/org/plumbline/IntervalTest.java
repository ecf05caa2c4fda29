package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.Interval.Truth.FALSE;
import static org.plumbline.Interval.Truth.TRUE;
import static org.plumbline.Interval.Truth.UNKNOWN;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.plumbline.number.HardDoubles;

class IntervalTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double MAX = Double.MAX_VALUE;
  private static final Interval WHOLE_LINE = Interval.of(-INFINITY, INFINITY);

  private final SplittableRandom random = new SplittableRandom(1999);

  @Test
  void operationsOnPointsAreTightest() {
    for (int i = 0; i < 15_000; i++) {
      double a = HardDoubles.next(random);
      double b = HardDoubles.next(random);
      BigDecimal x = new BigDecimal(a);
      BigDecimal y = new BigDecimal(b);
      Interval left = Interval.of(a);
      Interval right = Interval.of(b);
      assertTightest(left.add(right), x.add(y)::compareTo, a, "+", b);
      assertTightest(left.subtract(right), x.subtract(y)::compareTo, a, "-", b);
      assertTightest(left.multiply(right), x.multiply(y)::compareTo, a, "*", b);
      assertTightest(left.square(), x.multiply(x)::compareTo, a, "^", 2);
      assertTightest(left.abs().sqrt(), r -> x.abs().compareTo(r.multiply(r)), a, "^", 0.5);
      if (b != 0) {
        assertTightest(left.divide(right), q -> x.compareTo(q.multiply(y)) * y.signum(), a, "/", b);
      }
    }
  }

  @Test
  void wideIntervalsGiveTheHullOfTheirCorners() {
    for (int i = 0; i < 50_000; i++) {
      Interval x = wide();
      Interval y = wide();
      assertEquals(cornerHull(x, y, Interval::add), x.add(y));
      assertEquals(cornerHull(x, y, Interval::subtract), x.subtract(y));
      assertEquals(cornerHull(x, y, Interval::multiply), x.multiply(y));
      assertEquals(x.abs().multiply(x.abs()), x.square());
      if (!y.contains(0)) {
        assertEquals(cornerHull(x, y, Interval::divide), x.divide(y));
      }
    }
  }

  @Test
  void printsBoundsThatReadBack() {
    assertEquals("[-Infinity, 0.1]", Interval.of(Double.NEGATIVE_INFINITY, 0.1).toString());
  }

  @Test
  void sumWhoseErrorTermOverflowsIsTightest() {
    double a = -0x1.8p971;
    assertTightest(
        Interval.of(a).add(Interval.of(MAX)),
        new BigDecimal(a).add(new BigDecimal(MAX))::compareTo,
        a,
        "+",
        MAX);
    assertEquals(Interval.of(a).add(Interval.of(MAX)), Interval.of(MAX).add(Interval.of(a)));
  }

  @Test
  void repeatedSquaringEndsAtTheEdgesOfTheRange() {
    Interval small = Interval.of(0.1);
    Interval large = Interval.of(10);
    for (int i = 0; i < 12; i++) {
      small = small.multiply(small);
      large = large.square();
    }
    assertEquals(Interval.of(0, Double.MIN_VALUE), small);
    assertEquals(Interval.of(MAX, INFINITY), large);
  }

  @Test
  void unboundedIntervalsGiveNoNan() {
    Interval ray = Interval.of(2, INFINITY);
    assertEquals(WHOLE_LINE, ray.subtract(ray));
    assertEquals(Interval.of(0), WHOLE_LINE.multiply(Interval.of(0)));
    assertEquals(Interval.of(-INFINITY, 0), ray.multiply(Interval.of(-1, 0)));
    assertEquals(WHOLE_LINE, ray.multiply(Interval.of(-1, 1)));
    assertEquals(Interval.of(0, INFINITY), ray.divide(ray));
    assertEquals(WHOLE_LINE, WHOLE_LINE.divide(ray));
    assertEquals(Interval.of(-2, 1), Interval.of(-2, 4).divide(ray.negate()));
    assertEquals(Interval.of(0, INFINITY), WHOLE_LINE.sqrt());
    assertEquals(Interval.of(0, INFINITY), WHOLE_LINE.square());
    assertFalse(ray.contains(INFINITY));
  }

  @Test
  void divisorsThatContainZero() {
    Interval positive = Interval.of(1, 2);
    assertEquals(Interval.of(0.25, INFINITY), positive.divide(Interval.of(0, 4)));
    assertEquals(Interval.of(0.25, INFINITY), positive.divide(Interval.of(-0.0, 4)));
    assertEquals(Interval.of(-INFINITY, -0.25), positive.divide(Interval.of(-4, 0)));
    assertEquals(Interval.of(0.25, INFINITY), positive.negate().divide(Interval.of(-4, 0)));
    assertEquals(Interval.of(-INFINITY, 0), Interval.of(-1, 0).divide(Interval.of(0, 4)));
    assertEquals(WHOLE_LINE, Interval.of(-1, 1).divide(Interval.of(0, 4)));
    assertEquals(WHOLE_LINE, positive.divide(Interval.of(-1, 1)));
    assertEquals(WHOLE_LINE, positive.divide(Interval.of(0)));
    assertEquals(WHOLE_LINE, Interval.of(0).divide(Interval.of(0)));
    assertEquals(Interval.of(0), Interval.of(0).divide(Interval.of(-1, 1)));
  }

  @Test
  void rootsIgnoreTheNegativePart() {
    assertEquals(Interval.of(0, 3), Interval.of(-4, 9).sqrt());
    assertEquals(Interval.of(0), Interval.of(-4, 0).sqrt());
    assertEquals(
        "square root of the negative interval [-4.0, -1.0]",
        assertThrows(ArithmeticException.class, () -> Interval.of(-4, -1).sqrt()).getMessage());
  }

  @Test
  void longsAreEnclosed() {
    for (long value :
        new long[] {0, -1, 1L << 53, (1L << 53) + 1, Long.MAX_VALUE, -Long.MAX_VALUE}) {
      assertTightest(Interval.of(value), BigDecimal.valueOf(value)::compareTo, value, "+", 0);
    }
  }

  @Test
  void comparisonsAreThreeValued() {
    Interval low = Interval.of(0, 1);
    Interval touching = Interval.of(1, 2);
    Interval high = Interval.of(3, 4);
    assertEquals(TRUE, low.lessThan(high));
    assertEquals(UNKNOWN, low.lessThan(touching));
    assertEquals(FALSE, touching.lessThan(low));
    assertEquals(TRUE, low.lessOrEqual(touching));
    assertEquals(UNKNOWN, touching.lessOrEqual(low));
    assertEquals(FALSE, high.lessOrEqual(low));
    assertEquals(TRUE, high.greaterThan(low));
    assertEquals(TRUE, touching.greaterOrEqual(low));
    assertEquals(UNKNOWN, low.equalTo(low));
    assertEquals(FALSE, low.equalTo(high));
    assertEquals(TRUE, Interval.of(0.0).equalTo(Interval.of(-0.0)));
    assertEquals(Interval.of(0.0).hashCode(), Interval.of(-0.0).hashCode());
    assertEquals(OptionalInt.empty(), low.sign());
    assertEquals(OptionalInt.of(-1), high.negate().sign());
    assertEquals(OptionalInt.of(0), Interval.of(3).subtract(Interval.of(3)).sign());
  }

  @Test
  void boundsThatHoldNoNumberAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> Interval.of(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Interval.of(INFINITY));
    assertThrows(IllegalArgumentException.class, () -> Interval.of(2, 1));
    assertThrows(IllegalArgumentException.class, () -> Interval.of(0, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Interval.of(INFINITY, INFINITY));
    assertThrows(IllegalArgumentException.class, () -> Interval.of(-INFINITY, -INFINITY));
  }

  /** The function gives the sign of the exact result minus its argument. */
  private static void assertTightest(
      Interval result, ToIntFunction<BigDecimal> exactMinus, double a, String operator, double b) {
    double lower = result.lower();
    double upper = result.upper();
    boolean tightest =
        result.isPoint()
            ? exactMinus.applyAsInt(new BigDecimal(lower)) == 0
            : upper == Math.nextUp(lower)
                && (lower == -INFINITY || exactMinus.applyAsInt(new BigDecimal(lower)) > 0)
                && (upper == INFINITY || exactMinus.applyAsInt(new BigDecimal(upper)) < 0);
    assertTrue(tightest, () -> a + " " + operator + " " + b + " gave " + result);
  }

  private Interval wide() {
    double a = HardDoubles.next(random);
    double b = HardDoubles.next(random);
    return Interval.of(Math.min(a, b), Math.max(a, b));
  }

  private static Interval cornerHull(Interval x, Interval y, BinaryOperator<Interval> operation) {
    double lower = INFINITY;
    double upper = -INFINITY;
    for (double a : new double[] {x.lower(), x.upper()}) {
      for (double b : new double[] {y.lower(), y.upper()}) {
        Interval corner = operation.apply(Interval.of(a), Interval.of(b));
        lower = Math.min(lower, corner.lower());
        upper = Math.max(upper, corner.upper());
      }
    }
    return Interval.of(lower, upper);
  }
}
