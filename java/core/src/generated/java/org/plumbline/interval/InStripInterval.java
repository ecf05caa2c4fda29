// Generated from formulas/inStrip.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of inStrip: each value has a radius that encloses it. */
public final class InStripInterval {

  private InStripInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.InStrip.exactSign(px, py, qx, qy, rx, ry, d);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double dRadius = Radius.ofDifference(d);
    double t1 = d * d;
    double t1Radius = Radius.ofProduct(d, dRadius, d, dRadius);
    double axRadius = Radius.ofDifference(ax);
    double t2 = ax * ax;
    double t2Radius = Radius.ofProduct(ax, axRadius, ax, axRadius);
    double ayRadius = Radius.ofDifference(ay);
    double t3 = ay * ay;
    double t3Radius = Radius.ofProduct(ay, ayRadius, ay, ayRadius);
    double t4 = t2 + t3;
    double t4Radius = Radius.ofSum(t4, t2Radius, t3Radius);
    double t5 = t1 * t4;
    double t5Radius = Radius.ofProduct(t1, t1Radius, t4, t4Radius);
    double byRadius = Radius.ofDifference(by);
    double t6 = ax * by;
    double t6Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double bxRadius = Radius.ofDifference(bx);
    double t7 = ay * bx;
    double t7Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double t8 = t6 - t7;
    double t8Radius = Radius.ofSum(t8, t6Radius, t7Radius);
    double t9 = t8 * t8;
    double t9Radius = Radius.ofProduct(t8, t8Radius, t8, t8Radius);
    double det = t5 - t9;
    double detRadius = Radius.ofSum(det, t5Radius, t9Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
