// Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of powerTest2d for integer grids, where longs are exact. */
public final class PowerTest2dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 29609L;

  private PowerTest2dSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      assignable \nothing;
  @*/
  public static int sign(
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
    if (px != (int) px
        || py != (int) py
        || pw != (int) pw
        || qx != (int) qx
        || qy != (int) qy
        || qw != (int) qw
        || rx != (int) rx
        || ry != (int) ry
        || rw != (int) rw
        || sx != (int) sx
        || sy != (int) sy
        || sw != (int) sw) {
      return Sign.UNCERTAIN;
    }
    long axInt = (long) (int) qx - (int) px;
    long ayInt = (long) (int) qy - (int) py;
    long awInt = (long) (int) qw - (int) pw;
    long bxInt = (long) (int) rx - (int) px;
    long byInt = (long) (int) ry - (int) py;
    long bwInt = (long) (int) rw - (int) pw;
    long cxInt = (long) (int) sx - (int) px;
    long cyInt = (long) (int) sy - (int) py;
    long cwInt = (long) (int) sw - (int) pw;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(awInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(bwInt) > LIMIT
        || Math.abs(cxInt) > LIMIT
        || Math.abs(cyInt) > LIMIT
        || Math.abs(cwInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    long al = axInt * axInt + ayInt * ayInt - awInt;
    long bl = bxInt * bxInt + byInt * byInt - bwInt;
    long cl = cxInt * cxInt + cyInt * cyInt - cwInt;
    long ly = al * byInt - ayInt * bl;
    long xl = axInt * bl - al * bxInt;
    long xy = axInt * byInt - ayInt * bxInt;
    return Long.signum(cxInt * ly + cyInt * xl - cl * xy);
  }
}
