package org.plumbline.filter;

/** What a stage answers: -1, 0, +1, or {@link #UNCERTAIN}. */
public final class Sign {
  /** The stage cannot tell, and the next one must. */
  public static final int UNCERTAIN = 2;

  /** The bits of infinity, which are above those of every finite magnitude. */
  static final long INFINITY_BITS = 2047L << 52;

  private Sign() {}

  /** The sign of a number other than zero, with no branch to mispredict. */
  public static int ofNonZero(double value) {
    return (int) (Double.doubleToRawLongBits(value) >> 63) | 1;
  }

  /** The bits without the sign. Comparing them leaves the floating-point units to other work. */
  static long magnitudeBits(double value) {
    return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
  }
}
