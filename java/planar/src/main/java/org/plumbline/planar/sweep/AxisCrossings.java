package org.plumbline.planar.sweep;

import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.Predicates;

/**
 * The same doubles as {@link Constructions#lineIntersection}, but quick on an axis too. Doubles
 * crowd together at zero, so no bound on an error can show that a coordinate rounds to it, and that
 * method then takes its slow stages for both coordinates.
 */
public final class AxisCrossings {
  private AxisCrossings() {}

  /** Whether the segments pq and rs both reach one axis. */
  public static boolean isPossible(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    return (spansZero(px, qx) && spansZero(rx, sx)) || (spansZero(py, qy) && spansZero(ry, sy));
  }

  /** The doubles nearest to the crossing of the lines pq and rs, which must not be parallel. */
  public static Point2 nearest(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    boolean isXZero = hasZeroX(px, py, qx, qy, rx, ry, sx, sy);
    boolean isYZero = hasZeroX(py, px, qy, qx, ry, rx, sy, sx);
    if (!isXZero && !isYZero) {
      return Constructions.lineIntersection(px, py, qx, qy, rx, ry, sx, sy).orElseThrow();
    }
    return new Point2(
        isXZero ? 0 : py != qy ? intercept(py, px, qy, qx) : intercept(ry, rx, sy, sx),
        isYZero ? 0 : px != qx ? intercept(px, py, qx, qy) : intercept(rx, ry, sx, sy));
  }

  /**
   * True only if the crossing has x = 0. Lift pq to the height of its own x, and leave rs flat: the
   * two lines then meet in space just if it has.
   */
  private static boolean hasZeroX(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    return spansZero(px, qx)
        && spansZero(rx, sx)
        && (px == qx
            || rx == sx
            || Predicates.orient3d(rx, ry, 0, sx, sy, 0, px, py, px, qx, qy, qx) == 0);
  }

  private static boolean spansZero(double a, double b) {
    return (a <= 0 && b >= 0) || (a >= 0 && b <= 0);
  }

  /**
   * The double nearest to the y at which a segment that is not upright has x = 0. At each height,
   * the gap between the two lines below is the x of the segment. So they cross at that y, and away
   * from the axis.
   */
  private static double intercept(double px, double py, double qx, double qy) {
    if (px == 0 || qx == 0 || py == qy) {
      return (px == 0 ? py : qy) + 0.0;
    }
    return Constructions.lineIntersection(0, py, -qx, qy, px, py, 0, qy).orElseThrow().y();
  }
}
