// Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of compareCrossings: each value has a radius that encloses it. */
public final class CompareCrossingsInterval {

  private CompareCrossingsInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CompareCrossings.allFinite(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.CompareCrossings.exactSign(
                  px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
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
      double uy,
      double vx,
      double vy,
      double wx,
      double wy) {
    double pxMinusTx = px - tx;
    double ax = qx - px;
    double ay = qy - py;
    double rxMinusPx = rx - px;
    double ryMinusPy = ry - py;
    double bx = sx - rx;
    double by = sy - ry;
    double cx = ux - tx;
    double cy = uy - ty;
    double vxMinusTx = vx - tx;
    double vyMinusTy = vy - ty;
    double ex = wx - vx;
    double ey = wy - vy;
    double pxMinusTxRadius = Radius.ofDifference(pxMinusTx);
    double axRadius = Radius.ofDifference(ax);
    double byRadius = Radius.ofDifference(by);
    double t1 = ax * by;
    double t1Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double ayRadius = Radius.ofDifference(ay);
    double bxRadius = Radius.ofDifference(bx);
    double t2 = ay * bx;
    double t2Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double first = t1 - t2;
    double firstRadius = Radius.ofSum(first, t1Radius, t2Radius);
    double t3 = pxMinusTx * first;
    double t3Radius = Radius.ofProduct(pxMinusTx, pxMinusTxRadius, first, firstRadius);
    double rxMinusPxRadius = Radius.ofDifference(rxMinusPx);
    double t4 = rxMinusPx * by;
    double t4Radius = Radius.ofProduct(rxMinusPx, rxMinusPxRadius, by, byRadius);
    double ryMinusPyRadius = Radius.ofDifference(ryMinusPy);
    double t5 = ryMinusPy * bx;
    double t5Radius = Radius.ofProduct(ryMinusPy, ryMinusPyRadius, bx, bxRadius);
    double t6 = t4 - t5;
    double t6Radius = Radius.ofSum(t6, t4Radius, t5Radius);
    double t7 = ax * t6;
    double t7Radius = Radius.ofProduct(ax, axRadius, t6, t6Radius);
    double t8 = t3 + t7;
    double t8Radius = Radius.ofSum(t8, t3Radius, t7Radius);
    double cxRadius = Radius.ofDifference(cx);
    double eyRadius = Radius.ofDifference(ey);
    double t9 = cx * ey;
    double t9Radius = Radius.ofProduct(cx, cxRadius, ey, eyRadius);
    double cyRadius = Radius.ofDifference(cy);
    double exRadius = Radius.ofDifference(ex);
    double t10 = cy * ex;
    double t10Radius = Radius.ofProduct(cy, cyRadius, ex, exRadius);
    double second = t9 - t10;
    double secondRadius = Radius.ofSum(second, t9Radius, t10Radius);
    double t11 = t8 * second;
    double t11Radius = Radius.ofProduct(t8, t8Radius, second, secondRadius);
    double vxMinusTxRadius = Radius.ofDifference(vxMinusTx);
    double t12 = vxMinusTx * ey;
    double t12Radius = Radius.ofProduct(vxMinusTx, vxMinusTxRadius, ey, eyRadius);
    double vyMinusTyRadius = Radius.ofDifference(vyMinusTy);
    double t13 = vyMinusTy * ex;
    double t13Radius = Radius.ofProduct(vyMinusTy, vyMinusTyRadius, ex, exRadius);
    double t14 = t12 - t13;
    double t14Radius = Radius.ofSum(t14, t12Radius, t13Radius);
    double t15 = cx * t14;
    double t15Radius = Radius.ofProduct(cx, cxRadius, t14, t14Radius);
    double t16 = t15 * first;
    double t16Radius = Radius.ofProduct(t15, t15Radius, first, firstRadius);
    double det = t11 - t16;
    double detRadius = Radius.ofSum(det, t11Radius, t16Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
