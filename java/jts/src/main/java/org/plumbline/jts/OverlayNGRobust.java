package org.plumbline.jts;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.plumbline.planar.Operation;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Shape;

/**
 * In place of JTS's class of this name, with the guarantees of {@link Planar}: nothing is snapped
 * or tried again, and no {@code TopologyException} is thrown.
 *
 * <p>As in JTS, polygons that touch give lines and points, an empty result has the dimension that
 * the operation would give, shells run clockwise, and Z is interpolated at new vertices. A result
 * has the factory, the SRID and the precision model of the first operand. Unlike there, operands
 * may be invalid or mixed, and mean what they do in {@link Overlay}.
 *
 * <p>An X or Y that is NaN or infinite throws {@link IllegalArgumentException}.
 */
public final class OverlayNGRobust {
  private OverlayNGRobust() {}

  /**
   * Combines two geometries.
   *
   * @param opCode {@link OverlayNG#INTERSECTION}, {@link OverlayNG#UNION}, {@link
   *     OverlayNG#DIFFERENCE} or {@link OverlayNG#SYMDIFFERENCE}
   */
  public static Geometry overlay(Geometry geom0, Geometry geom1, int opCode) {
    Operation operation =
        switch (opCode) {
          case OverlayNG.INTERSECTION -> Operation.INTERSECTION;
          case OverlayNG.UNION -> Operation.UNION;
          case OverlayNG.DIFFERENCE -> Operation.DIFFERENCE;
          case OverlayNG.SYMDIFFERENCE -> Operation.SYM_DIFFERENCE;
          default ->
              throw new IllegalArgumentException("there is no operation with the code " + opCode);
        };
    Planar planar = JtsPlanar.roundingOf(geom0);
    boolean isIntersection = operation == Operation.INTERSECTION;
    int dimensionIfEmpty = JtsPlanar.dimensionIfEmpty(geom0, geom1, operation);
    if (isIntersection && Shortcuts.areApart(geom0, geom1, planar)) {
      return Assembly.empty(geom0, dimensionIfEmpty);
    }
    Parts first = new Parts(geom0);
    Parts second = new Parts(geom1);
    Shape result =
        (isIntersection ? Shortcuts.pointInArea(geom0, geom1, planar) : Optional.<Shape>empty())
            .orElseGet(() -> planar.overlayWithContacts(first.shape(), second.shape(), operation));
    if (result.isEmpty()) {
      return Assembly.empty(geom0, dimensionIfEmpty);
    }
    Ordinates ordinates = new Ordinates(List.of(first, second), planar);
    return new Assembly(geom0, List.of(ordinates), Assembly.Style.LIKE_JTS)
        .shape(result, dimensionIfEmpty);
  }

  /** Returns the union of the parts of a geometry. */
  public static Geometry union(Geometry geom) {
    return overlay(geom, geom.getFactory().createGeometryCollection(), OverlayNG.UNION);
  }

  /** Returns the union of some geometries, or null if there are none. */
  public static Geometry union(Collection<Geometry> geoms) {
    return union(geoms, null);
  }

  /** Returns the union of some geometries, made by a factory; if that is null, by the first's. */
  public static Geometry union(Collection<Geometry> geoms, GeometryFactory geomFact) {
    if (geoms.isEmpty()) {
      return geomFact == null ? null : geomFact.createGeometryCollection();
    }
    Geometry first = geoms.iterator().next();
    GeometryFactory factory = geomFact == null ? first.getFactory() : geomFact;
    Geometry all = factory.createGeometryCollection(geoms.toArray(new Geometry[0]));
    all.setSRID(geomFact == null ? first.getSRID() : geomFact.getSRID());
    return union(all);
  }
}
