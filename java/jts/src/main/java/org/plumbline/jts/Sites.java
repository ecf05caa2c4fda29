package org.plumbline.jts;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The sites of a builder, and the tolerance by which it thins them. */
final class Sites {
  private Coordinate[] given = new Coordinate[0];
  private double tolerance;

  static List<Coordinate> verticesOf(Geometry geometry) {
    return geometry == null ? List.of() : Arrays.asList(geometry.getCoordinates());
  }

  static double[] flat(Coordinate[] points) {
    double[] xy = new double[2 * points.length];
    for (int i = 0; i < points.length; i++) {
      xy[2 * i] = points[i].x;
      xy[2 * i + 1] = points[i].y;
    }
    return xy;
  }

  static double largestCoordinate(Envelope box) {
    return Math.max(
        Math.max(box.getMaxX(), -box.getMinX()), Math.max(box.getMaxY(), -box.getMinY()));
  }

  void set(Collection<? extends Coordinate> coordinates) {
    Coordinate[] copies = CoordinateArrays.copyDeep(coordinates.toArray(new Coordinate[0]));
    for (int i = 0; i < copies.length; i++) {
      if (!copies[i].isValid()) {
        throw new IllegalArgumentException(
            "site " + i + " has an X or Y that is NaN or infinite: " + copies[i]);
      }
    }
    given = copies;
  }

  void setTolerance(double tolerance) {
    if (!(tolerance >= 0)) {
      throw new IllegalArgumentException("the tolerance must be 0 or more, but is " + tolerance);
    }
    this.tolerance = tolerance;
  }

  double tolerance() {
    return tolerance;
  }

  Coordinate[] thinned() {
    return tolerance > 0 ? Thinning.thin(given, tolerance) : given;
  }
}
