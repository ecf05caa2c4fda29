package org.plumbline.jts;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Planar;

/**
 * Polygon overlay on JTS geometries, with the guarantees of {@link Planar}: for any finite input it
 * ends, and the result is valid and right up to an ulp.
 *
 * <p>Polygonal operands give a {@code Polygon} or a {@code MultiPolygon}, and an empty {@code
 * Polygon} where they only touch. They need not be valid: each polygon is filled by the even-odd
 * rule, and a collection is their union. A result has the factory and the SRID of the first
 * operand, and its fixed precision model rounds every vertex. Input vertices keep Z and M; new ones
 * have NaN.
 *
 * <p>What is not supported, such as a point, and a coordinate that is NaN or infinite, throw {@link
 * IllegalArgumentException}.
 */
public final class Overlay {
  private Overlay() {}

  /** Returns what is in both. One of them may be lines, which are then clipped to the other. */
  public static Geometry intersection(Geometry a, Geometry b) {
    return like(a).intersection(a, b);
  }

  /** Returns what is in either. */
  public static Geometry union(Geometry a, Geometry b) {
    return like(a).union(a, b);
  }

  /** Returns what is in the first and not in the second. The first may be lines. */
  public static Geometry difference(Geometry a, Geometry b) {
    return like(a).difference(a, b);
  }

  /** Returns what is in exactly one. */
  public static Geometry symDifference(Geometry a, Geometry b) {
    return like(a).symDifference(a, b);
  }

  /** Returns the union of the polygons in a geometry, or {@link #node} if it has lines only. */
  public static Geometry union(Geometry geometry) {
    return like(geometry).union(geometry);
  }

  /** Returns what the rings of a geometry enclose by the even-odd rule. */
  public static Geometry repair(Geometry geometry) {
    return repair(geometry, FillRule.EVEN_ODD);
  }

  /** Returns what the rings of a geometry enclose by a rule. A closed line counts as a ring. */
  public static Geometry repair(Geometry geometry, FillRule rule) {
    return like(geometry).repair(geometry, rule);
  }

  /**
   * Returns the lines and rings of a geometry as a {@code MultiLineString} of distinct segments
   * that meet at their ends only.
   */
  public static Geometry node(Geometry geometry) {
    return like(geometry).node(geometry);
  }

  private static JtsPlanar like(Geometry geometry) {
    PrecisionModel precision = geometry.getPrecisionModel();
    if (precision.getType() == PrecisionModel.FLOATING_SINGLE) {
      throw new IllegalArgumentException("the precision model FLOATING_SINGLE is not supported");
    }
    return new JtsPlanar(
        precision.isFloating() ? Planar.onDoubles() : Planar.onGrid(precision.gridSize()));
  }
}
