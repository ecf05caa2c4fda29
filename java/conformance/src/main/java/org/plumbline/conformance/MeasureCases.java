package org.plumbline.conformance;

import static org.plumbline.conformance.PlanarCases.require;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.plumbline.conformance.Outcome.State;
import org.plumbline.jts.DistanceOp;
import org.plumbline.jts.IsSimpleOp;
import org.plumbline.jts.IsValidOp;
import org.plumbline.oracle.Ogc;
import org.plumbline.oracle.Separation;

/**
 * Validity, simplicity and distance. An answer that is not the stored one needs the oracle's word.
 */
final class MeasureCases {
  static final Set<String> KINDS = Set.of("validity", "distance");

  private MeasureCases() {}

  /** A text file, whose answer is "valid", "invalid" or a distance, and must be exact. */
  static String check(String kind, List<Geometry> given, String expected) {
    boolean isDistance = kind.equals("distance");
    require(given.size() == (isDistance ? 2 : 1), kind + " has the wrong number of geometries");
    if (isDistance) {
      double distance = DistanceOp.distance(given.get(0), given.get(1));
      require(
          distance == Double.parseDouble(expected),
          "the distance is " + distance + ", expected " + expected);
    } else {
      String answer = IsValidOp.isValid(given.get(0)) ? "valid" : "invalid";
      require(answer.equals(expected), "it is " + answer + ", expected " + expected);
    }
    return kind + " " + expected;
  }

  /** An operation of JTS's layout on one geometry, by its name in lower case. */
  static Outcome check(String name, Geometry a, String stored) {
    if (name.equals("isvalid")) {
      boolean isValid = IsValidOp.isValid(a);
      return judge(
          isValid,
          truth(stored),
          () -> a instanceof Polygonal && Ogc.isValid(ExactShapes.shape(a)) == isValid);
    }
    boolean isSimple = IsSimpleOp.isSimple(a);
    return judge(
        isSimple, truth(stored), () -> a instanceof Lineal && Ogc.isSimple(lines(a)) == isSimple);
  }

  /** The same on two. */
  static Outcome check(String name, Geometry a, Geometry b, String limit, String stored) {
    boolean hasPair = !a.isEmpty() && !b.isEmpty();
    if (name.equals("distance")) {
      double distance = DistanceOp.distance(a, b);
      return judge(
          distance, Double.valueOf(stored), () -> hasPair && separation(a, b).roundsTo(distance));
    }
    double most = Double.parseDouble(limit);
    boolean isWithin = DistanceOp.isWithinDistance(a, b, most);
    return judge(
        isWithin, truth(stored), () -> (hasPair && separation(a, b).isAtMost(most)) == isWithin);
  }

  private static Outcome judge(Object ours, Object stored, BooleanSupplier isExact) {
    if (ours.equals(stored)) {
      return new Outcome(State.PASSED, ours.toString());
    }
    require(isExact.getAsBoolean(), "got " + ours + ", expected " + stored);
    return new Outcome(State.DIFFERS, "the exact answer is " + ours + ", not " + stored);
  }

  private static boolean truth(String stored) {
    require(stored.matches("(?i)true|false"), "'" + stored + "' is neither true nor false");
    return Boolean.parseBoolean(stored);
  }

  private static Separation separation(Geometry a, Geometry b) {
    return new Separation(ExactShapes.pointSet(a), ExactShapes.pointSet(b));
  }

  private static List<double[]> lines(Geometry lines) {
    return IntStream.range(0, lines.getNumGeometries())
        .mapToObj(lines::getGeometryN)
        .map(line -> ExactShapes.flat(line.getCoordinates(), line.getNumPoints()))
        .toList();
  }
}
