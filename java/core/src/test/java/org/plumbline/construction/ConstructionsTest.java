package org.plumbline.construction;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.plumbline.Constructions.circumcenter2d;
import static org.plumbline.Constructions.circumcenter3d;
import static org.plumbline.Constructions.lineIntersection;
import static org.plumbline.Constructions.segmentIntersection;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.Point3;

/** An array of 6, 8 or 12 coordinates stands for a triangle, two lines or a tetrahedron. */
class ConstructionsTest {
  private static final double TINY = Double.MIN_VALUE;
  private static final double HUGE = Double.MAX_VALUE;

  private final Random random = new Random(754);

  @Test
  void reportedIntersections() {
    // https://github.com/boostorg/geometry/issues/440
    assertEquals(
        Optional.of(new Point2(4700000, -2665584.787245271)),
        segmentIntersection(
            4710043, -2665034, 4685409, -2666385, 4700000, -2500000, 4700000, -3500000));
    // https://github.com/libgeos/geos/issues/933
    assertEquals(
        Optional.of(new Point2(0.1, 0.1)), segmentIntersection(0, 0, 1, 1, 1, 0.1, -1, 0.1));
    // https://github.com/locationtech/jts/issues/270
    assertEquals(
        Optional.of(new Point2(-10, 1.2246467991473533e-15)),
        segmentIntersection(
            0,
            0,
            -10,
            1.2246467991473533e-15,
            -9.999143275740073,
            -0.13089595571333978,
            -10,
            1.0535676356486768e-13));
    // https://github.com/NetTopologySuite/NetTopologySuite/issues/276
    assertEquals(
        Optional.empty(),
        segmentIntersection(
            35613471.6165017,
            4257145.306132293,
            35613477.7705378,
            4257160.528222711,
            35613477.77505724,
            4257160.539653536,
            35613479.85607389,
            4257165.923691704));
  }

  @Test
  void reportedCircumcenters() {
    // https://github.com/JuliaGraphics/Luxor.jl/issues/131
    assertEquals(
        Optional.of(new Point2(2.0000000000000027, 1.0000000000000024)),
        circumcenter2d(1, 1, 3, 1.0000001, 2, 0));
    // https://github.com/gwlucastrig/Tinfour/issues/53
    assertEquals(
        Optional.of(new Point2(378.33333333333326, 5.184319492922484e+17)),
        circumcenter2d(
            292.49999999999994,
            398.66666666666663,
            464.16666666666663,
            398.66666666666663,
            120.83333333333333,
            398.6666666666667));
  }

  @Test
  void subnormalResultsRoundOnceAndOverflowIsInfinite() {
    assertEquals(Optional.of(new Point2(0, 2 * TINY)), circumcenter2d(0, 0, TINY, 0, 0, 3 * TINY));
    assertEquals(Optional.of(new Point2(-0.0, 0)), circumcenter2d(0, 0, -TINY, 0, 0, TINY));
    assertEquals(
        Optional.of(new Point2(0, Double.NEGATIVE_INFINITY)),
        circumcenter2d(-HUGE, 0, HUGE, 0, 0, TINY));
    assertEquals(
        Optional.of(new Point2(0, 0)),
        lineIntersection(-HUGE, -HUGE, HUGE, HUGE, -HUGE, HUGE, HUGE, -HUGE));
  }

