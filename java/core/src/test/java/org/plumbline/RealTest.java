package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.plumbline.number.HardDoubles;

/** Values, signs and rounding. Sizes and limits are in {@link RealLimitsTest}. */
class RealTest {
  private static final MathContext ORACLE = new MathContext(120);

  private final SplittableRandom random = new SplittableRandom(2004);

  @Test
  void nestedRootsAreEqual() {
    Real left = root(2).add(root(3));
    Real right = Real.of(5).add(Real.of(2).multiply(root(6))).sqrt();
    assertEquals(0, left.compareTo(right));
    assertEquals(left, right);
    assertEquals(left.hashCode(), right.hashCode());
    assertEquals(-1, left.compareTo(right.add(Real.of("1e-5000"))));
    assertNotEquals(left, right.subtract(Real.of(Double.MIN_VALUE)));
  }

  @Test
  void decimalPointsAreCollinearWhereTheirDoublesAreNot() {
    String[] points = {"0.1", "0.3", "0.2", "0.6", "0.7", "2.1"};
    Real[] decimals = new Real[6];
    Real[] doubles = new Real[6];
    for (int i = 0; i < 6; i++) {
      decimals[i] = Real.of(points[i]);
      doubles[i] = Real.of(Double.parseDouble(points[i]));
    }
    assertEquals(0, orientation(decimals));
    assertEquals(1, orientation(doubles));
  }

  @Test
  void circleTangentToTwoLinesThroughAPoint() {
    // The lines y = x and y = -x: the circle through (3, 1) also holds its mirror image.
    assertEquals(0, sideOfTangentCircle(1, 1, 3, 1, 3, -1));
    assertEquals(1, sideOfTangentCircle(1, 1, 3, 1, 3, Math.nextUp(-1.0)));
    assertEquals(-1, sideOfTangentCircle(1, 1, 3, 1, 3, Math.nextDown(-1.0)));
    for (int i = 0; i < 10; i++) {
      double up = random.nextDouble(1, 2);
      double down = random.nextDouble(1, 2);
      double x = random.nextDouble(3, 4);
      double y = random.nextDouble(-1, 1);
      // The point is on the arc that faces the apex, so the inside is to its right.
      assertEquals(0, sideOfTangentCircle(up, down, x, y, x, y));
      assertEquals(1, sideOfTangentCircle(up, down, x, y, Math.nextUp(x), y));
      assertEquals(-1, sideOfTangentCircle(up, down, x, y, Math.nextDown(x), y));
    }
  }

  @Test
  void singleOperationsRoundAsTheHardwareDoes() {
    for (int i = 0; i < 10_000; i++) {
      double a = HardDoubles.next(random);
      double b = HardDoubles.next(random);
      if (a != 0 && b != 0) {
        String operands = a + ", " + b;
        assertEquals(a + b, Real.of(a).add(Real.of(b)).doubleValue(), operands);
        assertEquals(a * b, Real.of(a).multiply(Real.of(b)).doubleValue(), operands);
        assertEquals(a / b, Real.of(a).divide(Real.of(b)).doubleValue(), operands);
        assertEquals(Math.sqrt(Math.abs(a)), Real.of(a).abs().sqrt().doubleValue(), operands);
        assertEquals(
            Interval.of(a).divide(Interval.of(b)), Real.of(a).divide(Real.of(b)).toInterval());
      }
    }
  }

