// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of incircle: each value has a radius that encloses it. */
public final class IncircleInterval {

  private IncircleInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double cx = sx - px;
    double cy = sy - py;
    double cxRadius = Radius.ofDifference(cx);
    double axRadius = Radius.ofDifference(ax);
    double t1 = ax * ax;
    double t1Radius = Radius.ofProduct(ax, axRadius, ax, axRadius);
    double ayRadius = Radius.ofDifference(ay);
    double t2 = ay * ay;
    double t2Radius = Radius.ofProduct(ay, ayRadius, ay, ayRadius);
    double al = t1 + t2;
    double alRadius = Radius.ofSum(al, t1Radius, t2Radius);
    double byRadius = Radius.ofDifference(by);
    double t3 = al * by;
    double t3Radius = Radius.ofProduct(al, alRadius, by, byRadius);
    double bxRadius = Radius.ofDifference(bx);
    double t4 = bx * bx;
    double t4Radius = Radius.ofProduct(bx, bxRadius, bx, bxRadius);
    double t5 = by * by;
    double t5Radius = Radius.ofProduct(by, byRadius, by, byRadius);
    double bl = t4 + t5;
    double blRadius = Radius.ofSum(bl, t4Radius, t5Radius);
    double t6 = ay * bl;
    double t6Radius = Radius.ofProduct(ay, ayRadius, bl, blRadius);
    double ly = t3 - t6;
    double lyRadius = Radius.ofSum(ly, t3Radius, t6Radius);
    double t7 = cx * ly;
    double t7Radius = Radius.ofProduct(cx, cxRadius, ly, lyRadius);
    double cyRadius = Radius.ofDifference(cy);
    double t8 = ax * bl;
    double t8Radius = Radius.ofProduct(ax, axRadius, bl, blRadius);
    double t9 = al * bx;
    double t9Radius = Radius.ofProduct(al, alRadius, bx, bxRadius);
    double xl = t8 - t9;
    double xlRadius = Radius.ofSum(xl, t8Radius, t9Radius);
    double t10 = cy * xl;
    double t10Radius = Radius.ofProduct(cy, cyRadius, xl, xlRadius);
    double t11 = t7 + t10;
    double t11Radius = Radius.ofSum(t11, t7Radius, t10Radius);
    double t12 = cx * cx;
    double t12Radius = Radius.ofProduct(cx, cxRadius, cx, cxRadius);
    double t13 = cy * cy;
    double t13Radius = Radius.ofProduct(cy, cyRadius, cy, cyRadius);
    double cl = t12 + t13;
    double clRadius = Radius.ofSum(cl, t12Radius, t13Radius);
    double t14 = ax * by;
    double t14Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double t15 = ay * bx;
    double t15Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double xy = t14 - t15;
    double xyRadius = Radius.ofSum(xy, t14Radius, t15Radius);
    double t16 = cl * xy;
    double t16Radius = Radius.ofProduct(cl, clRadius, xy, xyRadius);
    double det = t11 - t16;
    double detRadius = Radius.ofSum(det, t11Radius, t16Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
