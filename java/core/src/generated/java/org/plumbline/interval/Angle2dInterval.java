// Generated from formulas/angle2d.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of angle2d: each value has a radius that encloses it. */
public final class Angle2dInterval {

  private Angle2dInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Angle2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Angle2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = px - qx;
    double ay = py - qy;
    double bx = rx - qx;
    double by = ry - qy;
    double axRadius = Radius.ofDifference(ax);
    double bxRadius = Radius.ofDifference(bx);
    double t1 = ax * bx;
    double t1Radius = Radius.ofProduct(ax, axRadius, bx, bxRadius);
    double ayRadius = Radius.ofDifference(ay);
    double byRadius = Radius.ofDifference(by);
    double t2 = ay * by;
    double t2Radius = Radius.ofProduct(ay, ayRadius, by, byRadius);
    double det = t1 + t2;
    double detRadius = Radius.ofSum(det, t1Radius, t2Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
