package org.plumbline.bench.solid;

/** The formulas of the predicates that the test of two triangles calls, in plain doubles. */
public final class PlainPredicates {
  private PlainPredicates() {}

  public static int orient2d(double px, double py, double qx, double qy, double rx, double ry) {
    return sign((qx - px) * (ry - py) - (qy - py) * (rx - px));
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
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    return sign(
        (sx - px) * (ay * bz - az * by)
            + (sy - py) * (az * bx - ax * bz)
            + (sz - pz) * (ax * by - ay * bx));
  }

  private static int sign(double value) {
    return (value > 0 ? 1 : 0) - (value < 0 ? 1 : 0);
  }
}
