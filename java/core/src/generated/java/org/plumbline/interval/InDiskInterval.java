// Generated from formulas/inDisk.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of inDisk: each value has a radius that encloses it. */
public final class InDiskInterval {

  private InDiskInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.InDisk.allFinite(px, py, qx, qy, d);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.InDisk.exactSign(px, py, qx, qy, d);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double d) {
    double ax = qx - px;
    double ay = qy - py;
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
    double det = t1 - t4;
    double detRadius = Radius.ofSum(det, t1Radius, t4Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
