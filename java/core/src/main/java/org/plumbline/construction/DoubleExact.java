package org.plumbline.construction;

import java.math.BigInteger;
import java.util.Optional;
import org.plumbline.Point2;
import org.plumbline.Point3;

/** The constructions on finite doubles, in integers with one rounding at the end. */
public final class DoubleExact {
  private DoubleExact() {}

  /** The intersection of the lines pq and rs, unless they are parallel. */
  public static Optional<Point2> intersection(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    Scale scale = new Scale(px, py, qx, qy, rx, ry, sx, sy);
    BigInteger ux = scale.difference(qx, px);
    BigInteger uy = scale.difference(qy, py);
    BigInteger vx = scale.difference(sx, rx);
    BigInteger vy = scale.difference(sy, ry);
    BigInteger denominator = BigVectors.cross(ux, uy, vx, vy);
    if (denominator.signum() == 0) {
      return Optional.empty();
    }
    BigInteger along = BigVectors.cross(scale.difference(rx, px), scale.difference(ry, py), vx, vy);
    return Optional.of(
        new Point2(
            scale.round(px, ux.multiply(along), denominator),
            scale.round(py, uy.multiply(along), denominator)));
  }

  /** The circumcenter of a, b and c, unless they are collinear. */
  public static Optional<Point2> circumcenter2d(
      double ax, double ay, double bx, double by, double cx, double cy) {
    Scale scale = new Scale(ax, ay, bx, by, cx, cy);
    BigInteger qx = scale.difference(bx, ax);
    BigInteger qy = scale.difference(by, ay);
    BigInteger rx = scale.difference(cx, ax);
    BigInteger ry = scale.difference(cy, ay);
    BigInteger denominator = BigVectors.cross(qx, qy, rx, ry).shiftLeft(1);
    if (denominator.signum() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Point2(
            scale.round(ax, BigVectors.centerNumerator2d(0, qx, qy, rx, ry), denominator),
            scale.round(ay, BigVectors.centerNumerator2d(1, qx, qy, rx, ry), denominator)));
  }

  /** The circumcenter of a, b, c and d, unless they are coplanar. */
  public static Optional<Point3> circumcenter3d(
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
    Scale scale = new Scale(ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
    BigInteger qx = scale.difference(bx, ax);
    BigInteger qy = scale.difference(by, ay);
    BigInteger qz = scale.difference(bz, az);
    BigInteger rx = scale.difference(cx, ax);
    BigInteger ry = scale.difference(cy, ay);
    BigInteger rz = scale.difference(cz, az);
    BigInteger sx = scale.difference(dx, ax);
    BigInteger sy = scale.difference(dy, ay);
    BigInteger sz = scale.difference(dz, az);
    BigInteger denominator =
        BigVectors.determinant(qx, qy, qz, rx, ry, rz, sx, sy, sz).shiftLeft(1);
    if (denominator.signum() == 0) {
      return Optional.empty();
    }
    BigInteger x = BigVectors.centerNumerator3d(0, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    BigInteger y = BigVectors.centerNumerator3d(1, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    BigInteger z = BigVectors.centerNumerator3d(2, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    return Optional.of(
        new Point3(
            scale.round(ax, x, denominator),
            scale.round(ay, y, denominator),
            scale.round(az, z, denominator)));
  }
}
