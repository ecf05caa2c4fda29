package org.plumbline.ring;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.filter.Sign;

/** The sign of the area of the ring that has all the vertices of an array. */
public final class Area {
  /** A vertex adds four roundings, each at most about 2^-53 of the final magnitude. */
  private static final double ERROR_PER_VERTEX = 0x5p-53;

  private Area() {}

  /** The exact sign. It throws if a coordinate is not finite. */
  public static int sign(double[] xy, int vertices) {
    if (vertices == 0) {
      return 0;
    }
    int sign = filter(xy, vertices);
    if (sign != Sign.UNCERTAIN) {
      return sign;
    }
    Layout.requireFinite(xy);
    return exact(xy, vertices);
  }

  /**
   * Twice the area is the sum over the vertices of x times the rise from the vertex before to the
   * one after. Measuring x from the last vertex keeps the terms small far from the origin, and
   * makes that vertex's own term zero. NaN, infinity and overflow all reach the bound, and so fail.
   */
  static int filter(double[] xy, int vertices) {
    double origin = xy[2 * vertices - 2];
    double x = origin;
    double y = xy[2 * vertices - 1];
    double yBefore = y;
    double sum = 0;
    // Starting here covers underflow.
    double magnitude = Double.MIN_NORMAL;
    for (int i = 0; i < vertices; i++) {
      double yAfter = xy[2 * i + 1];
      double term = (x - origin) * (yAfter - yBefore);
      sum += term;
      magnitude += Math.abs(term);
      x = xy[2 * i];
      yBefore = y;
      y = yAfter;
    }
    if (Math.abs(sum) > vertices * ERROR_PER_VERTEX * magnitude) {
      return sum > 0 ? 1 : -1;
    }
    return Sign.UNCERTAIN;
  }

  /** Sums the trapezoids beside the edges, in integers. The coordinates must be finite. */
  static int exact(double[] xy, int vertices) {
    int unit = unit(xy);
    BigInteger px = Dyadic.inUnits(xy[2 * vertices - 2], unit);
    BigInteger py = Dyadic.inUnits(xy[2 * vertices - 1], unit);
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < vertices; i++) {
      BigInteger qx = Dyadic.inUnits(xy[2 * i], unit);
      BigInteger qy = Dyadic.inUnits(xy[2 * i + 1], unit);
      sum = sum.add(px.add(qx).multiply(qy.subtract(py)));
      px = qx;
      py = qy;
    }
    return sum.signum();
  }

  /** An e such that every coordinate is a multiple of 2^e. */
  private static int unit(double[] xy) {
    int unit = Double.MAX_EXPONENT;
    for (int i = 0; i < xy.length; i++) {
      unit = Math.min(unit, Dyadic.grain(xy[i]));
    }
    return unit;
  }
}
