package org.plumbline.jts;

import java.io.InvalidObjectException;
import java.io.Serializable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.planar.Shape;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.relate.ShapeOperands;

/**
 * What is stored of this package's classes. These names and fields are a stored format. The shape
 * brings the version and the checksum, and the index is built again from it.
 */
final class SerialForms {
  private SerialForms() {}

  record OfLocator(Shape shape) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      require(shape != null && shape.equals(Shape.of(shape.polygons())), "locator");
      return new IndexedPointInAreaLocator(ShapeOperands.toOperand(shape));
    }
  }

  /** The geometry is only handed back. No answer depends on it. */
  record OfPrepared(Shape shape, Geometry geometry) implements Serializable {
    static OfPrepared of(Operand operand, Geometry geometry) {
      return new OfPrepared(ShapeOperands.toShape(operand), geometry);
    }

    private Object readResolve() throws InvalidObjectException {
      require(shape != null && geometry != null, "prepared geometry");
      return new Prepared(geometry, ShapeOperands.toOperand(shape));
    }
  }

  private static void require(boolean isWhole, String kind) throws InvalidObjectException {
    if (!isWhole) {
      throw new InvalidObjectException("the stored " + kind + " is damaged");
    }
  }
}
