// Generated from formulas/ by `make generate`. Do not edit.
package org.plumbline;

import org.plumbline.exact.Angle2dExact;
import org.plumbline.exact.Angle2dFixedWidth;
import org.plumbline.exact.Angle2dSingleLimb;
import org.plumbline.exact.Angle2dSmallInteger;
import org.plumbline.exact.Angle2dWideRange;
import org.plumbline.exact.Angle3dExact;
import org.plumbline.exact.Angle3dFixedWidth;
import org.plumbline.exact.Angle3dSingleLimb;
import org.plumbline.exact.Angle3dSmallInteger;
import org.plumbline.exact.Angle3dWideRange;
import org.plumbline.exact.Collinear3dExact;
import org.plumbline.exact.Collinear3dFixedWidth;
import org.plumbline.exact.Collinear3dSingleLimb;
import org.plumbline.exact.Collinear3dSmallInteger;
import org.plumbline.exact.Collinear3dWideRange;
import org.plumbline.exact.CompareCrossingsExact;
import org.plumbline.exact.CompareCrossingsFixedWidth;
import org.plumbline.exact.CompareCrossingsSingleLimb;
import org.plumbline.exact.CompareCrossingsSmallInteger;
import org.plumbline.exact.CompareCrossingsWideRange;
import org.plumbline.exact.CompareDistance2dExact;
import org.plumbline.exact.CompareDistance2dFixedWidth;
import org.plumbline.exact.CompareDistance2dSingleLimb;
import org.plumbline.exact.CompareDistance2dSmallInteger;
import org.plumbline.exact.CompareDistance2dWideRange;
import org.plumbline.exact.CompareDistance3dExact;
import org.plumbline.exact.CompareDistance3dFixedWidth;
import org.plumbline.exact.CompareDistance3dSingleLimb;
import org.plumbline.exact.CompareDistance3dSmallInteger;
import org.plumbline.exact.CompareDistance3dWideRange;
import org.plumbline.exact.CoplanarOrientationExact;
import org.plumbline.exact.CoplanarOrientationFixedWidth;
import org.plumbline.exact.CoplanarOrientationSingleLimb;
import org.plumbline.exact.CoplanarOrientationSmallInteger;
import org.plumbline.exact.CoplanarOrientationWideRange;
import org.plumbline.exact.CrossingSideExact;
import org.plumbline.exact.CrossingSideFixedWidth;
import org.plumbline.exact.CrossingSideSingleLimb;
import org.plumbline.exact.CrossingSideSmallInteger;
import org.plumbline.exact.CrossingSideWideRange;
import org.plumbline.exact.DiametralCircleExact;
import org.plumbline.exact.DiametralCircleFixedWidth;
import org.plumbline.exact.DiametralCircleSingleLimb;
import org.plumbline.exact.DiametralCircleSmallInteger;
import org.plumbline.exact.DiametralCircleWideRange;
import org.plumbline.exact.DiametralSphereExact;
import org.plumbline.exact.DiametralSphereFixedWidth;
import org.plumbline.exact.DiametralSphereSingleLimb;
import org.plumbline.exact.DiametralSphereSmallInteger;
import org.plumbline.exact.DiametralSphereWideRange;
import org.plumbline.exact.Finite;
import org.plumbline.exact.InDiskExact;
import org.plumbline.exact.InDiskFixedWidth;
import org.plumbline.exact.InDiskSingleLimb;
import org.plumbline.exact.InDiskSmallInteger;
import org.plumbline.exact.InDiskWideRange;
import org.plumbline.exact.InStripExact;
import org.plumbline.exact.InStripFixedWidth;
import org.plumbline.exact.InStripSingleLimb;
import org.plumbline.exact.InStripSmallInteger;
import org.plumbline.exact.InStripWideRange;
import org.plumbline.exact.IncircleExact;
import org.plumbline.exact.IncircleFixedWidth;
import org.plumbline.exact.IncircleSingleLimb;
import org.plumbline.exact.IncircleSmallInteger;
import org.plumbline.exact.IncircleWideRange;
import org.plumbline.exact.InsphereExact;
import org.plumbline.exact.InsphereFixedWidth;
import org.plumbline.exact.InsphereSingleLimb;
import org.plumbline.exact.InsphereSmallInteger;
import org.plumbline.exact.InsphereWideRange;
import org.plumbline.exact.Orient2dExact;
import org.plumbline.exact.Orient2dFixedWidth;
import org.plumbline.exact.Orient2dSmallInteger;
import org.plumbline.exact.Orient2dWideRange;
import org.plumbline.exact.Orient2dWord;
import org.plumbline.exact.Orient3dExact;
import org.plumbline.exact.Orient3dFixedWidth;
import org.plumbline.exact.Orient3dSingleLimb;
import org.plumbline.exact.Orient3dSmallInteger;
import org.plumbline.exact.Orient3dWideRange;
import org.plumbline.exact.PowerTest2dExact;
import org.plumbline.exact.PowerTest2dSmallInteger;
import org.plumbline.exact.PowerTest2dWideRange;
import org.plumbline.exact.PowerTest3dExact;
import org.plumbline.exact.PowerTest3dSmallInteger;
import org.plumbline.exact.PowerTest3dWideRange;
import org.plumbline.filter.Angle2dFilter;
import org.plumbline.filter.Angle3dFilter;
import org.plumbline.filter.Collinear3dFilter;
import org.plumbline.filter.CompareCrossingsFilter;
import org.plumbline.filter.CompareDistance2dFilter;
import org.plumbline.filter.CompareDistance3dFilter;
import org.plumbline.filter.CoplanarOrientationFilter;
import org.plumbline.filter.CrossingSideFilter;
import org.plumbline.filter.DiametralCircleFilter;
import org.plumbline.filter.DiametralSphereFilter;
import org.plumbline.filter.InDiskFilter;
import org.plumbline.filter.InStripFilter;
import org.plumbline.filter.IncircleCompensated;
import org.plumbline.filter.IncircleFilter;
import org.plumbline.filter.IncircleNormFilter;
import org.plumbline.filter.IncirclePermanentFilter;
import org.plumbline.filter.InsphereCompensated;
import org.plumbline.filter.InsphereFilter;
import org.plumbline.filter.InsphereNormFilter;
import org.plumbline.filter.Orient2dCompensated;
import org.plumbline.filter.Orient2dFilter;
import org.plumbline.filter.Orient2dNormFilter;
import org.plumbline.filter.Orient3dCompensated;
import org.plumbline.filter.Orient3dFilter;
import org.plumbline.filter.Orient3dNormFilter;
import org.plumbline.filter.PowerTest2dFilter;
import org.plumbline.filter.PowerTest3dFilter;
import org.plumbline.filter.Sign;
import org.plumbline.interval.Angle2dInterval;
import org.plumbline.interval.Angle3dInterval;
import org.plumbline.interval.Collinear3dInterval;
import org.plumbline.interval.CompareCrossingsInterval;
import org.plumbline.interval.CompareDistance2dInterval;
import org.plumbline.interval.CompareDistance3dInterval;
import org.plumbline.interval.CoplanarOrientationInterval;
import org.plumbline.interval.CrossingSideInterval;
import org.plumbline.interval.DiametralCircleInterval;
import org.plumbline.interval.DiametralSphereInterval;
import org.plumbline.interval.InDiskInterval;
import org.plumbline.interval.InStripInterval;
import org.plumbline.interval.PowerTest2dInterval;
import org.plumbline.interval.PowerTest3dInterval;

