// Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of crossingSide: plain doubles, and a bound on their error. */
public final class CrossingSideFilter {
  /** Gappa's bound 10490881b-70, widened for the roundings in the threshold. */
  static final double DELTA = 8.886122699757089E-15;

  /** 2^-243, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 7.074749280333369E-74;

  /** 2^254: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 2.894802230932905E+76;

  private CrossingSideFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy)
              && \result
                  == spec.CrossingSide.exactSign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.CrossingSide.error(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy)
              <= spec.CrossingSide.errorBound(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      ensures spec.CrossingSide.clearOfZero(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy)
          ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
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
    double value = determinant(pxMinusTx, pyMinusTy, ax, ay, rxMinusPx, ryMinusPy, bx, by, cx, cy);
    double sumX =
        Math.abs(pxMinusTx) + Math.abs(ax) + Math.abs(rxMinusPx) + Math.abs(bx) + Math.abs(cx);
    double sumY =
        Math.abs(pyMinusTy) + Math.abs(ay) + Math.abs(ryMinusPy) + Math.abs(by) + Math.abs(cy);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double bound = boundX + boundY;
    if (bound < CEILING) {
      /*@
        assume spec.CrossingSide.filterError(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
        assume spec.CrossingSide.filterZero(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
        assume spec.Lemmas.order(value, DELTA * boundX * boundX * boundY * boundY, 5);
      @*/
      if (Math.abs(value) > DELTA * boundX * boundX * boundY * boundY) {
        return Sign.ofNonZero(value);
      }
      if (sumX == 0.0 || sumY == 0.0) {
        return 0;
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  /*@
    normal_behavior
      ensures spec.Doubles.same(
          \result,
              spec.CrossingSide.rounded(
                  pxMinusTx, pyMinusTy, ax, ay, rxMinusPx, ryMinusPy, bx, by, cx, cy));
      ensures (\forall double px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy;
          spec.Doubles.same(pxMinusTx, px - tx)
          && spec.Doubles.same(pyMinusTy, py - ty)
          && spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(rxMinusPx, rx - px)
          && spec.Doubles.same(ryMinusPy, ry - py)
          && spec.Doubles.same(bx, sx - rx)
          && spec.Doubles.same(by, sy - ry)
          && spec.Doubles.same(cx, ux - tx)
          && spec.Doubles.same(cy, uy - ty)
          && spec.CrossingSide.bound(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 5)
                  - spec.CrossingSide.exact(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.CrossingSide.boundX(px, qx, rx, sx, tx, ux))
                      * spec.Exact.units(spec.CrossingSide.boundX(px, qx, rx, sx, tx, ux))
                      * spec.Exact.units(spec.CrossingSide.boundY(py, qy, ry, sy, ty, uy))
                      * spec.Exact.units(spec.CrossingSide.boundY(py, qy, ry, sy, ty, uy)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(
      double pxMinusTx,
      double pyMinusTy,
      double ax,
      double ay,
      double rxMinusPx,
      double ryMinusPy,
      double bx,
      double by,
      double cx,
      double cy) {
    /*@
      assume (\forall double px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy;
          spec.CrossingSide.filterError(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy));
    @*/
    return (cx * pyMinusTy - cy * pxMinusTx) * (ax * by - ay * bx)
        + (cx * ay - cy * ax) * (rxMinusPx * by - ryMinusPy * bx);
  }
}
