// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of orient3d in steps, for many last points and no branch. */
public final class Orient3dBatchFilter {

  private Orient3dBatchFilter() {}

  /** The steps in the order of the loops, for one point. The theorem is about this method. */
  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result) && spec.Doubles.abs(\result) <= 1.0
          ==> spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              && spec.Exact.units(\result)
                  == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
                      * spec.Exact.units(1.0);
      ensures spec.Doubles.finite(\result) && spec.Doubles.abs(\result) <= 1.0
          ==> spec.Orient3dSteps.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              <= spec.Exact.scaled(
                  spec.Orient3dSteps.bound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz), 4);
      assignable \nothing;
  @*/
  static double ofPoint(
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
    double nx = nx(py, pz, qy, qz, ry, rz);
    double ny = ny(px, pz, qx, qz, rx, rz);
    double nz = nz(px, py, qx, qy, rx, ry);
    double fixedBound = fixedBound(px, py, pz, qx, qy, qz, rx, ry, rz);
    double value = value(px, py, pz, sx, sy, sz, nx, ny, nz);
    double threshold = threshold(px, py, pz, sx, sy, sz, fixedBound);
    /*@
      assume spec.Orient3dSteps.filterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      assume spec.Batch.decides(value, threshold, 4);
    @*/
    return BatchSign.of(value, threshold);
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient3dSteps.nx(py, pz, qy, qz, ry, rz));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double nx(double py, double pz, double qy, double qz, double ry, double rz) {
    double ay = qy - py;
    double az = qz - pz;
    double by = ry - py;
    double bz = rz - pz;
    return ay * bz - az * by;
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient3dSteps.ny(px, pz, qx, qz, rx, rz));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double ny(double px, double pz, double qx, double qz, double rx, double rz) {
    double ax = qx - px;
    double az = qz - pz;
    double bx = rx - px;
    double bz = rz - pz;
    return az * bx - ax * bz;
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient3dSteps.nz(px, py, qx, qy, rx, ry));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double nz(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    return ax * by - ay * bx;
  }

  /** A bound on the differences of the fixed points. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.Orient3dSteps.fixedBound(px, py, pz, qx, qy, qz, rx, ry, rz));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double fixedBound(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    return Orient3dFilter.FLOOR
        + Math.abs(qx - px)
        + Math.abs(qy - py)
        + Math.abs(qz - pz)
        + Math.abs(rx - px)
        + Math.abs(ry - py)
        + Math.abs(rz - pz);
  }

  /** The determinant, as the other filters round it. C2 vectorises a - -b where a + b fails. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.Orient3dSteps.value(px, py, pz, sx, sy, sz, nx, ny, nz));
      ensures (\forall double qx, qy, qz, rx, ry, rz;
          spec.Doubles.same(nx, spec.Orient3dSteps.nx(py, pz, qy, qz, ry, rz))
          && spec.Doubles.same(ny, spec.Orient3dSteps.ny(px, pz, qx, qz, rx, rz))
          && spec.Doubles.same(nz, spec.Orient3dSteps.nz(px, py, qx, qy, rx, ry))
          && spec.Doubles.finite(\result)
          && spec.Doubles.finite(
              spec.Orient3dSteps.bound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
          ==> spec.Exact.abs(
              spec.Exact.scaled(\result, 4)
              - spec.Orient3d.exact(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
              <= spec.Exact.scaled(
                  spec.Orient3dSteps.bound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz), 4));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double value(
      double px,
      double py,
      double pz,
      double sx,
      double sy,
      double sz,
      double nx,
      double ny,
      double nz) {
    double cx = sx - px;
    double cy = sy - py;
    double cz = sz - pz;
    /*@
      assume (\forall double qx, qy, qz, rx, ry, rz;
          spec.Orient3dSteps.filterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
    @*/
    return cx * nx - -(cy * ny) + cz * nz;
  }

  /** A bound on the error of the value, if both are finite. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.Orient3dSteps.threshold(px, py, pz, sx, sy, sz, fixedBound));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double threshold(
      double px, double py, double pz, double sx, double sy, double sz, double fixedBound) {
    double bound = fixedBound + Math.abs(sx - px) + Math.abs(sy - py) + Math.abs(sz - pz);
    return Orient3dFilter.DELTA * bound * bound * bound;
  }
}
