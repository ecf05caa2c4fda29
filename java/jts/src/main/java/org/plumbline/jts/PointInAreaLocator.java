package org.plumbline.jts;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.plumbline.Rings;
import org.plumbline.planar.Polygons;

/**
 * Locates points in polygons exactly, in place of JTS's {@code SimplePointInAreaLocator}.
 *
 * <p>A polygon is what its rings enclose by the even-odd rule, so it need not be valid. Of several
 * polygons, a point is in the interior if it is in that of any, and else on the boundary if it is
 * on any ring. There is no index: a query reads each ring whose envelope holds the point. For many
 * points use {@link IndexedPointInAreaLocator}. An instance is immutable, and any thread may use
 * it.
 */
public final class PointInAreaLocator implements PointOnGeometryLocator {
  private final Ring[][] polygons;

  /**
   * Copies the polygons of a geometry.
   *
   * @throws IllegalArgumentException if it has a point or a line, or an X or Y that is not finite
   */
  public PointInAreaLocator(Geometry area) {
    Polygons flat = JtsShapes.toPolygons(area);
    polygons = new Ring[flat.count()][];
    Arrays.setAll(
        polygons,
        polygon ->
            IntStream.range(0, flat.ringCount(polygon))
                .mapToObj(ring -> new Ring(flat.ring(polygon, ring)))
                .toArray(Ring[]::new));
  }

  /**
   * Returns {@link Location#INTERIOR}, {@link Location#BOUNDARY} or {@link Location#EXTERIOR}.
   *
   * @throws IllegalArgumentException if the X or Y of the point is not finite
   */
  @Override
  public int locate(Coordinate point) {
    if (!Double.isFinite(point.x) || !Double.isFinite(point.y)) {
      throw new IllegalArgumentException(
          (Double.isFinite(point.x) ? "y" : "x") + " is NaN or infinite");
    }
    int found = Location.EXTERIOR;
    for (int i = 0; i < polygons.length && found != Location.INTERIOR; i++) {
      // JTS numbers the interior, the boundary and the exterior in this order.
      found = Math.min(found, locateIn(polygons[i], point.x, point.y));
    }
    return found;
  }

  private static int locateIn(Ring[] rings, double x, double y) {
    int sum = 0;
    for (Ring ring : rings) {
      if (ring.envelope.covers(x, y)) {
        OptionalInt winding = Rings.windingNumber(ring.xy, x, y);
        if (winding.isEmpty()) {
          return Location.BOUNDARY;
        }
        sum += winding.getAsInt();
      }
    }
    // INTERIOR is 0. A branch here would be mispredicted as often as not.
    return (~sum & 1) * Location.EXTERIOR;
  }

  private static final class Ring {
    final double[] xy;
    final Envelope envelope = new Envelope();

    Ring(double[] xy) {
      this.xy = xy;
      for (int i = 0; i < xy.length; i += 2) {
        envelope.expandToInclude(xy[i], xy[i + 1]);
      }
    }
  }
}
