// Generated from formulas/diametralCircle.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of diametralCircle: each value has a radius that encloses it. */
public final class DiametralCircleInterval {

  private DiametralCircleInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.DiametralCircle.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double bx = qx - rx;
    double by = qy - ry;
    double ax = rx - px;
    double ay = ry - py;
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