  @Test
  void aQuotientThatUnderflowsKeepsItsSign() {
    assertEquals(
        Optional.of(new Point2(-0.0, 0x1p-200)),
        lineIntersection(0, 0, -1, 0x1p900, -1, 0x1p-200, 1, 0x1p-200));
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 12})
  void everyExponent(int count) {
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      double scale = Math.scalb(1.0, exponent);
      check(draw(count, () -> random.nextDouble(-2, 2) * scale));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 12})
  void mixedExponentsAndZeros(int count) {
    for (int spread : new int[] {4, 30, 60, 120, 300, 1023}) {
      for (int i = 0; i < 20_000 / (spread + 50); i++) {
        check(
            draw(
                count,
                () ->
                    random.nextInt(6) == 0
                        ? 0
                        : Math.scalb(unit(), random.nextInt(-spread, spread))));
      }
    }
  }

  /** Every amount of cancellation, from none to degenerate, crosses the filter's threshold. */
  @Test
  void nearlyDegenerateFigures() {
    for (int i = 0; i < 3000; i++) {
      double[] c = draw(9, this::unit);
      double[] e = draw(3, () -> Math.scalb(unit(), -random.nextInt(30, 70)));
      double x = c[3] - c[0] + e[0];
      double y = c[4] - c[1] + e[1];
      double z = c[5] - c[2] + e[2];
      check(c[0], c[1], c[3], c[4], c[3] + x, c[4] + y);
      check(c[0], c[1], c[3], c[4], c[6], c[7], c[6] + x, c[7] + y);
      check(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[6] + x, c[7] + y, c[8] + z);
    }
  }

  /** A box's center is often a tie. Moving its zero corner slightly makes a near-tie. */
  @Test
  void tiesAndNearTies() {
    for (int i = 0; i < 2000; i++) {
      double[] b = draw(4, this::unit);
      double e = i % 4 == 0 ? 0 : Math.scalb(unit(), -random.nextInt(80, 130));
      check(b[0], e, b[1], b[2], b[0], b[2], b[1], 0);
      check(b[0], e, b[1], 0, b[1], b[2]);
      check(b[0], e, 0, b[1], 0, 0, b[1], b[2], 0, b[1], b[2], b[3]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 12})
  void smallLatticesAreFullOfDegeneraciesAndZeros(int count) {
    for (int i = 0; i < 2000; i++) {
      check(draw(count, () -> random.nextInt(-2, 3) * 0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 12})
  void theOrderOfPointsDoesNotMatter(int count) {
    int step = count == 12 ? 3 : count - 4;
    for (int i = 0; i < 2000; i++) {
      double[] c = draw(count, this::unit);
      double[] rotated = new double[count];
      Arrays.setAll(rotated, j -> c[(j + step) % count]);
      assertArrayEquals(construct(c).orElseThrow(), construct(rotated).orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 30, 1000})
  void projectionsAndLinesThroughPlanes(int spread) {
    for (int i = 0; i < 8000 / (spread + 20); i++) {
      double[] c =
          draw(
              15,
              () ->
                  spread == 0
                      ? random.nextInt(2) * 0.1
                      : Math.scalb(unit(), random.nextInt(-spread, spread)));
      compare(
          RationalPoint.ofLineAndPlane(c),
          Constructions.linePlaneIntersection(
              c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12],
              c[13], c[14]));
      compare(
          RationalPoint.ofProjection(c),
          Constructions.projection3d(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]));
      compare(
          RationalPoint.ofProjection(new double[] {c[0], c[1], 0, c[2], c[3], 0, c[4], c[5], 0}),
          Constructions.projection2d(c[0], c[1], c[2], c[3], c[4], c[5])
              .map(p -> new Point3(p.x(), p.y(), 0)));
    }
  }

  private static void compare(Optional<RationalPoint> exact, Optional<Point3> rounded) {
    assertEquals(exact.isPresent(), rounded.isPresent());
    rounded.ifPresent(p -> exact.orElseThrow().assertRoundsTo(p.x(), p.y(), p.z()));
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 12})
  void nonFiniteArgumentsAreRefusedByName(int count) {
    int dimension = count == 12 ? 3 : 2;
    for (double bad :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      for (int i = 0; i < count; i++) {
        double[] c = draw(count, this::unit);
        c[i] = bad;
        String name = "" + "pqrs".charAt(i / dimension) + "xyz".charAt(i % dimension);
        Exception refusal = assertThrows(IllegalArgumentException.class, () -> construct(c));
        assertEquals(name + " is NaN or infinite", refusal.getMessage());
        if (count == 8) {
          assertThrows(
              IllegalArgumentException.class,
              () -> segmentIntersection(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]));
        }
      }
    }
  }

  /** A number in (-1, 1) whose 53 bits are all random. */
  private double unit() {
    return random.nextGaussian() % 1;
  }

  private static double[] draw(int count, DoubleSupplier source) {
    return DoubleStream.generate(source).limit(count).toArray();
  }

  private static Optional<double[]> construct(double... c) {
    if (c.length == 12) {
      return circumcenter3d(
              c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11])
          .map(p -> new double[] {p.x(), p.y(), p.z()});
    }
    Optional<Point2> point =
        c.length == 6
            ? circumcenter2d(c[0], c[1], c[2], c[3], c[4], c[5])
            : lineIntersection(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
    return point.map(p -> new double[] {p.x(), p.y()});
  }

  private static void check(double... c) {
    Optional<RationalPoint> exact =
        c.length == 8 ? RationalPoint.ofLines(c) : RationalPoint.ofCircumcenter(c);
    Optional<double[]> rounded = construct(c);
    assertAll(
        Arrays.toString(c),
        () -> assertEquals(exact.isPresent(), rounded.isPresent()),
        () -> exact.ifPresent(point -> point.assertRoundsTo(rounded.orElseThrow())));
  }
}
