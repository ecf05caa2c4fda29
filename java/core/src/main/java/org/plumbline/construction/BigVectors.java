package org.plumbline.construction;

import java.math.BigInteger;

/** The polynomials of the constructions, shared by the exact stages on the grid and on doubles. */
final class BigVectors {
  private BigVectors() {}

  static BigInteger cross(BigInteger ax, BigInteger ay, BigInteger bx, BigInteger by) {
    return ax.multiply(by).subtract(ay.multiply(bx));
  }

  /** The determinant with rows q, r and s. */
  static BigInteger determinant(
      BigInteger qx,
      BigInteger qy,
      BigInteger qz,
      BigInteger rx,
      BigInteger ry,
      BigInteger rz,
      BigInteger sx,
      BigInteger sy,
      BigInteger sz) {
    return qx.multiply(cross(ry, rz, sy, sz))
        .add(rx.multiply(cross(sy, sz, qy, qz)))
        .add(sx.multiply(cross(qy, qz, ry, rz)));
  }

  /**
   * Cramer's rule: this over 2 cross(q, r) is a coordinate of the circumcenter of zero, q and r.
   */
  static BigInteger centerNumerator2d(
      int axis, BigInteger qx, BigInteger qy, BigInteger rx, BigInteger ry) {
    BigInteger qq = squaredLength2d(qx, qy);
    BigInteger rr = squaredLength2d(rx, ry);
    return axis == 0 ? cross(qq, qy, rr, ry) : cross(qx, qq, rx, rr);
  }

  /** The same for zero, q, r and s, over twice their determinant. */
  static BigInteger centerNumerator3d(
      int axis,
      BigInteger qx,
      BigInteger qy,
      BigInteger qz,
      BigInteger rx,
      BigInteger ry,
      BigInteger rz,
      BigInteger sx,
      BigInteger sy,
      BigInteger sz) {
    BigInteger qq = squaredLength2d(qx, qy).add(qz.multiply(qz));
    BigInteger rr = squaredLength2d(rx, ry).add(rz.multiply(rz));
    BigInteger ss = squaredLength2d(sx, sy).add(sz.multiply(sz));
    if (axis == 0) {
      return determinant(qq, qy, qz, rr, ry, rz, ss, sy, sz);
    }
    return axis == 1
        ? determinant(qx, qq, qz, rx, rr, rz, sx, ss, sz)
        : determinant(qx, qy, qq, rx, ry, rr, sx, sy, ss);
  }

  private static BigInteger squaredLength2d(BigInteger x, BigInteger y) {
    return x.multiply(x).add(y.multiply(y));
  }
}
