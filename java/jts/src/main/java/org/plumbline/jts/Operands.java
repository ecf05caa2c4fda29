package org.plumbline.jts;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.support.Capacity;

/** Copies geometries, once, into the indexed form that relations work on. */
final class Operands {
  private Operands() {}

  /**
   * Returns the indexed points of a geometry.
   *
   * @throws IllegalArgumentException if an X or Y is not finite
   */
  static Operand of(Geometry geometry) {
    return new Parts(geometry).operand();
  }

  /** From the sequences of the rings, the lines and the points, of which none is empty. */
  static Operand of(List<CoordinateSequence> paths, int[] polygonStarts, int lines) {
    int[] starts = new int[paths.size() + 1];
    for (int i = 0; i < paths.size(); i++) {
      starts[i + 1] = Capacity.require((long) starts[i] + Math.max(2, paths.get(i).size()));
    }
    double[] xy = new double[2 * starts[paths.size()]];
    for (int i = 0; i < paths.size(); i++) {
      copy(paths.get(i), xy, 2 * starts[i]);
    }
    return new Operand(xy, starts, polygonStarts, lines);
  }

  private static void copy(CoordinateSequence path, double[] xy, int start) {
    int at = start;
    if (path instanceof CoordinateArraySequence) {
      for (Coordinate vertex : path.toCoordinateArray()) {
        xy[at++] = vertex.x;
        xy[at++] = vertex.y;
      }
    } else {
      for (int i = 0; i < path.size(); i++) {
        xy[at++] = path.getX(i);
        xy[at++] = path.getY(i);
      }
    }
    if (path.size() == 1) {
      System.arraycopy(xy, start, xy, at, 2);
    }
  }
}