  @Test
  void tiesHiddenBehindRootsGoToEven() {
    Real one = root(2).multiply(root(3)).divide(root(6));
    Real nudge = Real.of("1e-700");
    for (int i = 0; i < 300; i++) {
      double below = HardDoubles.next(random);
      double above = Math.nextUp(below);
      if (Double.isFinite(above) && below != 0 && above != 0) {
        Real tie = Real.of(below).add(Real.of(above)).divide(Real.of(2)).multiply(one);
        double even = Double.doubleToLongBits(below) % 2 == 0 ? below : above;
        assertEquals(even, tie.doubleValue());
        assertEquals(above, tie.add(nudge).doubleValue());
        assertEquals(below, tie.subtract(nudge).doubleValue());
      }
    }
    Real overflow = Real.of(Double.MAX_VALUE).add(Real.of(0x1p970)).multiply(one);
    assertEquals(Double.POSITIVE_INFINITY, overflow.doubleValue());
    assertEquals(-Double.MAX_VALUE, nudge.subtract(overflow).doubleValue());
    Real underflow = Real.of(-Double.MIN_VALUE).divide(Real.of(2)).multiply(one);
    assertEquals(-0.0, underflow.doubleValue());
    assertEquals(0.0, one.subtract(Real.of(1)).doubleValue());
  }

  @Test
  void decimalsAndLongsAreExact() {
    for (int i = 0; i < 2_000; i++) {
      String text = random.nextLong() + "e" + random.nextInt(-350, 300);
      assertEquals(Double.parseDouble(text), Real.of(text).doubleValue(), text);
    }
    assertEquals(Real.of(1), Real.of(Long.MAX_VALUE).subtract(Real.of(Long.MAX_VALUE - 1)));
    assertEquals(Real.of("-9223372036854775808"), Real.of(Long.MIN_VALUE));
    assertEquals(Real.of(0.1), Real.of(new BigDecimal(0.1)));
    assertEquals(1, Real.of(0.1).compareTo(Real.of("0.1")));
    assertEquals(Real.of("0.3"), Real.of("0.09").sqrt());
    assertEquals("0.3", Real.of("0.1").add(Real.of("0.2")).toString());
    for (String beyondDoubles : List.of("1.0E-400", "-2.5E400", "1.2345678E-320", "9.75E9999")) {
      assertEquals(beyondDoubles, Real.of(beyondDoubles).toString());
    }
    assertEquals("4.9E-324", Real.of(Double.MIN_VALUE).toString());
    Real tiny = Real.of("1e-400");
    assertEquals("0.0", tiny.subtract(Real.of("10e-401")).toString());
    for (int i = 0; i < 40; i++) {
      tiny = tiny.multiply(tiny);
    }
    assertEquals("1.0E-" + (400L << 40), tiny.toString());
  }

