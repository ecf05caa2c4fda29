// Generated from formulas/compareDistance2d.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of compareDistance2d: each value has a radius that encloses it. */
public final class CompareDistance2dInterval {

  private CompareDistance2dInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CompareDistance2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double axRadius = Radius.ofDifference(ax);
    double t1 = ax * ax;
    double t1Radius = Radius.ofProduct(ax, axRadius, ax, axRadius);
    double ayRadius = Radius.ofDifference(ay);
    double t2 = ay * ay;
    double t2Radius = Radius.ofProduct(ay, ayRadius, ay, ayRadius);
    double t3 = t1 + t2;
    double t3Radius = Radius.ofSum(t3, t1Radius, t2Radius);
    double bxRadius = Radius.ofDifference(bx);
    double t4 = bx * bx;
    double t4Radius = Radius.ofProduct(bx, bxRadius, bx, bxRadius);
    double byRadius = Radius.ofDifference(by);
    double t5 = by * by;
    double t5Radius = Radius.ofProduct(by, byRadius, by, byRadius);
    double t6 = t4 + t5;
    double t6Radius = Radius.ofSum(t6, t4Radius, t5Radius);
    double det = t3 - t6;
    double detRadius = Radius.ofSum(det, t3Radius, t6Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
