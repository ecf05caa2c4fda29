// Generated from formulas/planeHeight.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import org.plumbline.exact.Finite;

/**
 * The construction planeHeight, correctly rounded for all finite doubles. It may be called from any
 * thread.
 */
public final class PlaneHeightConstruction {

  private PlaneHeightConstruction() {}

  /**
   * The height above (x, y) of the plane through p, q and r.
   *
   * @return the double nearest to the exact value, with ties to even, and infinite if that
   *     overflows
   * @throws ArithmeticException if the denominator is zero
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  public static double planeHeight(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double x,
      double y) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    Finite.require(x, "x is NaN or infinite");
    Finite.require(y, "y is NaN or infinite");
    double value = PlaneHeightStages.rounded(px, py, pz, qx, qy, qz, rx, ry, rz, x, y);
    if (Double.isNaN(value)) {
      throw new ArithmeticException("the denominator is zero");
    }
    return value;
  }
}
