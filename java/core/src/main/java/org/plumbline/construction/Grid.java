package org.plumbline.construction;

/**
 * One coordinate of each grid construction, for all int arguments: {@link GridQuickFilter}, then
 * {@link GridFilter}, then {@link GridExact}. The theorems of coq/Theory/Theorems/Grid.v are about
 * the three public methods.
 *
 * <p>When a caller asks for every axis in turn, the JIT compiler shares their common work.
 */
public final class Grid {
  /** The result for input that defines no point. No coordinate has this value. */
  public static final long NONE = GridFilter.NONE;

  private Grid() {}

  /** The rounded intersection of segments pq and rs; {@link #NONE} if parallel or disjoint. */
  public static long intersection(
      int axis, int px, int py, int qx, int qy, int rx, int ry, int sx, int sy) {
    long result = GridQuickFilter.intersection(axis, px, py, qx, qy, rx, ry, sx, sy);
    return result != GridFilter.UNCERTAIN
        ? result
        : intersectionSlowPath(axis, px, py, qx, qy, rx, ry, sx, sy);
  }

  private static long intersectionSlowPath(
      int axis, int px, int py, int qx, int qy, int rx, int ry, int sx, int sy) {
    long ux = (long) qx - px;
    long uy = (long) qy - py;
    long vx = (long) sx - rx;
    long vy = (long) sy - ry;
    long wx = (long) rx - px;
    long wy = (long) ry - py;
    long origin = LongVectors.component2d(axis, px, py);
    long result = GridFilter.intersection(axis, origin, ux, uy, vx, vy, wx, wy);
    return result != GridFilter.UNCERTAIN
        ? result
        : GridExact.intersection(axis, origin, ux, uy, vx, vy, wx, wy);
  }

  /** The rounded circumcenter of a, b and c; {@link #NONE} if they are collinear. */
  public static long circumcenter2d(int axis, int ax, int ay, int bx, int by, int cx, int cy) {
    long result = GridQuickFilter.circumcenter2d(axis, ax, ay, bx, by, cx, cy);
    return result != GridFilter.UNCERTAIN
        ? result
        : circumcenter2dSlowPath(axis, ax, ay, bx, by, cx, cy);
  }

  private static long circumcenter2dSlowPath(
      int axis, int ax, int ay, int bx, int by, int cx, int cy) {
    long qx = (long) bx - ax;
    long qy = (long) by - ay;
    long rx = (long) cx - ax;
    long ry = (long) cy - ay;
    long origin = LongVectors.component2d(axis, ax, ay);
    long result = GridFilter.circumcenter2d(axis, origin, qx, qy, rx, ry);
    return result != GridFilter.UNCERTAIN
        ? result
        : GridExact.circumcenter2d(axis, origin, qx, qy, rx, ry);
  }

  /** The rounded circumcenter of a, b, c and d; {@link #NONE} if they are coplanar. */
  public static long circumcenter3d(
      int axis,
      int ax,
      int ay,
      int az,
      int bx,
      int by,
      int bz,
      int cx,
      int cy,
      int cz,
      int dx,
      int dy,
      int dz) {
    long result =
        GridQuickFilter.circumcenter3d(axis, ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
    return result != GridFilter.UNCERTAIN
        ? result
        : circumcenter3dSlowPath(axis, ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
  }

  private static long circumcenter3dSlowPath(
      int axis,
      int ax,
      int ay,
      int az,
      int bx,
      int by,
      int bz,
      int cx,
      int cy,
      int cz,
      int dx,
      int dy,
      int dz) {
    long qx = (long) bx - ax;
    long qy = (long) by - ay;
    long qz = (long) bz - az;
    long rx = (long) cx - ax;
    long ry = (long) cy - ay;
    long rz = (long) cz - az;
    long sx = (long) dx - ax;
    long sy = (long) dy - ay;
    long sz = (long) dz - az;
    long origin = LongVectors.component3d(axis, ax, ay, az);
    long result = GridFilter.circumcenter3d(axis, origin, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    return result != GridFilter.UNCERTAIN
        ? result
        : GridExact.circumcenter3d(axis, origin, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }
}
