package org.plumbline.conformance;

import static org.plumbline.conformance.PlanarCases.require;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.plumbline.conformance.Outcome.State;
import org.plumbline.io.terminal.Failure;
import org.plumbline.jts.OverlayNGRobust;
import org.plumbline.jts.Polygonizer;
import org.plumbline.oracle.Overlays;
import org.plumbline.oracle.PointSet;
import org.plumbline.oracle.Validity;

/**
 * JTS's answer to a case. Ours must be valid, and the same but for order and direction. If an
 * overlay's is not the same, the exact oracle decides. What is wrong is thrown.
 */
record StoredAnswer(Geometry stored) {
  private static final int LONGEST_TEXT = 200;
  private static final PointSet NOTHING = new PointSet(List.of(), List.of());
  private static final Outcome SAME = new Outcome(State.PASSED, "the stored answer");

  private record Rule(int code, BiPredicate<Boolean, Boolean> keeps) {}

  private static final Map<String, Rule> RULES =
      Map.of(
          "intersection", new Rule(OverlayNG.INTERSECTION, Boolean::logicalAnd),
          "union", new Rule(OverlayNG.UNION, Boolean::logicalOr),
          "difference", new Rule(OverlayNG.DIFFERENCE, (a, b) -> a && !b),
          "symdifference", new Rule(OverlayNG.SYMDIFFERENCE, Boolean::logicalXor));

  Outcome overlay(String operation, Geometry a, Geometry b) {
    Rule rule = RULES.get(operation);
    CertifiedCases.overlay(a, b);
    return judge(OverlayNGRobust.overlay(a, b, rule.code), a, b, rule.keeps);
  }

  Outcome union(Geometry a) {
    CertifiedCases.union(a);
    return judge(OverlayNGRobust.union(a), a, a.getFactory().createPoint(), Boolean::logicalOr);
  }

  Outcome polygonize(Geometry lines) {
    List<Geometry> faces = faces(lines);
    Geometry ours = lines.getFactory().createGeometryCollection(faces.toArray(Geometry[]::new));
    require(isStored(ours), mismatch(ours));
    return SAME;
  }

  /** Those that lines enclose, each of which must be valid. */
  static List<Geometry> faces(Geometry lines) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(lines);
    Collection<?> polygons = polygonizer.getPolygons();
    List<Geometry> faces = polygons.stream().map(Geometry.class::cast).toList();
    faces.forEach(StoredAnswer::requireValid);
    return faces;
  }

  private Outcome judge(
      Geometry ours, Geometry a, Geometry b, BiPredicate<Boolean, Boolean> keeps) {
    requireValid(ours);
    if (isStored(ours)) {
      return SAME;
    }
    // The type of an empty result is a convention, on which the oracle has nothing to say.
    require(!ours.isEmpty() || !stored.isEmpty(), mismatch(ours));
    PointSet first = ExactShapes.pointSet(a);
    PointSet second = ExactShapes.pointSet(b);
    PointSet result = ExactShapes.pointSet(ours);
    PointSet theirs = ExactShapes.pointSet(stored);
    boolean isExact = Overlays.faultOf(first, second, keeps, result, 0).isEmpty();
    Optional<String> fault =
        isExact ? Optional.empty() : Overlays.faultOf(first, second, keeps, result, reach(a, b));
    if (fault.isPresent()) {
      throw new Failure(mismatch(ours) + ", and " + fault.get());
    }
    String reason;
    if (Overlays.faultOf(theirs, NOTHING, Boolean::logicalOr, result, 0).isEmpty()) {
      reason = "the same set of points as the stored answer, in other parts or with other vertices";
    } else if (isExact) {
      reason = "ours is exact, and the stored answer is not";
    } else if (Overlays.faultOf(first, second, keeps, theirs, 0).isEmpty()) {
      reason = "the stored answer is exact, and ours is within rounding of it";
    } else {
      reason =
          "ours is within rounding of the exact answer, and rounds otherwise than the stored one";
    }
    return new Outcome(State.DIFFERS, reason + "; " + mismatch(ours));
  }

  /** How far rounding may move anything on an axis: half a step of a grid, or an ulp. */
  private static double reach(Geometry a, Geometry b) {
    double ulp =
        Stream.of(a, b)
            .flatMap(geometry -> Stream.of(geometry.getCoordinates()))
            .mapToDouble(c -> Math.max(Math.ulp(c.x), Math.ulp(c.y)))
            .max()
            .orElse(0);
    return a.getPrecisionModel().isFloating() ? ulp : ulp + 0.5 / a.getPrecisionModel().getScale();
  }

  private static void requireValid(Geometry ours) {
    Validity.ofShape(ExactShapes.wellWound(ours))
        .ifPresent(fault -> require(false, brief(ours) + " is not valid: " + fault));
  }

  private boolean isStored(Geometry ours) {
    return ours.norm().equalsExact(stored.norm());
  }

  private String mismatch(Geometry ours) {
    return "got " + brief(ours) + " for " + brief(stored);
  }

  private static String brief(Geometry geometry) {
    String text = geometry.toText();
    return text.length() <= LONGEST_TEXT
        ? text
        : "a " + geometry.getGeometryType() + " of " + geometry.getNumPoints() + " points";
  }
}
