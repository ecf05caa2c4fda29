package org.plumbline.jts;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Operation;
import org.plumbline.planar.Planar;

/**
 * Overlay on JTS geometries, with the guarantees of {@link Planar}: for any finite input it ends,
 * and the result is valid and right up to an ulp.
 *
 * <p>Polygonal operands give a {@code Polygon} or a {@code MultiPolygon}, and an empty {@code
 * Polygon} where they only touch. They need not be valid: each polygon is filled by the even-odd
 * rule, and a collection is their union. Lines and points may be mixed in, as in {@link
 * Planar#overlay}. A result has the factory and the SRID of the first operand, and its precision
 * model rounds every vertex. Input vertices keep Z and M; new ones have NaN. {@link
 * OverlayNGRobust} follows JTS in all of this instead.
 *
 * <p>A coordinate that is NaN or infinite throws {@link IllegalArgumentException}.
 */
public final class Overlay {
  private Overlay() {}

  /** Returns what is in both. Lines that are clipped by polygons keep their order and direction. */
  public static Geometry intersection(Geometry a, Geometry b) {
    return like(a).intersection(a, b);
  }

  /** Returns what is in either. */
  public static Geometry union(Geometry a, Geometry b) {
    return like(a).union(a, b);
  }

  /** Returns what is in the first and not in the second. */
  public static Geometry difference(Geometry a, Geometry b) {
    return like(a).difference(a, b);
  }

  /** Returns what is in exactly one. */
  public static Geometry symDifference(Geometry a, Geometry b) {
    return like(a).symDifference(a, b);
  }

  /** Returns the union of the parts of a geometry, or {@link #node} if it has lines only. */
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

  /**
   * Returns the result of a Boolean operation on polygons, with the proved checker's verdict on the
   * X and Y that it and the operands have now. {@link Checked} says what that means.
   *
   * @throws IllegalArgumentException if there is a line or a point, which cannot be certified
   */
  public static Checked<Geometry> certifyOverlay(Geometry a, Geometry b, Operation operation) {
    return like(a).certifyOverlay(a, b, operation);
  }

  /** As {@link #certifyOverlay}, for {@link #union(Geometry)}. */
  public static Checked<Geometry> certifyUnion(Geometry geometry) {
    return like(geometry).certifyUnion(geometry);
  }

  /** As {@link #certifyOverlay}, for {@link #repair}. A closed line counts as a ring. */
  public static Checked<Geometry> certifyRepair(Geometry geometry, FillRule rule) {
    return like(geometry).certifyRepair(geometry, rule);
  }

  /**
   * As {@link #certifyOverlay}, for the union of the parts of each geometry. All are noded
   * together, in the precision model of the first, as in {@link Planar#certifyDissolve}.
   */
  public static Checked<List<Geometry>> certifyDissolve(List<? extends Geometry> groups) {
    return like(JtsLayers.modelOf(List.of(groups))).certifyDissolve(groups);
  }

  /** Nodes layers together, in the precision model of the first of their features. */
  public static JtsLayers layers(List<? extends List<? extends Geometry>> layers) {
    return like(JtsLayers.modelOf(layers)).layers(layers);
  }

  private static JtsPlanar like(Geometry geometry) {
    return new JtsPlanar(JtsPlanar.roundingOf(geometry));
  }
}
