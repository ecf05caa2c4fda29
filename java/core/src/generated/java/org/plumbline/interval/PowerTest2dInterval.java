// Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of powerTest2d: each value has a radius that encloses it. */
public final class PowerTest2dInterval {

  private PowerTest2dInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pw,
      double qx,
      double qy,
      double qw,
      double rx,
      double ry,
      double rw,
      double sx,
      double sy,
      double sw) {
    double ax = qx - px;
    double ay = qy - py;
    double aw = qw - pw;
    double bx = rx - px;
    double by = ry - py;
    double bw = rw - pw;
    double cx = sx - px;
    double cy = sy - py;
    double cw = sw - pw;
    double cxRadius = Radius.ofDifference(cx);
    double axRadius = Radius.ofDifference(ax);
    double t1 = ax * ax;
    double t1Radius = Radius.ofProduct(ax, axRadius, ax, axRadius);
    double ayRadius = Radius.ofDifference(ay);
    double t2 = ay * ay;
    double t2Radius = Radius.ofProduct(ay, ayRadius, ay, ayRadius);
    double t3 = t1 + t2;
    double t3Radius = Radius.ofSum(t3, t1Radius, t2Radius);
    double awRadius = Radius.ofDifference(aw);
    double al = t3 - aw;
    double alRadius = Radius.ofSum(al, t3Radius, awRadius);
    double byRadius = Radius.ofDifference(by);
    double t4 = al * by;
    double t4Radius = Radius.ofProduct(al, alRadius, by, byRadius);
    double bxRadius = Radius.ofDifference(bx);
    double t5 = bx * bx;
    double t5Radius = Radius.ofProduct(bx, bxRadius, bx, bxRadius);
    double t6 = by * by;
    double t6Radius = Radius.ofProduct(by, byRadius, by, byRadius);
    double t7 = t5 + t6;
    double t7Radius = Radius.ofSum(t7, t5Radius, t6Radius);
    double bwRadius = Radius.ofDifference(bw);
    double bl = t7 - bw;
    double blRadius = Radius.ofSum(bl, t7Radius, bwRadius);
    double t8 = ay * bl;
    double t8Radius = Radius.ofProduct(ay, ayRadius, bl, blRadius);
    double ly = t4 - t8;
    double lyRadius = Radius.ofSum(ly, t4Radius, t8Radius);
    double t9 = cx * ly;
    double t9Radius = Radius.ofProduct(cx, cxRadius, ly, lyRadius);
    double cyRadius = Radius.ofDifference(cy);
    double t10 = ax * bl;
    double t10Radius = Radius.ofProduct(ax, axRadius, bl, blRadius);
    double t11 = al * bx;
    double t11Radius = Radius.ofProduct(al, alRadius, bx, bxRadius);
    double xl = t10 - t11;
    double xlRadius = Radius.ofSum(xl, t10Radius, t11Radius);
    double t12 = cy * xl;
    double t12Radius = Radius.ofProduct(cy, cyRadius, xl, xlRadius);
    double t13 = t9 + t12;
    double t13Radius = Radius.ofSum(t13, t9Radius, t12Radius);
    double t14 = cx * cx;
    double t14Radius = Radius.ofProduct(cx, cxRadius, cx, cxRadius);
    double t15 = cy * cy;
    double t15Radius = Radius.ofProduct(cy, cyRadius, cy, cyRadius);
    double t16 = t14 + t15;
    double t16Radius = Radius.ofSum(t16, t14Radius, t15Radius);
    double cwRadius = Radius.ofDifference(cw);
    double cl = t16 - cw;
    double clRadius = Radius.ofSum(cl, t16Radius, cwRadius);
    double t17 = ax * by;
    double t17Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double t18 = ay * bx;
    double t18Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double xy = t17 - t18;
    double xyRadius = Radius.ofSum(xy, t17Radius, t18Radius);
    double t19 = cl * xy;
    double t19Radius = Radius.ofProduct(cl, clRadius, xy, xyRadius);
    double det = t13 - t19;
    double detRadius = Radius.ofSum(det, t13Radius, t19Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
