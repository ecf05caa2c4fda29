package org.plumbline.bench.predicate;

/** The predicates in plain doubles, as fast as they can be written: the sign takes no branch. */
public final class Naive {
  private Naive() {}

  public static int sign(double value) {
    return Long.signum(Double.doubleToRawLongBits(value + 0.0));
  }

  public static int orient2d(double px, double py, double qx, double qy, double rx, double ry) {
    return sign((qx - px) * (ry - py) - (qy - py) * (rx - px));
  }

  static int incircle(
      double px, double py, double qx, double qy, double rx, double ry, double tx, double ty) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double cx = tx - px;
    double cy = ty - py;
    return sign(
        determinant(
            bx, by, bx * bx + by * by, ax, ay, ax * ax + ay * ay, cx, cy, cx * cx + cy * cy));
  }

  public static int orient3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz) {
    return sign(
        determinant(
            qx - px, qy - py, qz - pz, rx - px, ry - py, rz - pz, sx - px, sy - py, sz - pz));
  }

  public static int insphere(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
    return sign(
        lifted(
            qx - px, qy - py, qz - pz, rx - px, ry - py, rz - pz, sx - px, sy - py, sz - pz,
            tx - px, ty - py, tz - pz));
  }

  /** Expands along the last row, so that a loop over the last point computes the minors once. */
  public static double determinant(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz) {
    return cx * (ay * bz - az * by) - cy * (ax * bz - az * bx) + cz * (ax * by - ay * bx);
  }

  /** A method of its own, like the filter's, so that both are small enough to be inlined. */
  private static double lifted(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double dx,
      double dy,
      double dz) {
    double ab = ax * by - ay * bx;
    double ac = ax * cy - ay * cx;
    double ad = ax * dy - ay * dx;
    double bc = bx * cy - by * cx;
    double bd = bx * dy - by * dx;
    double cd = cx * dy - cy * dx;
    return ((ax * ax + ay * ay + az * az) * (bz * cd - cz * bd + dz * bc)
            - (bx * bx + by * by + bz * bz) * (az * cd - cz * ad + dz * ac))
        + ((cx * cx + cy * cy + cz * cz) * (az * bd - bz * ad + dz * ab)
            - (dx * dx + dy * dy + dz * dz) * (az * bc - bz * ac + cz * ab));
  }

  /** Slower for one call, but a loop over the last point computes the minors once. */
  static int insphereForLoops(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
    return sign(
        liftedByLastRow(
            qx - px, qy - py, qz - pz, rx - px, ry - py, rz - pz, sx - px, sy - py, sz - pz,
            tx - px, ty - py, tz - pz));
  }

  private static double liftedByLastRow(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double dx,
      double dy,
      double dz) {
    double al = ax * ax + ay * ay + az * az;
    double bl = bx * bx + by * by + bz * bz;
    double cl = cx * cx + cy * cy + cz * cz;
    double dl = dx * dx + dy * dy + dz * dz;
    return (dx * determinant(ay, az, al, by, bz, bl, cy, cz, cl)
            - dy * determinant(ax, az, al, bx, bz, bl, cx, cz, cl))
        + (dz * determinant(ax, ay, al, bx, by, bl, cx, cy, cl)
            - dl * determinant(ax, ay, az, bx, by, bz, cx, cy, cz));
  }
}
