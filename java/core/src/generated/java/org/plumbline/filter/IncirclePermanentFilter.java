// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of incircle for differences of unlike lengths. */
public final class IncirclePermanentFilter {
  /** The error relative to the permanent: the formula on magnitudes, with only sums. */
  private static final double DELTA = 1.3322676295501878E-15;

  /** 2^-225, so that the threshold covers underflow. */
  private static final double FLOOR = 1.8546030753437107E-68;

  private IncirclePermanentFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy)
              && \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Incircle.error(px, py, qx, qy, rx, ry, sx, sy)
              <= spec.Exact.scaled(
                  spec.Incircle.permanentThreshold(px, py, qx, qy, rx, ry, sx, sy), 5);
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double cx = sx - px;
    double cy = sy - py;
    double value = IncircleFilter.determinant(ax, ay, bx, by, cx, cy);
    double cxSize = Math.abs(cx) + FLOOR;
    double axSize = Math.abs(ax) + FLOOR;
    double t1Size = axSize * axSize;
    double aySize = Math.abs(ay) + FLOOR;
    double t2Size = aySize * aySize;
    double alSize = t1Size + t2Size;
    double bySize = Math.abs(by) + FLOOR;
    double t3Size = alSize * bySize;
    double bxSize = Math.abs(bx) + FLOOR;
    double t4Size = bxSize * bxSize;
    double t5Size = bySize * bySize;
    double blSize = t4Size + t5Size;
    double t6Size = aySize * blSize;
    double lySize = t3Size + t6Size;
    double t7Size = cxSize * lySize;
    double cySize = Math.abs(cy) + FLOOR;
    double t8Size = axSize * blSize;
    double t9Size = alSize * bxSize;
    double xlSize = t8Size + t9Size;
    double t10Size = cySize * xlSize;
    double t11Size = t7Size + t10Size;
    double t12Size = cxSize * cxSize;
    double t13Size = cySize * cySize;
    double clSize = t12Size + t13Size;
    double t14Size = axSize * bySize;
    double t15Size = aySize * bxSize;
    double xySize = t14Size + t15Size;
    double t16Size = clSize * xySize;
    double detSize = t11Size + t16Size;
    /*@
      assume spec.Incircle.permanentFilterError(px, py, qx, qy, rx, ry, sx, sy);
      assume spec.Lemmas.order(value, DELTA * detSize, 5);
    @*/
    return Math.abs(value) > DELTA * detSize ? Sign.ofNonZero(value) : Sign.UNCERTAIN;
  }
}
