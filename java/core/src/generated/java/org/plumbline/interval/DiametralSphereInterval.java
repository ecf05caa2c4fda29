// Generated from formulas/diametralSphere.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of diametralSphere: each value has a radius that encloses it. */
public final class DiametralSphereInterval {

  private DiametralSphereInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.DiametralSphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    double bx = qx - rx;
    double by = qy - ry;
    double bz = qz - rz;
    double ax = rx - px;
    double ay = ry - py;
    double az = rz - pz;
    double axRadius = Radius.ofDifference(ax);
    double bxRadius = Radius.ofDifference(bx);
    double t1 = ax * bx;
    double t1Radius = Radius.ofProduct(ax, axRadius, bx, bxRadius);
    double ayRadius = Radius.ofDifference(ay);
    double byRadius = Radius.ofDifference(by);
    double t2 = ay * by;
    double t2Radius = Radius.ofProduct(ay, ayRadius, by, byRadius);
    double t3 = t1 + t2;
    double t3Radius = Radius.ofSum(t3, t1Radius, t2Radius);
    double azRadius = Radius.ofDifference(az);
    double bzRadius = Radius.ofDifference(bz);
    double t4 = az * bz;
    double t4Radius = Radius.ofProduct(az, azRadius, bz, bzRadius);
    double det = t3 + t4;
    double detRadius = Radius.ofSum(det, t3Radius, t4Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
