package org.plumbline.jts;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.relate.ShapeOperands;

/**
 * Locates points in polygons exactly and with an index, in place of JTS's class of this name. The
 * answers are those of {@link PointInAreaLocator}. An instance is immutable, and any thread may use
 * it.
 */
public final class IndexedPointInAreaLocator implements PointOnGeometryLocator, Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Not transient: serializers that copy fields must not drop it.
  private final Operand area;

  /**
   * Copies and indexes the polygons of a geometry. As in JTS, a closed line counts as a polygon,
   * and other lines and points are left out.
   *
   * @throws IllegalArgumentException if an X or Y is not finite
   */
  public IndexedPointInAreaLocator(Geometry area) {
    this(new Parts(area).enclosed());
  }

  IndexedPointInAreaLocator(Operand area) {
    this.area = area;
  }

  /**
   * Returns {@link Location#INTERIOR}, {@link Location#BOUNDARY} or {@link Location#EXTERIOR}.
   *
   * @throws IllegalArgumentException if the X or Y of the point is not finite
   */
  @Override
  public int locate(Coordinate point) {
    Operand.requireFinite(point.x, point.y);
    return area.locateInArea(point.x, point.y);
  }

  private Object writeReplace() {
    return new SerialForms.OfLocator(ShapeOperands.toShape(area));
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a locator is read through its serial form");
  }
}
