package org.plumbline.jts;

import static org.locationtech.jts.operation.valid.TopologyValidationError.DISCONNECTED_INTERIOR;
import static org.locationtech.jts.operation.valid.TopologyValidationError.HOLE_OUTSIDE_SHELL;
import static org.locationtech.jts.operation.valid.TopologyValidationError.INVALID_COORDINATE;
import static org.locationtech.jts.operation.valid.TopologyValidationError.NESTED_HOLES;
import static org.locationtech.jts.operation.valid.TopologyValidationError.NESTED_SHELLS;
import static org.locationtech.jts.operation.valid.TopologyValidationError.RING_NOT_CLOSED;
import static org.locationtech.jts.operation.valid.TopologyValidationError.RING_SELF_INTERSECTION;
import static org.locationtech.jts.operation.valid.TopologyValidationError.SELF_INTERSECTION;
import static org.locationtech.jts.operation.valid.TopologyValidationError.TOO_FEW_POINTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.plumbline.planar.Validity.Defect;
import org.plumbline.planar.Validity.Reason;
import org.plumbline.planar.validity.PolygonRules;

/**
 * Tests the OGC rules exactly and in O(n log n), in place of JTS's class of this name. The place of
 * an error is a vertex, or the doubles nearest to a crossing, without Z. Of several errors, it may
 * name another than JTS does.
 */
public final class IsValidOp {
  private final Geometry geometry;
  private boolean mayTouchItself;

  /** Prepares to test a geometry of any type. */
  public IsValidOp(Geometry geometry) {
    this.geometry = Objects.requireNonNull(geometry, "geometry");
  }

  /** Returns whether a geometry is valid. */
  public static boolean isValid(Geometry geometry) {
    return new IsValidOp(geometry).isValid();
  }

  /** Returns whether X and Y are finite. */
  public static boolean isValid(Coordinate point) {
    return Double.isFinite(point.x) && Double.isFinite(point.y);
  }

  /** Returns whether the geometry is valid. */
  public boolean isValid() {
    return getValidationError() == null;
  }

  /**
   * Lets the rings of polygons touch themselves, as in ESRI's model, where that keeps the interior
   * connected. By default they may not.
   */
  public void setSelfTouchingRingFormingHoleValid(boolean isValid) {
    mayTouchItself = isValid;
  }

  /** Returns a rule that is broken and its place, or null if the geometry is valid. */
  public TopologyValidationError getValidationError() {
    if (!(geometry instanceof GeometryCollection)) {
      return errorOf(geometry);
    }
    for (Geometry member : Members.of(geometry, MultiPolygon.class::isInstance)) {
      TopologyValidationError error = errorOf(member);
      if (error != null) {
        return error;
      }
    }
    return null;
  }

  private TopologyValidationError errorOf(Geometry member) {
    if (member.isEmpty()) {
      return null;
    }
    if (member instanceof Polygonal) {
      return errorOfPolygons(member);
    }
    if (member instanceof LinearRing ring) {
      TopologyValidationError error = errorOfRings(List.of(ring), new int[] {0, 1}, false);
      return error != null && error.getErrorType() == SELF_INTERSECTION
          ? new TopologyValidationError(RING_SELF_INTERSECTION, error.getCoordinate())
          : error;
    }
    if (member instanceof LineString line) {
      return errorOfLine(new FlatPaths(List.of(line)));
    }
    Coordinate point = member.getCoordinate();
    return isValid(point) ? null : error(INVALID_COORDINATE, point.x, point.y);
  }

  private static TopologyValidationError errorOfLine(FlatPaths line) {
    int notFinite = line.firstNotFinite();
    if (notFinite >= 0) {
      return error(INVALID_COORDINATE, line, notFinite);
    }
    for (int point = 1; point < line.starts[1]; point++) {
      if (!line.isSame(0, point)) {
        return null;
      }
    }
    return error(TOO_FEW_POINTS, line, 0);
  }

  private TopologyValidationError errorOfPolygons(Geometry polygons) {
    List<LinearRing> rings = new ArrayList<>();
    int[] polygonStarts = new int[polygons.getNumGeometries() + 1];
    for (int i = 1; i < polygonStarts.length; i++) {
      rings.addAll(Members.ringsOf((Polygon) polygons.getGeometryN(i - 1)));
      polygonStarts[i] = rings.size();
    }
    return errorOfRings(rings, polygonStarts, mayTouchItself);
  }

  private static TopologyValidationError errorOfRings(
      List<LinearRing> rings, int[] polygonStarts, boolean mayTouchItself) {
    FlatPaths flat = new FlatPaths(rings);
    int notFinite = flat.firstNotFinite();
    if (notFinite >= 0) {
      return error(INVALID_COORDINATE, flat, notFinite);
    }
    for (int ring = 0; ring < rings.size(); ring++) {
      int first = flat.starts[ring];
      if (first < flat.starts[ring + 1] && !flat.isSame(first, flat.starts[ring + 1] - 1)) {
        return error(RING_NOT_CLOSED, flat, first);
      }
    }
    Defect defect =
        PolygonRules.check(flat.xy, flat.starts, polygonStarts, mayTouchItself).orElse(null);
    return defect == null ? null : error(typeOf(defect.reason()), defect.x(), defect.y());
  }

  private static int typeOf(Reason reason) {
    return switch (reason) {
      case TOO_FEW_POINTS -> TOO_FEW_POINTS;
      case SELF_INTERSECTION -> SELF_INTERSECTION;
      case RING_SELF_INTERSECTION -> RING_SELF_INTERSECTION;
      case HOLE_OUTSIDE_SHELL -> HOLE_OUTSIDE_SHELL;
      case NESTED_HOLES -> NESTED_HOLES;
      case NESTED_SHELLS -> NESTED_SHELLS;
      case DISCONNECTED_INTERIOR -> DISCONNECTED_INTERIOR;
    };
  }

  private static TopologyValidationError error(int type, FlatPaths paths, int point) {
    return error(type, paths.xy[2 * point], paths.xy[2 * point + 1]);
  }

  private static TopologyValidationError error(int type, double x, double y) {
    return new TopologyValidationError(type, new Coordinate(x, y));
  }
}
