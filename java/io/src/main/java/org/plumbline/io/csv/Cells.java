package org.plumbline.io.csv;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from taking text for a formula, in a way that can be undone. */
final class Cells {
  private static final Pattern FORMULA = Pattern.compile("'*+ *+[=+\\-@\t\r\n]");

  private Cells() {}

  static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguarded(String text) {
    return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
  }
}
