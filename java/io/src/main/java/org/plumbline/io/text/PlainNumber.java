package org.plumbline.io.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** The quick way to the nearest double, for a number that needs no judgement. */
public final class PlainNumber {
  private static final int MAX_LENGTH = 100;

  private PlainNumber() {}

  /**
   * The value of some ASCII digits with a sign, a point and an exponent. It is NaN for other text,
   * and where the number may lie outside the range of doubles.
   */
  public static double parse(byte[] text, int from, int to) {
    if (to == from || to - from > MAX_LENGTH || !endsNumber(text[to - 1]) || text[from] <= ' ') {
      return Double.NaN;
    }
    try {
      double value = JavaDoubleParser.parseDouble(text, from, to - from);
      return Double.isInfinite(value) || (value == 0 && mayHaveUnderflowed(text, from, to))
          ? Double.NaN
          : value;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Java's syntax also has "1f", "3D" and "Infinity". */
  private static boolean endsNumber(byte last) {
    return (last >= '0' && last <= '9') || last == '.';
  }

  /** Only with an exponent can so short a number underflow. "0.0e+00" and its like cannot. */
  private static boolean mayHaveUnderflowed(byte[] text, int from, int to) {
    boolean nonZero = false;
    for (int i = from; i < to; i++) {
      if (text[i] > '9') {
        return nonZero || (text[i] | 0x20) != 'e';
      }
      nonZero |= text[i] > '0';
    }
    return false;
  }
}
