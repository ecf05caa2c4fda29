package org.plumbline.bench.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes figures to three digits, the same in every locale. */
public final class Figures {
  private Figures() {}

  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "n/a";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(3));
    return value == 0
        ? "0"
        : rounded.setScale(rounded.scale() + 3 - rounded.precision()).toPlainString();
  }

  public static String time(double nanos) {
    if (Double.isNaN(nanos)) {
      return number(nanos);
    }
    String[] units = {"ns", "µs", "ms", "s"};
    int unit = 0;
    double value = nanos;
    while (value >= 999.5 && unit < units.length - 1) {
      value /= 1000;
      unit++;
    }
    return number(value) + " " + units[unit];
  }

  public static String percent(long part, long whole) {
    return number(100.0 * (double) part / (double) whole) + "%";
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
