// Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of crossingSide: each value has a radius that encloses it. */
public final class CrossingSideInterval {

  private CrossingSideInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CrossingSide.exactSign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double tx,
      double ty,
      double ux,
      double uy) {
    double pxMinusTx = px - tx;
    double pyMinusTy = py - ty;
    double ax = qx - px;
    double ay = qy - py;
    double rxMinusPx = rx - px;
    double ryMinusPy = ry - py;
    double bx = sx - rx;
    double by = sy - ry;
    double cx = ux - tx;
    double cy = uy - ty;
    double cxRadius = Radius.ofDifference(cx);
    double pyMinusTyRadius = Radius.ofDifference(pyMinusTy);
    double t1 = cx * pyMinusTy;
    double t1Radius = Radius.ofProduct(cx, cxRadius, pyMinusTy, pyMinusTyRadius);
    double cyRadius = Radius.ofDifference(cy);
    double pxMinusTxRadius = Radius.ofDifference(pxMinusTx);
    double t2 = cy * pxMinusTx;
    double t2Radius = Radius.ofProduct(cy, cyRadius, pxMinusTx, pxMinusTxRadius);
    double t3 = t1 - t2;
    double t3Radius = Radius.ofSum(t3, t1Radius, t2Radius);
    double axRadius = Radius.ofDifference(ax);
    double byRadius = Radius.ofDifference(by);
    double t4 = ax * by;
    double t4Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double ayRadius = Radius.ofDifference(ay);
    double bxRadius = Radius.ofDifference(bx);
    double t5 = ay * bx;
    double t5Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double t6 = t4 - t5;
    double t6Radius = Radius.ofSum(t6, t4Radius, t5Radius);
    double t7 = t3 * t6;
    double t7Radius = Radius.ofProduct(t3, t3Radius, t6, t6Radius);
    double t8 = cx * ay;
    double t8Radius = Radius.ofProduct(cx, cxRadius, ay, ayRadius);
    double t9 = cy * ax;
    double t9Radius = Radius.ofProduct(cy, cyRadius, ax, axRadius);
    double t10 = t8 - t9;
    double t10Radius = Radius.ofSum(t10, t8Radius, t9Radius);
    double rxMinusPxRadius = Radius.ofDifference(rxMinusPx);
    double t11 = rxMinusPx * by;
    double t11Radius = Radius.ofProduct(rxMinusPx, rxMinusPxRadius, by, byRadius);
    double ryMinusPyRadius = Radius.ofDifference(ryMinusPy);
    double t12 = ryMinusPy * bx;
    double t12Radius = Radius.ofProduct(ryMinusPy, ryMinusPyRadius, bx, bxRadius);
    double t13 = t11 - t12;
    double t13Radius = Radius.ofSum(t13, t11Radius, t12Radius);
    double t14 = t10 * t13;
    double t14Radius = Radius.ofProduct(t10, t10Radius, t13, t13Radius);
    double det = t7 + t14;
    double detRadius = Radius.ofSum(det, t7Radius, t14Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
