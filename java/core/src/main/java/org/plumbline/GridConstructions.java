package org.plumbline;

import java.util.Optional;
import org.plumbline.construction.Grid;
import org.plumbline.construction.Points;
import org.plumbline.construction.Segments;

/**
 * Constructions on the integer grid. Each coordinate of a result is the integer nearest to its
 * exact value, and the even one in a tie, for all {@code int} arguments. A result therefore does
 * not depend on the order of the points.
 *
 * <p>Every {@code int} is a {@code double}, so {@link Constructions#segmentRelation} and {@link
 * Constructions#segmentOverlap} serve grid segments too.
 */
public final class GridConstructions {
  private GridConstructions() {}

  /**
   * Returns the grid point nearest to the intersection of the closed segments pq and rs.
   *
   * @return empty unless the segments have exactly one common point
   */
  public static Optional<GridPoint2> segmentIntersection(
      int px, int py, int qx, int qy, int rx, int ry, int sx, int sy) {
    long x = Grid.intersection(0, px, py, qx, qy, rx, ry, sx, sy);
    if (x == Grid.NONE) {
      return Segments.gridContact(px, py, qx, qy, rx, ry, sx, sy);
    }
    return Optional.of(Points.onGrid2(x, Grid.intersection(1, px, py, qx, qy, rx, ry, sx, sy)));
  }

  /**
   * Returns the grid point nearest to the center of the circle through p, q and r.
   *
   * @return empty if the points are collinear, which includes repeated points
   * @throws IllegalArgumentException if a coordinate of the result exceeds {@link Long#MAX_VALUE}
   *     in magnitude
   */
  public static Optional<GridPoint2> circumcenter2d(
      int px, int py, int qx, int qy, int rx, int ry) {
    long x = Grid.circumcenter2d(0, px, py, qx, qy, rx, ry);
    if (x == Grid.NONE) {
      return Optional.empty();
    }
    return Optional.of(Points.onGrid2(x, Grid.circumcenter2d(1, px, py, qx, qy, rx, ry)));
  }

  /**
   * Returns the grid point nearest to the center of the sphere through p, q, r and s.
   *
   * @return empty if the points are coplanar, which includes repeated points
   * @throws IllegalArgumentException if a coordinate of the result exceeds {@link Long#MAX_VALUE}
   *     in magnitude
   */
  public static Optional<GridPoint3> circumcenter3d(
      int px,
      int py,
      int pz,
      int qx,
      int qy,
      int qz,
      int rx,
      int ry,
      int rz,
      int sx,
      int sy,
      int sz) {
    long x = Grid.circumcenter3d(0, px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (x == Grid.NONE) {
      return Optional.empty();
    }
    long y = Grid.circumcenter3d(1, px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    long z = Grid.circumcenter3d(2, px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    return Optional.of(Points.onGrid3(x, y, z));
  }
}