/**
 * Exact geometric predicates on doubles.
 *
 * <p>Each method gives the sign that real arithmetic gives on the exact values of its arguments,
 * for every finite input from subnormals to {@link Double#MAX_VALUE}. Points are passed flat,
 * coordinate by coordinate. There is no tolerance: points that are collinear as decimals, such as
 * (0.1, 0.3), (0.2, 0.6) and (0.3, 0.9), are often not collinear once rounded to doubles.
 *
 * <p>The methods keep no state and may be called from any thread.
 */
public final class Predicates {

  private Predicates() {}

  /**
   * The side of the directed line through p and q on which r lies. Returns +1 if p, q, r turn
   * counterclockwise (y up), -1 if clockwise, and 0 if they are collinear.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int orient2d(double px, double py, double qx, double qy, double rx, double ry) {
    int sign = Orient2dNormFilter.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Orient2dSmallInteger.sign(px, py, qx, qy, rx, ry);
    return sign != Sign.UNCERTAIN ? sign : orient2dSlowPath(px, py, qx, qy, rx, ry);
  }

  /*@
    private normal_behavior
      requires spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int orient2dSlowPath(
      double px, double py, double qx, double qy, double rx, double ry) {
    int sign = Orient2dWord.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Orient2dFilter.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    sign = Orient2dCompensated.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Orient2dFixedWidth.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Orient2dWideRange.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return Orient2dExact.sign(px, py, qx, qy, rx, ry);
  }

  /**
   * The side of the plane through p, q and r on which s lies. Returns +1 if p, q, r turn
   * counterclockwise as seen from s, -1 if clockwise, and 0 if the four points are coplanar. This
   * is the sign of det[q-p; r-p; s-p], the opposite of Shewchuk's.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int orient3d(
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
    int sign = Orient3dNormFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Orient3dSmallInteger.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    return sign != Sign.UNCERTAIN
        ? sign
        : orient3dSlowPath(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  /*@
    private normal_behavior
      requires spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int orient3dSlowPath(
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
    int sign = Orient3dFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(sz, "sz is NaN or infinite");
    sign = Orient3dSingleLimb.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Orient3dCompensated.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Orient3dFixedWidth.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Orient3dWideRange.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return Orient3dExact.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  /**
   * The side of the circle through p, q and r on which s lies. Returns +1 if s is strictly inside,
   * -1 if outside, and 0 if on it, when p, q, r turn counterclockwise. The signs are reversed when
   * they turn clockwise.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      ensures \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int incircle(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int sign = IncircleNormFilter.sign(px, py, qx, qy, rx, ry, sx, sy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = IncircleSmallInteger.sign(px, py, qx, qy, rx, ry, sx, sy);
    return sign != Sign.UNCERTAIN ? sign : incircleSlowPath(px, py, qx, qy, rx, ry, sx, sy);
  }

  /*@
    private normal_behavior
      requires spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      ensures \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int incircleSlowPath(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int sign = IncirclePermanentFilter.sign(px, py, qx, qy, rx, ry, sx, sy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = IncircleFilter.sign(px, py, qx, qy, rx, ry, sx, sy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    sign = IncircleSingleLimb.sign(px, py, qx, qy, rx, ry, sx, sy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = IncircleCompensated.sign(px, py, qx, qy, rx, ry, sx, sy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = IncircleFixedWidth.sign(px, py, qx, qy, rx, ry, sx, sy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = IncircleWideRange.sign(px, py, qx, qy, rx, ry, sx, sy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return IncircleExact.sign(px, py, qx, qy, rx, ry, sx, sy);
  }

  /**
   * The side of the sphere through p, q, r and s on which t lies. Returns +1 if t is strictly
   * inside, -1 if outside, and 0 if on it, when orient3d(p, q, r, s) is positive. The signs are
   * reversed when it is negative.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures \result
          == spec.Insphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int insphere(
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
      double sz,
      double tx,
      double ty,
      double tz) {
    int sign = InsphereNormFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InsphereSmallInteger.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    return sign != Sign.UNCERTAIN
        ? sign
        : insphereSlowPath(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
  }

  /*@
    private normal_behavior
      requires spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures \result
          == spec.Insphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int insphereSlowPath(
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
      double sz,
      double tx,
      double ty,
      double tz) {
    int sign = InsphereFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(sz, "sz is NaN or infinite");
    Finite.require(tx, "tx is NaN or infinite");
    Finite.require(ty, "ty is NaN or infinite");
    Finite.require(tz, "tz is NaN or infinite");
    sign = InsphereSingleLimb.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InsphereCompensated.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InsphereFixedWidth.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InsphereWideRange.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return InsphereExact.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
  }

  /**
   * Compares the distance from p to q with the distance from p to r. Returns -1 if q is closer to p
   * than r is, +1 if it is farther, and 0 if they are equally far.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.CompareDistance2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int compareDistance2d(
      double px, double py, double qx, double qy, double rx, double ry) {
    int sign = CompareDistance2dFilter.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CompareDistance2dSmallInteger.sign(px, py, qx, qy, rx, ry);
    return sign != Sign.UNCERTAIN ? sign : compareDistance2dSlowPath(px, py, qx, qy, rx, ry);
  }

  /*@
    private normal_behavior
      requires spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.CompareDistance2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int compareDistance2dSlowPath(
      double px, double py, double qx, double qy, double rx, double ry) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    int sign = CompareDistance2dSingleLimb.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CompareDistance2dInterval.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CompareDistance2dFixedWidth.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CompareDistance2dWideRange.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return CompareDistance2dExact.sign(px, py, qx, qy, rx, ry);
  }

  /**
   * Compares the distance from p to q with the distance from p to r. Returns -1 if q is closer to p
   * than r is, +1 if it is farther, and 0 if they are equally far.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.CompareDistance3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int compareDistance3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    int sign = CompareDistance3dFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CompareDistance3dSmallInteger.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    return sign != Sign.UNCERTAIN
        ? sign
        : compareDistance3dSlowPath(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /*@
    private normal_behavior
      requires spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.CompareDistance3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int compareDistance3dSlowPath(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    int sign = CompareDistance3dSingleLimb.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CompareDistance3dInterval.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CompareDistance3dFixedWidth.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CompareDistance3dWideRange.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return CompareDistance3dExact.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /**
   * The kind of the angle p, q, r at its apex q: the sign of the dot product of p - q and r - q.
   * Returns +1 if it is acute, -1 if obtuse, and 0 if it is right or q equals p or r.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.Angle2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Angle2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.Angle2d.allFinite(px, py, qx, qy, rx, ry);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int angle2d(double px, double py, double qx, double qy, double rx, double ry) {
    int sign = Angle2dFilter.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Angle2dSmallInteger.sign(px, py, qx, qy, rx, ry);
    return sign != Sign.UNCERTAIN ? sign : angle2dSlowPath(px, py, qx, qy, rx, ry);
  }

  /*@
    private normal_behavior
      requires spec.Angle2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Angle2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.Angle2d.allFinite(px, py, qx, qy, rx, ry);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int angle2dSlowPath(
      double px, double py, double qx, double qy, double rx, double ry) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    int sign = Angle2dSingleLimb.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Angle2dInterval.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Angle2dFixedWidth.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Angle2dWideRange.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return Angle2dExact.sign(px, py, qx, qy, rx, ry);
  }

  /**
   * The kind of the angle p, q, r at its apex q: the sign of the dot product of p - q and r - q.
   * Returns +1 if it is acute, -1 if obtuse, and 0 if it is right or q equals p or r.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.Angle3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Angle3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.Angle3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int angle3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    int sign = Angle3dFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Angle3dSmallInteger.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    return sign != Sign.UNCERTAIN ? sign : angle3dSlowPath(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /*@
    private normal_behavior
      requires spec.Angle3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Angle3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.Angle3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int angle3dSlowPath(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    int sign = Angle3dSingleLimb.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Angle3dInterval.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Angle3dFixedWidth.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Angle3dWideRange.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return Angle3dExact.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /**
   * The in-circle test for weighted points, each weight being a squared radius. Returns +1 if s has
   * negative power to the circle orthogonal to p, q and r, -1 if positive, and 0 if it is
   * orthogonal too, when p, q, r turn counterclockwise. Equal weights give incircle.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      ensures \result == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int powerTest2d(
      double px,
      double py,
      double pw,
      double qx,
      double qy,
      double qw,
      double rx,
      double ry,
      double rw,
      double sx,
      double sy,
      double sw) {
    int sign = PowerTest2dFilter.sign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = PowerTest2dSmallInteger.sign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
    return sign != Sign.UNCERTAIN
        ? sign
        : powerTest2dSlowPath(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
  }

  /*@
    private normal_behavior
      requires spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      ensures \result == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int powerTest2dSlowPath(
      double px,
      double py,
      double pw,
      double qx,
      double qy,
      double qw,
      double rx,
      double ry,
      double rw,
      double sx,
      double sy,
      double sw) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pw, "pw is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qw, "qw is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rw, "rw is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(sw, "sw is NaN or infinite");
    int sign = PowerTest2dInterval.sign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = PowerTest2dWideRange.sign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return PowerTest2dExact.sign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
  }

  /**
   * The in-sphere test for weighted points, each weight being a squared radius. Returns +1 if t has
   * negative power to the sphere orthogonal to p, q, r and s, -1 if positive, and 0 if it is
   * orthogonal too, when orient3d(p, q, r, s) is positive. Equal weights give insphere.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.PowerTest3d.allFinite(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      ensures \result
          == spec.PowerTest3d.exactSign(
              px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.PowerTest3d.allFinite(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int powerTest3d(
      double px,
      double py,
      double pz,
      double pw,
      double qx,
      double qy,
      double qz,
      double qw,
      double rx,
      double ry,
      double rz,
      double rw,
      double sx,
      double sy,
      double sz,
      double sw,
      double tx,
      double ty,
      double tz,
      double tw) {
    int sign =
        PowerTest3dFilter.sign(
            px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign =
        PowerTest3dSmallInteger.sign(
            px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
    return sign != Sign.UNCERTAIN
        ? sign
        : powerTest3dSlowPath(
            px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
  }

  /*@
    private normal_behavior
      requires spec.PowerTest3d.allFinite(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      ensures \result
          == spec.PowerTest3d.exactSign(
              px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.PowerTest3d.allFinite(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int powerTest3dSlowPath(
      double px,
      double py,
      double pz,
      double pw,
      double qx,
      double qy,
      double qz,
      double qw,
      double rx,
      double ry,
      double rz,
      double rw,
      double sx,
      double sy,
      double sz,
      double sw,
      double tx,
      double ty,
      double tz,
      double tw) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(pw, "pw is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(qw, "qw is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    Finite.require(rw, "rw is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(sz, "sz is NaN or infinite");
    Finite.require(sw, "sw is NaN or infinite");
    Finite.require(tx, "tx is NaN or infinite");
    Finite.require(ty, "ty is NaN or infinite");
    Finite.require(tz, "tz is NaN or infinite");
    Finite.require(tw, "tw is NaN or infinite");
    int sign =
        PowerTest3dInterval.sign(
            px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign =
        PowerTest3dWideRange.sign(
            px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return PowerTest3dExact.sign(
        px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
  }

  /**
   * The side of the circle with diameter pq on which r lies. Returns +1 if r is strictly inside, -1
   * if outside, and 0 if on it.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.DiametralCircle.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int diametralCircle(
      double px, double py, double qx, double qy, double rx, double ry) {
    int sign = DiametralCircleFilter.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = DiametralCircleSmallInteger.sign(px, py, qx, qy, rx, ry);
    return sign != Sign.UNCERTAIN ? sign : diametralCircleSlowPath(px, py, qx, qy, rx, ry);
  }

  /*@
    private normal_behavior
      requires spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.DiametralCircle.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int diametralCircleSlowPath(
      double px, double py, double qx, double qy, double rx, double ry) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    int sign = DiametralCircleSingleLimb.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = DiametralCircleInterval.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = DiametralCircleFixedWidth.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = DiametralCircleWideRange.sign(px, py, qx, qy, rx, ry);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return DiametralCircleExact.sign(px, py, qx, qy, rx, ry);
  }

  /**
   * The side of the sphere with diameter pq on which r lies. Returns +1 if r is strictly inside, -1
   * if outside, and 0 if on it.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.DiametralSphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int diametralSphere(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    int sign = DiametralSphereFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = DiametralSphereSmallInteger.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    return sign != Sign.UNCERTAIN
        ? sign
        : diametralSphereSlowPath(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /*@
    private normal_behavior
      requires spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.DiametralSphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int diametralSphereSlowPath(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    int sign = DiametralSphereSingleLimb.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = DiametralSphereInterval.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = DiametralSphereFixedWidth.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = DiametralSphereWideRange.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return DiametralSphereExact.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /**
   * Whether p, q and r lie on one line in space. Returns true if they do, which includes the case
   * of two equal points.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.Collinear3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result <==> spec.Collinear3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz) == 0;
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.Collinear3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static boolean collinear3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    int sign = Collinear3dFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign == 0;
    }
    sign = Collinear3dSmallInteger.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    return (sign != Sign.UNCERTAIN ? sign : collinear3dSlowPath(px, py, pz, qx, qy, qz, rx, ry, rz))
        == 0;
  }

  /*@
    private normal_behavior
      requires spec.Collinear3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Collinear3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.Collinear3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int collinear3dSlowPath(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    int sign = Collinear3dSingleLimb.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Collinear3dInterval.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Collinear3dFixedWidth.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = Collinear3dWideRange.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return Collinear3dExact.sign(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /**
   * Whether r and s lie on the same side of the line through p and q, within their common plane.
   * Returns +1 for the same side, -1 for opposite sides, and 0 if r or s is on the line. A point s
   * off the plane through p, q and r counts as its orthogonal projection onto that plane.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result
          == spec.CoplanarOrientation.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int coplanarOrientation(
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
    int sign = CoplanarOrientationFilter.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CoplanarOrientationSmallInteger.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    return sign != Sign.UNCERTAIN
        ? sign
        : coplanarOrientationSlowPath(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  /*@
    private normal_behavior
      requires spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result
          == spec.CoplanarOrientation.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int coplanarOrientationSlowPath(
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
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(sz, "sz is NaN or infinite");
    int sign = CoplanarOrientationSingleLimb.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CoplanarOrientationInterval.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CoplanarOrientationFixedWidth.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CoplanarOrientationWideRange.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return CoplanarOrientationExact.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  /**
   * Compares a distance d with the distance between p and q. The sign of d is ignored. Returns +1
   * if the points are closer than d, -1 if they are farther apart, and 0 if exactly d apart.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.InDisk.allFinite(px, py, qx, qy, d);
      ensures \result == spec.InDisk.exactSign(px, py, qx, qy, d);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.InDisk.allFinite(px, py, qx, qy, d);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int inDisk(double px, double py, double qx, double qy, double d) {
    int sign = InDiskFilter.sign(px, py, qx, qy, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InDiskSmallInteger.sign(px, py, qx, qy, d);
    return sign != Sign.UNCERTAIN ? sign : inDiskSlowPath(px, py, qx, qy, d);
  }

  /*@
    private normal_behavior
      requires spec.InDisk.allFinite(px, py, qx, qy, d);
      ensures \result == spec.InDisk.exactSign(px, py, qx, qy, d);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.InDisk.allFinite(px, py, qx, qy, d);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int inDiskSlowPath(double px, double py, double qx, double qy, double d) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(d, "d is NaN or infinite");
    int sign = InDiskSingleLimb.sign(px, py, qx, qy, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InDiskInterval.sign(px, py, qx, qy, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InDiskFixedWidth.sign(px, py, qx, qy, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InDiskWideRange.sign(px, py, qx, qy, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return InDiskExact.sign(px, py, qx, qy, d);
  }

  /**
   * Compares a distance d with the distance of r from the line through p and q. The sign of d is
   * ignored. Returns +1 if r is closer than d, -1 if it is farther, and 0 if it is exactly that far
   * or p equals q.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d);
      ensures \result == spec.InStrip.exactSign(px, py, qx, qy, rx, ry, d);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int inStrip(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    int sign = InStripFilter.sign(px, py, qx, qy, rx, ry, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InStripSmallInteger.sign(px, py, qx, qy, rx, ry, d);
    return sign != Sign.UNCERTAIN ? sign : inStripSlowPath(px, py, qx, qy, rx, ry, d);
  }

  /*@
    private normal_behavior
      requires spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d);
      ensures \result == spec.InStrip.exactSign(px, py, qx, qy, rx, ry, d);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int inStripSlowPath(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(d, "d is NaN or infinite");
    int sign = InStripSingleLimb.sign(px, py, qx, qy, rx, ry, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InStripInterval.sign(px, py, qx, qy, rx, ry, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InStripFixedWidth.sign(px, py, qx, qy, rx, ry, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = InStripWideRange.sign(px, py, qx, qy, rx, ry, d);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return InStripExact.sign(px, py, qx, qy, rx, ry, d);
  }

  /**
   * The side of the directed line through t and u on which the lines pq and rs cross. Returns +1
   * for the left (y up), -1 for the right, and 0 if the crossing is on it, when rs passes from the
   * right of pq to its left. The signs are reversed when it passes from the left to the right.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      ensures \result
          == spec.CrossingSide.exactSign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int crossingSide(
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
    int sign = CrossingSideFilter.sign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CrossingSideSmallInteger.sign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
    return sign != Sign.UNCERTAIN
        ? sign
        : crossingSideSlowPath(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
  }

  /*@
    private normal_behavior
      requires spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      ensures \result
          == spec.CrossingSide.exactSign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int crossingSideSlowPath(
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
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(tx, "tx is NaN or infinite");
    Finite.require(ty, "ty is NaN or infinite");
    Finite.require(ux, "ux is NaN or infinite");
    Finite.require(uy, "uy is NaN or infinite");
    int sign = CrossingSideSingleLimb.sign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CrossingSideInterval.sign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CrossingSideFixedWidth.sign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign = CrossingSideWideRange.sign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return CrossingSideExact.sign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
  }

  /**
   * Compares the x of the crossing of the lines pq and rs with that of the crossing of tu and vw.
   * Returns -1 if the first is less, +1 if it is greater, and 0 if they are equal, when rs passes
   * pq in the same sense as vw passes tu: both to the left, or both to the right. Otherwise the
   * signs are reversed. To compare the y, exchange the two coordinates of every point.
   *
   * @throws IllegalArgumentException if an argument is NaN or infinite
   */
  /*@
    public normal_behavior
      requires spec.CompareCrossings.allFinite(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      ensures \result
          == spec.CompareCrossings.exactSign(
              px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      assignable \nothing;
    also public exceptional_behavior
      requires !spec.CompareCrossings.allFinite(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  public static int compareCrossings(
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
    int sign =
        CompareCrossingsFilter.sign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign =
        CompareCrossingsSmallInteger.sign(
            px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
    return sign != Sign.UNCERTAIN
        ? sign
        : compareCrossingsSlowPath(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
  }

  /*@
    private normal_behavior
      requires spec.CompareCrossings.allFinite(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      ensures \result
          == spec.CompareCrossings.exactSign(
              px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      assignable \nothing;
    also private exceptional_behavior
      requires !spec.CompareCrossings.allFinite(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      signals_only IllegalArgumentException;
      assignable \nothing;
  @*/
  private static int compareCrossingsSlowPath(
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
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(tx, "tx is NaN or infinite");
    Finite.require(ty, "ty is NaN or infinite");
    Finite.require(ux, "ux is NaN or infinite");
    Finite.require(uy, "uy is NaN or infinite");
    Finite.require(vx, "vx is NaN or infinite");
    Finite.require(vy, "vy is NaN or infinite");
    Finite.require(wx, "wx is NaN or infinite");
    Finite.require(wy, "wy is NaN or infinite");
    int sign =
        CompareCrossingsSingleLimb.sign(
            px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign =
        CompareCrossingsInterval.sign(
            px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign =
        CompareCrossingsFixedWidth.sign(
            px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    sign =
        CompareCrossingsWideRange.sign(
            px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    return CompareCrossingsExact.sign(
        px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
  }
}