  @Test
  void randomExpressionsAgreeWithLongDecimals() {
    for (int trial = 0; trial < 150; trial++) {
      List<Real> reals = new ArrayList<>();
      List<BigDecimal> oracles = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        oracles.add(new BigDecimal(random.nextDouble(-4, 4)));
        reals.add(Real.of(oracles.get(i)));
      }
      for (int i = 0; i < 12; i++) {
        appendRandomOperation(reals, oracles);
      }
      // Subtracting 60 digits of the value leaves a rest that only a true evaluation can find.
      BigDecimal oracle = oracles.get(oracles.size() - 1);
      BigDecimal head = oracle.round(new MathContext(60)).add(new BigDecimal("1e-70"));
      assertEquals(
          Double.parseDouble(oracle.subtract(head).toString()),
          reals.get(reals.size() - 1).subtract(Real.of(head)).doubleValue());
    }
  }

  @Test
  void identitiesHoldAtEveryExponentAndNearMissesDoNot() {
    for (int i = 0; i < 100; i++) {
      Real a = Real.of(HardDoubles.next(random)).abs();
      Real b = Real.of(HardDoubles.next(random)).abs();
      Real left = a.sqrt().add(b.sqrt());
      Real square = a.add(b).add(Real.of(2).multiply(a.multiply(b).sqrt()));
      assertEquals(0, left.compareTo(square.sqrt()));
      assertEquals(-1, left.compareTo(square.add(Real.of(Double.MIN_VALUE)).sqrt()));
    }
  }

  /** These differences come within a few bits of the separation bound. */
  @Test
  void bestApproximationsAreNotTakenForZero() {
    BigDecimal p = BigDecimal.ONE;
    BigDecimal q = BigDecimal.ONE;
    for (int i = 0; i < 700; i++) {
      int side = i % 2 == 0 ? -1 : 1;
      assertEquals(side, Real.of(p).divide(Real.of(q)).compareTo(root(2)));
      assertEquals(side, Real.of(p).compareTo(Real.of(q).multiply(root(2))));
      assertEquals(side, Real.of(p).divide(root(2)).compareTo(Real.of(q)));
      assertEquals(1, Real.of(p.multiply(p).add(BigDecimal.ONE)).sqrt().compareTo(Real.of(p)));
      q = p.add(q);
      p = q.add(q).subtract(p);
    }
  }

  @Test
  void undefinedOperationsAreRefusedAtOnce() {
    Real zero = root(2).multiply(root(2)).subtract(Real.of(2));
    assertEquals(
        "division by zero",
        assertThrows(ArithmeticException.class, () -> Real.of(1).divide(zero)).getMessage());
    Real negative = zero.subtract(Real.of("1e-999"));
    assertTrue(
        assertThrows(ArithmeticException.class, negative::sqrt).getMessage().contains("neg"));
    assertEquals(0, zero.sqrt().signum());
    assertEquals(Real.of("-1e999"), Real.of(1).divide(negative));
    assertThrows(IllegalArgumentException.class, () -> Real.of(Double.NaN));
  }

  private void appendRandomOperation(List<Real> reals, List<BigDecimal> oracles) {
    int last = reals.size() - 1;
    int other = random.nextInt(last);
    Real a = reals.get(last);
    Real b = reals.get(other);
    BigDecimal x = oracles.get(last);
    BigDecimal y = oracles.get(other);
    int operation = random.nextInt(x.abs().min(y.abs()).doubleValue() < 1e-9 ? 2 : 5);
    reals.add(
        switch (operation) {
          case 0 -> a.add(b);
          case 1 -> a.subtract(b);
          case 2 -> a.multiply(b);
          case 3 -> b.divide(a);
          default -> a.abs().sqrt();
        });
    oracles.add(
        switch (operation) {
          case 0 -> x.add(y);
          case 1 -> x.subtract(y);
          case 2 -> x.multiply(y, ORACLE);
          case 3 -> y.divide(x, ORACLE);
          default -> x.abs().sqrt(ORACLE);
        });
  }

  private static Real root(long value) {
    return Real.of(value).sqrt();
  }

  private static int orientation(Real[] c) {
    Real left = c[2].subtract(c[0]).multiply(c[5].subtract(c[1]));
    return left.compareTo(c[3].subtract(c[1]).multiply(c[4].subtract(c[0])));
  }

  /**
   * Returns +1 if q is inside the larger circle through p that touches the lines y = up x and y =
   * -down x. The two normals and the quadratic equation take a square root each.
   */
  private static int sideOfTangentCircle(
      double up, double down, double px, double py, double qx, double qy) {
    Real a = Real.of(up);
    Real b = Real.of(down);
    Real normA = dot(a, Real.of(1), a, Real.of(1)).sqrt();
    Real normB = dot(b, Real.of(1), b, Real.of(1)).sqrt();
    // The circle of radius r has its centre at r (ux, uy).
    Real ux = normA.add(normB).divide(a.add(b));
    Real uy = a.multiply(ux).subtract(normA);
    Real x = Real.of(px);
    Real y = Real.of(py);
    Real leading = dot(ux, uy, ux, uy).subtract(Real.of(1));
    Real half = dot(ux, uy, x, y);
    Real discriminant = half.multiply(half).subtract(leading.multiply(dot(x, y, x, y)));
    Real radius = half.add(discriminant.sqrt()).divide(leading);
    Real dx = Real.of(qx).subtract(radius.multiply(ux));
    Real dy = Real.of(qy).subtract(radius.multiply(uy));
    return radius.multiply(radius).compareTo(dot(dx, dy, dx, dy));
  }

  private static Real dot(Real ax, Real ay, Real bx, Real by) {
    return ax.multiply(bx).add(ay.multiply(by));
  }
}
