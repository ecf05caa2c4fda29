package org.plumbline.jts;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.GeometryLocation;
import org.plumbline.planar.distance.Nearest;
import org.plumbline.planar.distance.Within;

/**
 * Distances between the real point sets of geometries, by X and Y, in place of JTS's class of this
 * name. A polygon is what its rings enclose by the even-odd rule, so it need not be valid.
 *
 * <p>A computation throws {@link IllegalArgumentException} if it meets an X or Y that is not
 * finite.
 */
public final class DistanceOp {
  private final Geometry a;
  private final Geometry b;
  private final double terminateDistance;
  private Nearest nearest;

  /** Prepares to find the nearest points of two geometries. */
  public DistanceOp(Geometry a, Geometry b) {
    this(a, b, 0);
  }

  /** The same, but the search may end at any pair that is within a distance. */
  public DistanceOp(Geometry a, Geometry b, double terminateDistance) {
    this.a = Objects.requireNonNull(a, "a");
    this.b = Objects.requireNonNull(b, "b");
    this.terminateDistance = terminateDistance;
  }

  /**
   * Returns exactly whether some point of one geometry is at most this far from some point of the
   * other. So it is false for an empty geometry, and for a negative distance.
   *
   * @throws IllegalArgumentException if the distance is NaN
   */
  public static boolean isWithinDistance(Geometry a, Geometry b, double distance) {
    return !areFartherApart(Subject.envelopeOf(a), Subject.envelopeOf(b), distance)
        && Within.test(Operands.of(a), Operands.of(b), distance);
  }

  /** Rounding is monotone, so a difference that exceeds the distance also does so unrounded. */
  private static boolean areFartherApart(Envelope a, Envelope b, double distance) {
    return Math.max(a.getMinX() - b.getMaxX(), b.getMinX() - a.getMaxX()) > distance
        || Math.max(a.getMinY() - b.getMaxY(), b.getMinY() - a.getMaxY()) > distance;
  }

  /** Returns the {@link #distance()} of two geometries. */
  public static double distance(Geometry a, Geometry b) {
    return new DistanceOp(a, b).distance();
  }

  /**
   * Returns the double nearest to the least distance, with ties to even. If it was rounded down,
   * the geometries are not within it. As in JTS, it is 0 if one is empty.
   */
  public double distance() {
    return hasPair() ? nearest().distance() : 0;
  }

  /** Returns the {@link #nearestPoints()} of two geometries. */
  public static Coordinate[] nearestPoints(Geometry a, Geometry b) {
    return new DistanceOp(a, b).nearestPoints();
  }

  /**
   * Returns a point of each geometry, without Z, or null if one is empty. They are exactly nearest
   * before each coordinate is rounded to the nearest double.
   */
  public Coordinate[] nearestPoints() {
    return hasPair()
        ? new Coordinate[] {point(nearest().place(0)), point(nearest().place(1))}
        : null;
  }

  /** Returns the same points with the parts that they are on, or null if a geometry is empty. */
  public GeometryLocation[] nearestLocations() {
    return hasPair()
        ? new GeometryLocation[] {location(a, nearest().place(0)), location(b, nearest().place(1))}
        : null;
  }

  private boolean hasPair() {
    return !a.isEmpty() && !b.isEmpty();
  }

  private Nearest nearest() {
    if (nearest == null) {
      nearest = Nearest.of(Operands.of(a), Operands.of(b), terminateDistance);
    }
    return nearest;
  }

  private static Coordinate point(Nearest.Place place) {
    return new Coordinate(place.x(), place.y());
  }

  private static GeometryLocation location(Geometry geometry, Nearest.Place place) {
    List<Geometry> members = Members.of(geometry, collection -> false);
    Stream<Geometry> polygons = members.stream().filter(Polygon.class::isInstance);
    if (place.path() == Nearest.INSIDE) {
      Geometry around =
          polygons
              .filter(one -> Operands.of(one).covers(place.x(), place.y()))
              .findFirst()
              .orElseThrow();
      return new GeometryLocation(around, point(place));
    }
    // The paths of an operand are its rings, its lines and its points.
    Stream<Geometry> others =
        Stream.concat(
            members.stream().filter(LineString.class::isInstance),
            members.stream().filter(Point.class::isInstance));
    Geometry path =
        Stream.concat(polygons.flatMap(one -> Members.ringsOf((Polygon) one).stream()), others)
            .filter(part -> !part.isEmpty())
            .skip(place.path())
            .findFirst()
            .orElseThrow();
    return new GeometryLocation(path, place.edge(), point(place));
  }
}
