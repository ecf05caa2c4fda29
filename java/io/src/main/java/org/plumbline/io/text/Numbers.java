package org.plumbline.io.text;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.regex.Pattern;
import org.plumbline.io.terminal.Failure;

/**
 * Turns the fields of one file into the nearest doubles. A file has one decimal mark, which it
 * shows by a number that can be read in only one way: 0,5 can, and 1,234 cannot.
 */
public final class Numbers {
  private static final char MINUS_SIGN = 0x2212;
  private static final Pattern HEXADECIMAL =
      Pattern.compile("[+-]?0[xX](\\p{XDigit}++\\.?+\\p{XDigit}*+|\\.\\p{XDigit}++)[pP][+-]?\\d+");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity|\\u221e)");
  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}"
              + "((,\\d{3})++\\.\\d+|(\\.\\d{3})++,\\d+|([\\h'\\u2019]\\d{3})++([.,]\\d+)?)");

  private record Sighting(long line, String field, char mark) {}

  private final Lines lines;
  private Sighting firstMark;
  private boolean markIsCertain;

  public Numbers(Lines lines) {
    this.lines = lines;
  }

  /** The value of a field of the current line, whose fields are divided by {@code separator}. */
  public double parse(String field, char separator) {
    String text = field.replace(MINUS_SIGN, '-');
    if (!isDecimal(text)) {
      if (HEXADECIMAL.matcher(text).matches()) {
        return inRange(field, text, "[pP]");
      }
      if (separator == ' ' || !isGrouped(text)) {
        throw failure(whyNotANumber(field));
      }
      text = text.replaceAll("[.,](?=.*[.,])|[\\h'\\u2019]", "");
    }
    if (text.indexOf(',') >= 0) {
      noteMark(field, ',', separator);
    } else if (text.indexOf('.') >= 0) {
      noteMark(field, '.', separator);
    }
    return inRange(field, text.replace(',', '.').replace('D', 'e').replace('d', 'e'), "[eE]");
  }

  /** Fails if every mark so far may as well have grouped thousands. */
  public void requireCertainMark() {
    if (firstMark != null && !markIsCertain) {
      throw lines.failure(
          firstMark.line,
          quote(firstMark.field)
              + " is ambiguous: its "
              + nameOf(firstMark.mark)
              + " may mark decimals or thousands; write "
              + firstMark.field
              + "0 or "
              + firstMark.field.replaceAll("[.,]", ""));
    }
  }

  /** Whether the field is a number with thousands separators that cannot be a decimal mark. */
  public static boolean isGrouped(String field) {
    return GROUPED.matcher(field).matches();
  }

  /** Whether a decimal point can be read as one with no further thought. */
  public boolean usesDecimalPoint() {
    return markIsCertain && firstMark.mark == '.';
  }

  public boolean usesDecimalComma() {
    return firstMark != null && firstMark.mark == ',';
  }

  private void noteMark(String field, char mark, char separator) {
    if (firstMark == null) {
      firstMark = new Sighting(lines.number(), field, mark);
    } else if (firstMark.mark != mark) {
      throw failure(
          String.format(
              "%s has a %s but %s on line %s has a %s; use one decimal mark, and none for thousands",
              quote(field),
              nameOf(mark),
              quote(firstMark.field),
              firstMark.line,
              nameOf(firstMark.mark)));
    }
    char customaryMark = separator == ';' ? ',' : '.';
    markIsCertain =
        markIsCertain
            || mark == customaryMark
            || !MAY_BE_THOUSANDS.matcher(field.replace(MINUS_SIGN, '-')).matches();
  }

  private double inRange(String field, String text, String exponentMark) {
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw failure(quote(field) + " is too large for a double, and would become infinite");
    }
    if (value == 0
        && text.length() > 4
        && text.split(exponentMark, 2)[0].matches(".*[1-9a-fA-F].*")) {
      throw failure(quote(field) + " is too small for a double, and would become 0");
    }
    return value;
  }

  /** Stricter than {@link Double#parseDouble}, which takes "1f" and "3D". */
  private static boolean isDecimal(String text) {
    int start = skipOneOf("+-", text, 0);
    int mark = skipDigits(text, start);
    int fraction = skipOneOf(".,", text, mark);
    int end = skipDigits(text, fraction);
    if (mark == start && end == fraction) {
      return false;
    }
    int afterExponentMark = skipOneOf("eEdD", text, end);
    if (afterExponentMark == end) {
      return end == text.length();
    }
    int exponent = skipOneOf("+-", text, afterExponentMark);
    return exponent < text.length() && skipDigits(text, exponent) == text.length();
  }

  private static int skipOneOf(String characters, String text, int at) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static String whyNotANumber(String field) {
    if (field.isEmpty()) {
      return "a value is missing: one field is empty";
    }
    if (NOT_FINITE.matcher(field).matches()) {
      return quote(field) + " is not a finite number";
    }
    if (field.indexOf(0xFFFD) >= 0) {
      return quote(field) + " is not a number, and has bytes that are not UTF-8";
    }

    return quote(field) + " is not a number";
  }

  private static String nameOf(char mark) {
    return mark == ',' ? "comma" : "point";
  }

  private Failure failure(String cause) {
    return lines.failure(lines.number(), cause);
  }
}
