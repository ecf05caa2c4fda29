package org.plumbline;

import java.util.OptionalInt;
import org.plumbline.exact.Finite;
import org.plumbline.ring.Area;
import org.plumbline.ring.Layout;
import org.plumbline.ring.Winding;

/**
 * Exact point location, winding numbers and orientation for rings on flat arrays.
 *
 * <p>{@code xy} holds the coordinates x0, y0, x1, y1 and so on. A ring closes by itself, and may
 * also repeat its first vertex. It may cross itself, run back along itself, and have any number of
 * vertices. For several rings, {@code ringStarts} holds the first vertex of each, and last the
 * number of vertices. That is the layout of {@code Polygons} in plumbline-planar.
 *
 * <p>Every method throws {@link IllegalArgumentException} if {@code xy} has an odd length, or if
 * any coordinate is NaN or infinite, however far it is from the point. So it does unless {@code
 * ringStarts} starts with 0, never falls, and ends with the number of vertices. A call takes linear
 * time and only reads its arrays.
 */
public final class Rings {
  private Rings() {}

  /** Returns where a point lies in one ring, of either direction, by the even-odd rule. */
  public static RingLocation locate(double[] xy, double x, double y) {
    return location(winding(xy, x, y));
  }

  /**
   * Returns where a point lies in a set of rings, by the even-odd rule. Shells and holes may come
   * in any order and direction. Where two shells overlap is outside.
   */
  public static RingLocation locate(double[] xy, int[] ringStarts, double x, double y) {
    return location(winding(xy, ringStarts, x, y));
  }

  /**
   * Returns how many times a ring goes counterclockwise (y up) round a point, less the times that
   * it goes clockwise; empty if the point is on the ring.
   */
  public static OptionalInt windingNumber(double[] xy, double x, double y) {
    return number(winding(xy, x, y));
  }

  /**
   * Returns the sum of the rings' winding numbers; empty if the point is on any ring. By the
   * nonzero rule, the point is inside unless that sum is 0.
   */
  public static OptionalInt windingNumber(double[] xy, int[] ringStarts, double x, double y) {
    return number(winding(xy, ringStarts, x, y));
  }

  /**
   * Returns the sign of a ring's area: +1 if a simple ring runs counterclockwise (y up), -1 if
   * clockwise, and 0 if the ring is flat. If it crosses itself, each region counts with its winding
   * number, so a symmetric figure of eight gives 0.
   */
  public static int areaSign(double[] xy) {
    return Area.sign(xy, Layout.vertices(xy));
  }

  private static int winding(double[] xy, double x, double y) {
    int vertices = Layout.vertices(xy);
    requirePoint(x, y);
    return checked(Winding.ofRing(xy, 0, vertices, x, y), xy);
  }

  private static int winding(double[] xy, int[] ringStarts, double x, double y) {
    Layout.requireStarts(ringStarts, Layout.vertices(xy));
    requirePoint(x, y);
    return checked(Winding.ofRings(xy, ringStarts, x, y), xy);
  }

  private static void requirePoint(double x, double y) {
    Finite.require(x, "x is NaN or infinite");
    Finite.require(y, "y is NaN or infinite");
  }

  /** Leaves the boundary as the only reason for which there is no winding number. */
  private static int checked(int winding, double[] xy) {
    if (winding == Winding.NONE) {
      Layout.requireFinite(xy);
    }
    return winding;
  }

  private static RingLocation location(int winding) {
    if (winding == Winding.NONE) {
      return RingLocation.BOUNDARY;
    }
    return (winding & 1) == 0 ? RingLocation.OUTSIDE : RingLocation.INSIDE;
  }

  private static OptionalInt number(int winding) {
    return winding == Winding.NONE ? OptionalInt.empty() : OptionalInt.of(winding);
  }
}
