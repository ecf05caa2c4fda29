package org.plumbline.io.system;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What can be told from the well-known text of a reference system without understanding it. */
final class Wkt {
  private static final Pattern START = Pattern.compile("\\s*([A-Za-z_]+)\\s*\\[\\s*\"([^\"]*)\"");

  private static final Pattern COMPOUND =
      Pattern.compile("(?i)\\s*(?:COMPD_CS|COMPOUNDCRS)\\s*\\[\\s*\"[^\"]*\"\\s*,");

  /** That of the whole system, which ends its text. */
  static final Pattern CODE =
      Pattern.compile(
          "(?i)\\b(?:AUTHORITY|ID)\\s*\\[\\s*\"(\\w+)\"\\s*,\\s*\"?(\\d{1,9})\"?\\s*]\\s*]\\s*$");

  /** Names, and what does not change a coordinate's meaning in a file. */
  private static final Pattern ASIDE =
      Pattern.compile("(?i)(?:AUTHORITY|ID|TOWGS84|AXIS|BBOX|ORDER)\\s*\\[[^]]*]|\"[^\"]*\"");

  private static final Pattern NUMBER =
      Pattern.compile("(?<=,)\\s*(-?\\d{1,30}(?:\\.\\d{0,40})?(?:[eE][-+]?\\d{1,3})?)");

  /** Programs print the same parameter with 12 to 17 digits. */
  private static final MathContext DIGITS = new MathContext(10);

  private Wkt() {}

  static boolean isWkt(String text) {
    return START.matcher(text).lookingAt();
  }

  /** Empty if it has none. */
  static String name(String wkt) {
    Matcher start = START.matcher(wkt);
    return start.lookingAt() ? start.group(2) : "";
  }

  /** Whether it is in the first version of the syntax, the only one that a .prj file may have. */
  static boolean isFirstVersion(String wkt) {
    return wkt.matches("(?is)\\s*(GEOGCS|PROJCS|GEOCCS|COMPD_CS|LOCAL_CS)\\b.*");
  }

  static boolean isGeographic(String wkt) {
    return wkt.matches("(?is)\\s*GEO[GD]C.*");
  }

  /** The first member of a compound system, whose second is for heights; else empty. */
  static String horizontalPart(String wkt) {
    Matcher start = COMPOUND.matcher(wkt);
    if (!start.lookingAt()) {
      return "";
    }
    boolean isQuoted = false;
    for (int i = start.end(), depth = 0; i < wkt.length(); i++) {
      char c = wkt.charAt(i);
      isQuoted ^= c == '"';
      depth += !isQuoted && c == '[' ? 1 : 0;
      if (!isQuoted && c == ']' && --depth == 0) {
        return wkt.substring(start.end(), i + 1);
      }
    }
    return "";
  }

  /** The letters and digits of a name, which ESRI joins with underscores. */
  static String spelling(String name) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        letters.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return letters.toString();
  }

  /** Its distinct numbers, less the zeros and ones that some dialects leave out. */
  static String numbers(String wkt) {
    return NUMBER
        .matcher(ASIDE.matcher(wkt).replaceAll(""))
        .results()
        .map(number -> new BigDecimal(number.group(1), DIGITS).stripTrailingZeros())
        .filter(number -> number.signum() != 0 && number.compareTo(BigDecimal.ONE) != 0)
        .distinct()
        .sorted()
        .map(BigDecimal::toString)
        .collect(Collectors.joining(" "));
  }
}
