package org.plumbline.io.layer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Between the values of fields and their text. */
public final class Values {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,18}");
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d{1,4})?");

  /** A double keeps any 15 digits. */
  private static final int SAFE_LENGTH = 15;

  private Values() {}

  /** Whether it is written as JSON writes numbers, which a code such as 007 is not. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** For such a text: a Long if it is one, and otherwise the number as it is written. */
  public static Object number(String text) {
    if (INTEGER.matcher(text).matches()) {
      BigDecimal exact = new BigDecimal(text);
      if (exact.toBigInteger().bitLength() < Long.SIZE) {
        return exact.longValue();
      }
    }
    return new Literal(FieldType.REAL, text);
  }

  /**
   * A value that its file calls JSON. It stays text unless it is, so that it cannot break output.
   */
  public static Object json(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      boolean isOneValue = parser.nextToken() != null && parser.skipChildren().nextToken() == null;
      return isOneValue ? new Literal(FieldType.JSON, text) : text;
    } catch (IOException e) {
      return text;
    }
  }

  /** Whether the nearest double to a number has all the digits that the number has. */
  public static boolean fitsDouble(Object number) {
    if (number instanceof Double) {
      return true;
    }
    String text = text(number);
    if (text.length() <= SAFE_LENGTH && text.indexOf('e') < 0 && text.indexOf('E') < 0) {
      return true;
    }
    double nearest = Double.parseDouble(text);
    if (!Double.isFinite(nearest) || !isNumber(text)) {
      return false;
    }
    BigDecimal exact = new BigDecimal(text).stripTrailingZeros();
    boolean isWhole = text.chars().allMatch(c -> c == '-' || Character.isDigit(c));
    MathContext digits = isWhole ? MathContext.UNLIMITED : new MathContext(exact.precision());
    return new BigDecimal(nearest).round(digits).compareTo(exact) == 0;
  }

  /** Any value but null, for a format that holds it as text. */
  public static String text(Object value) {
    if (value instanceof byte[] bytes) {
      return HexFormat.of().withUpperCase().formatHex(bytes);
    }
    return value instanceof Literal literal ? literal.text() : value.toString();
  }

  /** Equal for equal values, as 2 and 2.0 are. */
  public static Object key(Object value) {
    if (value == null || value instanceof String) {
      return value;
    }
    FieldType type = FieldType.of(value);
    boolean isNumber = type == FieldType.INTEGER || type == FieldType.REAL;
    return isNumber && isNumber(text(value))
        ? new BigDecimal(text(value)).stripTrailingZeros()
        : new Literal(type, text(value));
  }
}
