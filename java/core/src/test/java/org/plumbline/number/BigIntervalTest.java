package org.plumbline.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.Interval;

class BigIntervalTest {
  private final Random random = new Random(7);

  @Test
  void integerRootsAgreeWithTheJdk() {
    for (int bits = 1; bits < 700; bits++) {
      BigInteger root = new BigInteger(bits, random).add(BigInteger.ONE);
      BigInteger square = root.multiply(root);
      assertEquals(root, BigInterval.floorSqrt(square));
      assertEquals(
          square.subtract(BigInteger.ONE).sqrt(),
          BigInterval.floorSqrt(square.subtract(BigInteger.ONE)));
      assertEquals(root.sqrt(), BigInterval.floorSqrt(root));
    }
  }

  /** At a few bits every rounding matters, and the bounds are doubles that Interval can judge. */
  @Test
  void operationsEncloseThoseOfInterval() {
    for (int i = 0; i < 50_000; i++) {
      int bits = 2 + random.nextInt(8);
      BigInterval x = coarse();
      BigInterval y = coarse();
      assertEncloses(x.add(y, bits), bounds(x).add(bounds(y)));
      assertEncloses(x.multiply(y, bits), bounds(x).multiply(bounds(y)));
      if (y.strictSign() != 0) {
        assertEncloses(x.divide(y, bits), bounds(x).divide(bounds(y)));
      }
      if (x.nearestToUpper() > 0) {
        assertEncloses(x.sqrt(bits), bounds(x).sqrt());
      }
    }
  }

  /** Returns an enclosure of a difference, which often holds zero. */
  private BigInterval coarse() {
    double a = Math.scalb(random.nextGaussian(), random.nextInt(30) - 15);
    double b = a * random.nextGaussian();
    BigInterval left = BigInterval.of(Rational.of(a), 1 + random.nextInt(6));
    assertEncloses(left, Interval.of(a));
    return left.add(BigInterval.of(Rational.of(b), 1 + random.nextInt(6)), 12);
  }

  private static Interval bounds(BigInterval value) {
    return Interval.of(value.nearestToLower(), value.nearestToUpper());
  }

  private static void assertEncloses(BigInterval result, Interval expected) {
    Interval outer = bounds(result);
    assertTrue(
        outer.contains(expected.lower()) && outer.contains(expected.upper()),
        () -> outer + " misses " + expected);
  }
}
