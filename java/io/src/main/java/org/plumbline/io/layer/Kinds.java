package org.plumbline.io.layer;

import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Geometry;

/** Tests of what a row's geometry is made of. They throw IllegalArgumentException. */
public final class Kinds {
  private Kinds() {}

  public static void requirePolygons(Row row) {
    require(row, dimension -> dimension == 2, "only polygons can be used here");
  }

  /** Refuses the first part that has another dimension, and says why. */
  public static void require(Row row, IntPredicate dimensions, String reason) {
    if (row.geometry() != null) {
      for (Geometry part : Geometries.simplePartsOf(row.geometry())) {
        if (!dimensions.test(part.getDimension())) {
          throw new IllegalArgumentException(
              "it has a " + Geometries.typeOf(part) + ", but " + reason);
        }
      }
    }
  }
}
