package org.plumbline.interval;

/**
 * Interval arithmetic in midpoint-radius form, which needs no rounding modes and no branches.
 *
 * <p>Midpoints are computed as plain doubles. Each method here gives a radius around the computed
 * midpoint that encloses the exact result. After an overflow the radius is infinite or NaN.
 */
public final class Radius {
  /** 2^-53, the relative error of one rounding. */
  private static final double ROUNDOFF = 1.0 / (1L << 53);

  /** 1 + 2^-49, which makes up for the roundings in the computation of a radius. */
  private static final double INFLATION = 1.0 + 16.0 * ROUNDOFF;

  /** 2^-500 covers underflow, and keeps products of radii out of the slow subnormal range. */
  private static final double SLACK = 3.054936363499605E-151;

  private Radius() {}

  /** The radius of a rounded difference of two exact numbers. */
  public static double ofDifference(double difference) {
    return ROUNDOFF * INFLATION * Math.abs(difference) + SLACK;
  }

  /** The radius of a rounded sum or difference of two intervals. */
  public static double ofSum(double sum, double leftRadius, double rightRadius) {
    return widen(leftRadius + rightRadius, sum);
  }

  /** The radius of a rounded product of two intervals. */
  public static double ofProduct(double left, double leftRadius, double right, double rightRadius) {
    double inherited = Math.abs(left) * rightRadius + leftRadius * (Math.abs(right) + rightRadius);
    return widen(inherited, left * right);
  }

  private static double widen(double inherited, double midpoint) {
    return (inherited + ROUNDOFF * Math.abs(midpoint)) * INFLATION + SLACK;
  }
}
