// Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of compareCrossings: plain doubles, and a bound on their error. */
public final class CompareCrossingsFilter {
  /** Gappa's bound 9966337b-69, widened for the roundings in the threshold. */
  static final double DELTA = 1.6883633298945058E-14;

  /** 2^-195, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 1.9913648889155653E-59;

  /** 2^203: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.2855504354071922E+61;

  private CompareCrossingsFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CompareCrossings.allFinite(
                  px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy)
              && \result
                  == spec.CompareCrossings.exactSign(
                      px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.CompareCrossings.error(
              px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy)
              <= spec.CompareCrossings.errorBound(
                  px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      ensures spec.CompareCrossings.clearOfZero(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy)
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
    double value =
        determinant(
            pxMinusTx, ax, ay, rxMinusPx, ryMinusPy, bx, by, cx, cy, vxMinusTx, vyMinusTy, ex, ey);
    double sumX =
        Math.abs(pxMinusTx)
            + Math.abs(ax)
            + Math.abs(rxMinusPx)
            + Math.abs(bx)
            + Math.abs(cx)
            + Math.abs(vxMinusTx)
            + Math.abs(ex);
    double sumY =
        Math.abs(ay)
            + Math.abs(ryMinusPy)
            + Math.abs(by)
            + Math.abs(cy)
            + Math.abs(vyMinusTy)
            + Math.abs(ey);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double bound = boundX + boundY;
    if (bound < CEILING) {
      /*@
        assume spec.CompareCrossings.filterError(
            px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
        assume spec.CompareCrossings.filterZero(
            px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
        assume spec.Lemmas.order(value, DELTA * boundX * boundX * boundX * boundY * boundY, 6);
      @*/
      if (Math.abs(value) > DELTA * boundX * boundX * boundX * boundY * boundY) {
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
              spec.CompareCrossings.rounded(
                  pxMinusTx, ax, ay, rxMinusPx, ryMinusPy, bx, by, cx, cy, vxMinusTx, vyMinusTy, ex,
                  ey));
      ensures (\forall double px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy;
          spec.Doubles.same(pxMinusTx, px - tx)
          && spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(rxMinusPx, rx - px)
          && spec.Doubles.same(ryMinusPy, ry - py)
          && spec.Doubles.same(bx, sx - rx)
          && spec.Doubles.same(by, sy - ry)
          && spec.Doubles.same(cx, ux - tx)
          && spec.Doubles.same(cy, uy - ty)
          && spec.Doubles.same(vxMinusTx, vx - tx)
          && spec.Doubles.same(vyMinusTy, vy - ty)
          && spec.Doubles.same(ex, wx - vx)
          && spec.Doubles.same(ey, wy - vy)
          && spec.CompareCrossings.bound(
              px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy)
              < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 6)
                  - spec.CompareCrossings.exact(
                      px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(
                          spec.CompareCrossings.boundX(px, qx, rx, sx, tx, ux, vx, wx))
                      * spec.Exact.units(
                          spec.CompareCrossings.boundX(px, qx, rx, sx, tx, ux, vx, wx))
                      * spec.Exact.units(
                          spec.CompareCrossings.boundX(px, qx, rx, sx, tx, ux, vx, wx))
                      * spec.Exact.units(
                          spec.CompareCrossings.boundY(py, qy, ry, sy, ty, uy, vy, wy))
                      * spec.Exact.units(
                          spec.CompareCrossings.boundY(py, qy, ry, sy, ty, uy, vy, wy)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(
      double pxMinusTx,
      double ax,
      double ay,
      double rxMinusPx,
      double ryMinusPy,
      double bx,
      double by,
      double cx,
      double cy,
      double vxMinusTx,
      double vyMinusTy,
      double ex,
      double ey) {
    /*@
      assume (\forall double px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy;
          spec.CompareCrossings.filterError(
              px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy));
    @*/
    double first = ax * by - ay * bx;
    double second = cx * ey - cy * ex;
    return (pxMinusTx * first + ax * (rxMinusPx * by - ryMinusPy * bx)) * second
        - cx * (vxMinusTx * ey - vyMinusTy * ex) * first;
  }
}
