// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of orient2d: each value has a radius that encloses it. */
public final class Orient2dInterval {

  private Orient2dInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double axRadius = Radius.ofDifference(ax);
    double byRadius = Radius.ofDifference(by);
    double t1 = ax * by;
    double t1Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double ayRadius = Radius.ofDifference(ay);
    double bxRadius = Radius.ofDifference(bx);
    double t2 = ay * bx;
    double t2Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double det = t1 - t2;
    double detRadius = Radius.ofSum(det, t1Radius, t2Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
