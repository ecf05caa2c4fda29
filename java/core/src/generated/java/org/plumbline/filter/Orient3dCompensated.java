// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The stage of orient3d in which each value has a tail for its error. */
public final class Orient3dCompensated {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 2.524354896707238E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 4.909093465297727E-91;

  private Orient3dCompensated() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz) {
    double cx = sx - px;
    double cxTail = Compensated.differenceError(sx, px);
    double cxSize = Math.abs(cx) + FLOOR;
    double ay = qy - py;
    double ayTail = Compensated.differenceError(qy, py);
    double aySize = Math.abs(ay) + FLOOR;
    double bz = rz - pz;
    double bzTail = Compensated.differenceError(rz, pz);
    double bzSize = Math.abs(bz) + FLOOR;
    double t1 = ay * bz;
    double ayHigh = Compensated.highHalf(ay);
    double bzHigh = Compensated.highHalf(bz);
    double t1Tail = Compensated.productTail(ay, ayHigh, ayTail, bz, bzHigh, bzTail);
    double t1Size = aySize * bzSize;
    double az = qz - pz;
    double azTail = Compensated.differenceError(qz, pz);
    double azSize = Math.abs(az) + FLOOR;
    double by = ry - py;
    double byTail = Compensated.differenceError(ry, py);
    double bySize = Math.abs(by) + FLOOR;
    double t2 = az * by;
    double azHigh = Compensated.highHalf(az);
    double byHigh = Compensated.highHalf(by);
    double t2Tail = Compensated.productTail(az, azHigh, azTail, by, byHigh, byTail);
    double t2Size = azSize * bySize;
    double nx = t1 - t2;
    double nxTail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double nxSize = t1Size + t2Size;
    double t3 = cx * nx;
    double cxHigh = Compensated.highHalf(cx);
    double nxHigh = Compensated.highHalf(nx);
    double t3Tail = Compensated.productTail(cx, cxHigh, cxTail, nx, nxHigh, nxTail);
    double t3Size = cxSize * nxSize;
    double cy = sy - py;
    double cyTail = Compensated.differenceError(sy, py);
    double cySize = Math.abs(cy) + FLOOR;
    double bx = rx - px;
    double bxTail = Compensated.differenceError(rx, px);
    double bxSize = Math.abs(bx) + FLOOR;
    double t4 = az * bx;
    double bxHigh = Compensated.highHalf(bx);
    double t4Tail = Compensated.productTail(az, azHigh, azTail, bx, bxHigh, bxTail);
    double t4Size = azSize * bxSize;
    double ax = qx - px;
    double axTail = Compensated.differenceError(qx, px);
    double axSize = Math.abs(ax) + FLOOR;
    double t5 = ax * bz;
    double axHigh = Compensated.highHalf(ax);
    double t5Tail = Compensated.productTail(ax, axHigh, axTail, bz, bzHigh, bzTail);
    double t5Size = axSize * bzSize;
    double ny = t4 - t5;
    double nyTail = Compensated.differenceTail(t4, t4Tail, t5, t5Tail);
    double nySize = t4Size + t5Size;
    double t6 = cy * ny;
    double cyHigh = Compensated.highHalf(cy);
    double nyHigh = Compensated.highHalf(ny);
    double t6Tail = Compensated.productTail(cy, cyHigh, cyTail, ny, nyHigh, nyTail);
    double t6Size = cySize * nySize;
    double t7 = t3 + t6;
    double t7Tail = Compensated.sumTail(t3, t3Tail, t6, t6Tail);
    double t7Size = t3Size + t6Size;
    double cz = sz - pz;
    double czTail = Compensated.differenceError(sz, pz);
    double czSize = Math.abs(cz) + FLOOR;
    double t8 = ax * by;
    double t8Tail = Compensated.productTail(ax, axHigh, axTail, by, byHigh, byTail);
    double t8Size = axSize * bySize;
    double t9 = ay * bx;
    double t9Tail = Compensated.productTail(ay, ayHigh, ayTail, bx, bxHigh, bxTail);
    double t9Size = aySize * bxSize;
    double nz = t8 - t9;
    double nzTail = Compensated.differenceTail(t8, t8Tail, t9, t9Tail);
    double nzSize = t8Size + t9Size;
    double t10 = cz * nz;
    double czHigh = Compensated.highHalf(cz);
    double nzHigh = Compensated.highHalf(nz);
    double t10Tail = Compensated.productTail(cz, czHigh, czTail, nz, nzHigh, nzTail);
    double t10Size = czSize * nzSize;
    double det = t7 + t10;
    double detTail = Compensated.sumTail(t7, t7Tail, t10, t10Tail);
    double detSize = t7Size + t10Size;
    double value = det + detTail;
    double margin = Math.abs(value) - detSize * TOLERANCE;
    return Double.isFinite(margin) && margin > 0.0 ? Sign.ofNonZero(value) : Sign.UNCERTAIN;
  }
}
