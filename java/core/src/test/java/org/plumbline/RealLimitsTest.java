package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** Deep, shared and oversized expressions, and threads. */
class RealLimitsTest {
  private static final Real ONE = Real.of(1);

  @Test
  void chainOfAMillionOperationsNeedsNoStack() {
    Real tenth = Real.of("0.1");
    Real sum = Real.of(0);
    for (int i = 0; i < 1_000_000; i++) {
      sum = i % 2 == 0 ? sum.add(tenth) : tenth.add(sum);
    }
    assertEquals(0, sum.compareTo(Real.of(100_000)));
    assertEquals(100_000.0, sum.doubleValue());
  }

  @Test
  void longSumIsRoundedWithoutItsExactValue() {
    Real sum = Real.of(0);
    BigDecimal oracle = BigDecimal.ZERO;
    for (int k = 1; k <= 50_000; k++) {
      sum = sum.add(ONE.divide(Real.of(k)));
      oracle = oracle.add(BigDecimal.ONE.divide(BigDecimal.valueOf(k), MathContext.DECIMAL128));
    }
    assertEquals(Double.parseDouble(oracle.toString()), sum.doubleValue());
  }

  @Test
  void sharedSubexpressionsAreEvaluatedOnce() {
    Real root = Real.of(2).sqrt();
    Real doubled = root;
    for (int i = 0; i < 1000; i++) {
      doubled = doubled.add(doubled);
    }
    assertEquals(0, doubled.compareTo(root.multiply(Real.of(0x1p1000))));
  }

  /** Muller's recurrence converges to 6, and to 100 in any fixed precision. */
  @Test
  void unstableRecurrenceIsFollowed() {
    Real previous = Real.of(2);
    Real current = Real.of(-4);
    for (int i = 0; i < 3000; i++) {
      Real next =
          Real.of(111)
              .subtract(Real.of(1130).divide(current))
              .add(Real.of(3000).divide(current.multiply(previous)));
      previous = current;
      current = next;
    }
    assertEquals(6.0, current.doubleValue());
    assertEquals(1, current.compareTo(Real.of(6)));
  }

  @Test
  void equalRootsCountOnce() {
    Real sum = Real.of(0);
    for (int i = 0; i < 100; i++) {
      sum = sum.add(Real.of(2).sqrt());
    }
    assertEquals(0, sum.compareTo(Real.of(20_000).sqrt()));
  }

  @Test
  void hugeAndTinyPowersKeepTheirSigns() {
    Real tiny = Real.of("0.1");
    Real huge = Real.of(-3);
    for (int i = 0; i < 100; i++) {
      tiny = tiny.multiply(tiny);
      huge = huge.multiply(huge);
      if (i == 40) {
        assertEquals(Double.POSITIVE_INFINITY, huge.doubleValue());
        assertEquals(-1, huge.multiply(tiny).compareTo(ONE));
      }
    }
    assertEquals(1, tiny.signum());
    assertEquals(-0.0, tiny.negate().doubleValue());
    assertEquals(1, huge.compareTo(ONE));
  }

  @Test
  void magnitudeBeyondTheLimitIsRefused() {
    Real huge = Real.of(2);
    for (int i = 0; i < 70; i++) {
      huge = huge.multiply(huge);
    }
    assertThrows(ArithmeticException.class, huge.add(ONE).subtract(huge)::signum);
    assertTrue(huge.toString().contains("2^(2^60)"));
  }

  @Test
  void zeroBeyondThePrecisionLimitIsRefused() {
    Real forwards = Real.of(0);
    Real backwards = Real.of(0);
    for (int i = 0; i < 40; i++) {
      forwards = forwards.add(Real.of(2 + i).sqrt());
      backwards = backwards.add(Real.of(41 - i).sqrt());
    }
    Real zero = forwards.subtract(backwards);
    String message = assertThrows(ArithmeticException.class, zero::signum).getMessage();
    assertTrue(message.contains("bits of precision"), message);
    assertEquals(1, zero.add(Real.of("1e-9999")).signum());
  }

  @Test
  void oversizedAndMalformedDecimalsAreRefused() {
    for (String text :
        List.of("1e999999999", "1e-10001", "1e99999999999", "9".repeat(10_001), "", "1,5", "NaN")) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> Real.of(text)).getMessage();
      assertTrue(message.contains("decimal") && message.length() < 120, message);
    }
    assertThrows(IllegalArgumentException.class, () -> Real.of("1".repeat(5_000_000)));
    assertThrows(
        IllegalArgumentException.class, () -> Real.of(BigDecimal.valueOf(1, Integer.MIN_VALUE)));
    assertEquals(0, Real.of("0e999999999").signum());
    assertEquals(ONE, Real.of("1e10000").subtract(Real.of("9".repeat(10_000))));
  }

  @Test
  void threadsShareOneExpression() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (int round = 0; round < 30; round++) {
        Real root = Real.of(2 + round).sqrt();
        Real sum = Real.of(0);
        for (int i = 0; i < 500; i++) {
          sum = sum.add(root);
        }
        Real zero = sum.subtract(root.multiply(Real.of(500)));
        List<Callable<Double>> tasks = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
          Real offset = Real.of("1e-" + 100 * i);
          tasks.add(() -> zero.add(offset).divide(offset).doubleValue());
        }
        for (Future<Double> result : pool.invokeAll(tasks)) {
          assertEquals(1.0, result.get());
        }
      }
    } finally {
      pool.shutdown();
    }
  }
}
