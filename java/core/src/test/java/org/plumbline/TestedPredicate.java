package org.plumbline;

import java.math.BigDecimal;
import java.util.function.ToIntFunction;

/** The predicates under test, each on an array of its arguments. Collinear points give 0. */
enum TestedPredicate {
  ORIENT2D(
      "orient2d",
      Family.ORIENTATION,
      3,
      2,
      a -> Predicates.orient2d(a[0], a[1], a[2], a[3], a[4], a[5])),
  ORIENT3D(
      "orient3d",
      Family.ORIENTATION,
      4,
      3,
      a ->
          Predicates.orient3d(
              a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11])),
  INCIRCLE(
      "incircle",
      Family.SPHERE,
      4,
      2,
      a -> Predicates.incircle(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7])),
  INSPHERE(
      "insphere",
      Family.SPHERE,
      5,
      3,
      a ->
          Predicates.insphere(
              a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12],
              a[13], a[14])),
  POWER_TEST2D(
      "powerTest2d",
      Family.POWER,
      4,
      2,
      a ->
          Predicates.powerTest2d(
              a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11])),
  POWER_TEST3D(
      "powerTest3d",
      Family.POWER,
      5,
      3,
      a ->
          Predicates.powerTest3d(
              a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12],
              a[13], a[14], a[15], a[16], a[17], a[18], a[19])),
  COMPARE_DISTANCE2D(
      "compareDistance2d",
      Family.DISTANCE,
      3,
      2,
      a -> Predicates.compareDistance2d(a[0], a[1], a[2], a[3], a[4], a[5])),
  COMPARE_DISTANCE3D(
      "compareDistance3d",
      Family.DISTANCE,
      3,
      3,
      a -> Predicates.compareDistance3d(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8])),
  ANGLE2D(
      "angle2d", Family.ANGLE, 3, 2, a -> Predicates.angle2d(a[0], a[1], a[2], a[3], a[4], a[5])),
  ANGLE3D(
      "angle3d",
      Family.ANGLE,
      3,
      3,
      a -> Predicates.angle3d(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8])),
  DIAMETRAL_CIRCLE(
      "diametralCircle",
      Family.DIAMETRAL,
      3,
      2,
      a -> Predicates.diametralCircle(a[0], a[1], a[2], a[3], a[4], a[5])),
  DIAMETRAL_SPHERE(
      "diametralSphere",
      Family.DIAMETRAL,
      3,
      3,
      a -> Predicates.diametralSphere(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8])),
  COLLINEAR3D(
      "collinear3d",
      Family.COLLINEAR,
      3,
      3,
      a -> Predicates.collinear3d(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]) ? 0 : 1),
  COPLANAR_ORIENTATION(
      "coplanarOrientation",
      Family.SIDE_OF_LINE,
      4,
      3,
      a ->
          Predicates.coplanarOrientation(
              a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11])),
  IN_DISK("inDisk", Family.DISK, 2, 2, a -> Predicates.inDisk(a[0], a[1], a[2], a[3], a[4])),
  IN_STRIP(
      "inStrip",
      Family.STRIP,
      3,
      2,
      a -> Predicates.inStrip(a[0], a[1], a[2], a[3], a[4], a[5], a[6])),
  CROSSING_SIDE(
      "crossingSide",
      Family.THREE_LINES,
      6,
      2,
      a ->
          Predicates.crossingSide(
              a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11])),
  COMPARE_CROSSINGS(
      "compareCrossings",
      Family.TWO_CROSSINGS,
      8,
      2,
      a ->
          Predicates.compareCrossings(
              a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12],
              a[13], a[14], a[15]));

  /** Predicates that differ only in dimension. */
  enum Family {
    ORIENTATION(PredicateOracle::orientation),
    SPHERE(PredicateOracle::insideSphere),
    POWER(PredicateOracle::insideSphere),
    DISTANCE(PredicateOracle::compareDistance),
    ANGLE(PredicateOracle::angle),
    DIAMETRAL(PredicateOracle::insideDiametralSphere),
    COLLINEAR(PredicateOracle::area),
    SIDE_OF_LINE(PredicateOracle::sameSideOfLine),
    DISK(PredicateOracle::insideDisk),
    STRIP(PredicateOracle::insideStrip),
    THREE_LINES(PredicateOracle::sideOfCrossing),
    TWO_CROSSINGS(PredicateOracle::orderOfCrossings);

    private final ToIntFunction<BigDecimal[][]> oracle;

    Family(ToIntFunction<BigDecimal[][]> oracle) {
      this.oracle = oracle;
    }
  }

  final String method;
  final Family family;
  final int points;
  final int dimension;

  /** The number of arguments for each point: its coordinates, and then its weight if any. */
  final int stride;

  private final ToIntFunction<double[]> call;

  TestedPredicate(
      String method, Family family, int points, int dimension, ToIntFunction<double[]> call) {
    this.method = method;
    this.family = family;
    this.points = points;
    this.dimension = dimension;
    this.stride = family == Family.POWER ? dimension + 1 : dimension;
    this.call = call;
  }

  int arity() {
    return points * stride + (family == Family.DISK || family == Family.STRIP ? 1 : 0);
  }

  /** Whether an argument is the distance that follows the points. */
  boolean isDistance(int argument) {
    return argument == points * stride;
  }

  boolean isWeight(int argument) {
    return argument % stride == dimension;
  }

  String nameOf(int argument) {
    if (isDistance(argument)) {
      return "d";
    }
    char suffix = isWeight(argument) ? 'w' : "xyz".charAt(argument % stride);
    return "" + "pqrstuvw".charAt(argument / stride) + suffix;
  }

  int sign(double... arguments) {
    return call.applyAsInt(arguments);
  }

  int expectedSign(double... arguments) {
    BigDecimal[][] rows = new BigDecimal[(arity() + stride - 1) / stride][stride];
    for (int i = 0; i < arguments.length; i++) {
      rows[i / stride][i % stride] = new BigDecimal(arguments[i]);
    }
    return family.oracle.applyAsInt(rows);
  }
}
