package org.plumbline.planar;

import java.util.Optional;
import org.plumbline.planar.validity.PolygonRules;
import org.plumbline.planar.validity.Simplicity;

/**
 * Exact tests of the OGC rules, for all finite doubles, in O(n log n). Repeated points, empty rings
 * and the direction of a ring do not matter.
 */
public final class Validity {
  private Validity() {}

  /** The rule that is broken. */
  public enum Reason {
    /** A ring has fewer than three edges with a length. The place is its first vertex. */
    TOO_FEW_POINTS,
    /** Edges cross or overlap, or rings cross at a vertex; or lines are not simple. */
    SELF_INTERSECTION,
    /** A vertex of a ring lies on another part of the same ring. */
    RING_SELF_INTERSECTION,
    /** A hole is not inside its shell. The place is its first vertex. */
    HOLE_OUTSIDE_SHELL,
    /** A hole is inside another of its polygon. The place is its first vertex. */
    NESTED_HOLES,
    /** A shell is inside another polygon. The place is its first vertex. */
    NESTED_SHELLS,
    /** Rings that touch cut a polygon's interior apart. The place is between two parts. */
    DISCONNECTED_INTERIOR
  }

  /**
   * A broken rule, at a given vertex or at the doubles nearest to a crossing.
   *
   * @param reason the rule
   * @param x the x of the place
   * @param y the y of the place
   */
  public record Defect(Reason reason, double x, double y) {}

  /**
   * Returns a defect of polygons, taken as one multipolygon, or nothing if they are valid. The
   * first ring of each is its shell.
   */
  public static Optional<Defect> defect(Polygons polygons) {
    return PolygonRules.check(polygons.xy, polygons.ringStarts, polygons.polygonStarts, false);
  }

  /**
   * Returns a place where lines meet themselves or each other, or nothing if they are simple. A
   * line may be closed, and open lines may share their ends.
   */
  public static Optional<Defect> selfIntersection(Polylines lines) {
    double[] place = Simplicity.ofLines(lines.xy, lines.starts, false, false);
    return place.length == 0
        ? Optional.empty()
        : Optional.of(new Defect(Reason.SELF_INTERSECTION, place[0], place[1]));
  }
}
