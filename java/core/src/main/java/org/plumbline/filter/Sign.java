package org.plumbline.filter;

/** What a stage answers: -1, 0, +1, or {@link #UNCERTAIN}. */
public final class Sign {
  /** The stage cannot tell, and the next one must. */
  public static final int UNCERTAIN = 2;

  private Sign() {}

  /** The sign of a number other than zero, with no branch to mispredict. */
  public static int ofNonZero(double value) {
    return (int) (Double.doubleToRawLongBits(value) >> 63) | 1;
  }
}
