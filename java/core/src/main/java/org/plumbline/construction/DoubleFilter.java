package org.plumbline.construction;

import static org.plumbline.construction.Compensated.cross;
import static org.plumbline.construction.Compensated.difference;
import static org.plumbline.construction.Compensated.round;

import org.plumbline.Point2;
import org.plumbline.Point3;

/**
 * The constructions on doubles in {@link Compensated} arithmetic. Each returns the correctly
 * rounded point, or null if that is uncertain, as it always is for degenerate or non-finite input.
 */
public final class DoubleFilter {
  private DoubleFilter() {}

  /** The intersection of the lines pq and rs. */
  public static Point2 intersection(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    Compensated ux = difference(qx, px);
    Compensated uy = difference(qy, py);
    Compensated vx = difference(sx, rx);
    Compensated vy = difference(sy, ry);
    Compensated along = cross(difference(rx, px), difference(ry, py), vx, vy);
    Compensated denominator = cross(ux, uy, vx, vy);
    double x = round(px, ux.times(along), denominator);
    double y = round(py, uy.times(along), denominator);
    // No enclosure can certify a zero, which is what clipping against an axis gives. One certified
    // coordinate shows that the input is finite and that the lines cross.
    if (Double.isNaN(x)) {
      return Double.isNaN(y) || !(isOnAxis(px, qx) || isOnAxis(rx, sx)) ? null : new Point2(0, y);
    }
    if (Double.isNaN(y)) {
      return isOnAxis(py, qy) || isOnAxis(ry, sy) ? new Point2(x, 0) : null;
    }
    return new Point2(x, y);
  }

  /** The circumcenter of a, b and c. */
  public static Point2 circumcenter2d(
      double ax, double ay, double bx, double by, double cx, double cy) {
    Compensated qx = difference(bx, ax);
    Compensated qy = difference(by, ay);
    Compensated rx = difference(cx, ax);
    Compensated ry = difference(cy, ay);
    Compensated qq = qx.times(qx).plus(qy.times(qy));
    Compensated rr = rx.times(rx).plus(ry.times(ry));
    Compensated denominator = cross(qx, qy, rx, ry).scaled(2);
    double x = round(ax, cross(qq, qy, rr, ry), denominator);
    double y = round(ay, cross(qx, qq, rx, rr), denominator);
    return Double.isNaN(x) || Double.isNaN(y) ? null : new Point2(x, y);
  }

  /** The circumcenter of a, b, c and d. */
  public static Point3 circumcenter3d(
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
    Vector q = new Vector(difference(bx, ax), difference(by, ay), difference(bz, az));
    Vector r = new Vector(difference(cx, ax), difference(cy, ay), difference(cz, az));
    Vector s = new Vector(difference(dx, ax), difference(dy, ay), difference(dz, az));
    Vector squares = new Vector(q.dot(q), r.dot(r), s.dot(s));
    Vector rs = r.crossProduct(s);
    Vector sq = s.crossProduct(q);
    Vector qr = q.crossProduct(r);
    Compensated denominator = q.dot(rs).scaled(2);
    double x = round(ax, squares.dot(new Vector(rs.x, sq.x, qr.x)), denominator);
    double y = round(ay, squares.dot(new Vector(rs.y, sq.y, qr.y)), denominator);
    double z = round(az, squares.dot(new Vector(rs.z, sq.z, qr.z)), denominator);
    return Double.isNaN(x) || Double.isNaN(y) || Double.isNaN(z) ? null : new Point3(x, y, z);
  }

  private static boolean isOnAxis(double from, double to) {
    return from == 0 && to == 0;
  }

  private record Vector(Compensated x, Compensated y, Compensated z) {
    Compensated dot(Vector other) {
      return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    Vector crossProduct(Vector other) {
      return new Vector(
          cross(y, z, other.y, other.z),
          cross(z, x, other.z, other.x),
          cross(x, y, other.x, other.y));
    }
  }
}
