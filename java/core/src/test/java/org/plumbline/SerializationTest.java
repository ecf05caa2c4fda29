package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SerializationTest {
  static Map<String, Object> samples() {
    Real third = Real.of("0.1").divide(Real.of(0.3)).negate();
    return Map.of(
        "Point2", new Point2(0.1, Double.NEGATIVE_INFINITY),
        "Point3", new Point3(1, -0.0, Double.MIN_VALUE),
        "GridPoint2", new GridPoint2(Long.MAX_VALUE, -1),
        "GridPoint3", new GridPoint3(1, 2, 3),
        "Segment2", new Segment2(new Point2(0, 1), new Point2(2, 3)),
        "Interval", Interval.of(0.1, Double.POSITIVE_INFINITY),
        "Real", third.multiply(third).add(Real.of(2).sqrt()).subtract(Real.of(Long.MAX_VALUE)));
  }

  @Test
  void valuesComeBackEqual() throws IOException, ClassNotFoundException {
    for (Map.Entry<String, Object> sample : samples().entrySet()) {
      assertEquals(sample.getValue(), copy(sample.getValue()));
      assertEquals(sample.getValue(), stored(1, sample.getKey()));
    }
    for (String name : List.of("Interval", "Real")) {
      assertEquals(samples().get(name), stored(2, name));
    }
  }

  @Test
  void aBoxStillAnswersExactly() throws IOException, ClassNotFoundException {
    for (Object box :
        List.of(
            stored(1, "BoxedPredicates"),
            stored(2, "BoxedPredicates"),
            copy(BoxedPredicates.of(0, 0, 24, 24)))) {
      assertEquals(
          1,
          ((BoxedPredicates) box).orient2d(0.5000000000000046, 0.5000000000000053, 12, 12, 24, 24));
    }
  }

  @Test
  void aDeepRealNeedsNoStackAndASharedOneNoSpace() throws IOException, ClassNotFoundException {
    Real sum = Real.of(0);
    for (int i = 0; i < 100_000; i++) {
      sum = sum.add(Real.of(0.1));
    }
    assertEquals(Real.of(0.1).multiply(Real.of(100_000)), copy(sum));
    Real doubled = Real.of("0.1");
    for (int i = 0; i < 200; i++) {
      doubled = doubled.add(doubled);
    }
    assertEquals(0.1 * 0x1p200, ((Real) copy(doubled)).doubleValue());
  }

  @Test
  void refusesDamageAndLaterVersions() {
    assertRefused(new SerialForms.OfInterval(1, 2, 1), "holds no real number");
    assertRefused(new SerialForms.OfInterval(3, 1, 2), "version 3");
    long checksum = new SerialForms.OfInterval(2, 1, 2).checksum();
    assertRefused(new SerialForms.OfInterval(2, 1, 3, checksum), "checksum");
    assertRefused(new SerialForms.OfInterval(1, 1, 2, checksum), "checksum");
    assertRefused(new SerialForms.OfInterval(2, 1, 2, 0), "checksum");
    assertRefused(new SerialForms.OfBox(1, Double.NaN), "damaged");
    assertRefused(real("d/", new int[] {0, 0}, 0.0), "division by zero");
    assertRefused(real("dr", new int[] {0}, -1.0), "negative");
    assertRefused(real("d+", new int[] {0, 1}, 1.0), "lacks an operand");
    assertRefused(real("d", new int[] {0}, 1.0), "do not fit");
    assertRefused(real("d", new int[0], Double.NaN), "NaN");
    assertRefused(real("?", new int[0]), "unknown");
    BigInteger[] evenDenominator = {BigInteger.ONE, BigInteger.TWO, BigInteger.ZERO};
    assertRefused(
        new SerialForms.OfReal(1, "q", new int[0], new double[0], evenDenominator), "do not fit");
  }

  private static Object real(String steps, int[] operands, double... doubles) {
    return new SerialForms.OfReal(1, steps, operands, doubles, new BigInteger[0]);
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  /**
   * The file is what release 0.2.0 wrote, or for version 2 release 0.3.0. It must never be written
   * again.
   */
  private static Object stored(int version, String name)
      throws IOException, ClassNotFoundException {
    try (InputStream in =
        SerializationTest.class.getResourceAsStream("stored-" + version + "/" + name + ".ser")) {
      return new ObjectInputStream(in).readObject();
    }
  }

  private static void assertRefused(Object form, String cause) {
    String message = assertThrows(InvalidObjectException.class, () -> copy(form)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
