// Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of compareDistance3d: each value has a radius that encloses it. */
public final class CompareDistance3dInterval {

  private CompareDistance3dInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CompareDistance3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
      double rz) {
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double axRadius = Radius.ofDifference(ax);
    double t1 = ax * ax;
    double t1Radius = Radius.ofProduct(ax, axRadius, ax, axRadius);
    double ayRadius = Radius.ofDifference(ay);
    double t2 = ay * ay;
    double t2Radius = Radius.ofProduct(ay, ayRadius, ay, ayRadius);
    double t3 = t1 + t2;
    double t3Radius = Radius.ofSum(t3, t1Radius, t2Radius);
    double azRadius = Radius.ofDifference(az);
    double t4 = az * az;
    double t4Radius = Radius.ofProduct(az, azRadius, az, azRadius);
    double t5 = t3 + t4;
    double t5Radius = Radius.ofSum(t5, t3Radius, t4Radius);
    double bxRadius = Radius.ofDifference(bx);
    double t6 = bx * bx;
    double t6Radius = Radius.ofProduct(bx, bxRadius, bx, bxRadius);
    double byRadius = Radius.ofDifference(by);
    double t7 = by * by;
    double t7Radius = Radius.ofProduct(by, byRadius, by, byRadius);
    double t8 = t6 + t7;
    double t8Radius = Radius.ofSum(t8, t6Radius, t7Radius);
    double bzRadius = Radius.ofDifference(bz);
    double t9 = bz * bz;
    double t9Radius = Radius.ofProduct(bz, bzRadius, bz, bzRadius);
    double t10 = t8 + t9;
    double t10Radius = Radius.ofSum(t10, t8Radius, t9Radius);
    double det = t5 - t10;
    double detRadius = Radius.ofSum(det, t5Radius, t10Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
