package org.plumbline.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts a line into fields. Quotes round a field protect separators, and are removed. A quote inside
 * an unquoted field is text, as in {@code 12" PVC}.
 */
public final class Fields {
  /** What a spreadsheet saves for a failed formula or a narrow column. It is not a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "(#N/[AD]|#NV|#[\\p{Lu}/0\\u00a1\\u00bf]{3,}[!?])([\\s,;\"].*)?|#{3,40}+[,;\t][-+#\\d].*");

  private Fields() {}

  /** The line up to its comment, if it has one. */
  static String withoutComment(String line) {
    if (line.indexOf('#') < 0) {
      return line;
    }
    char previous = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '#' && !SPREADSHEET_ERROR.matcher(line).region(i, line.length()).matches()) {
        if (previous == 0) {
          return "";
        }
        // A label such as "Well #3" is no comment.
        boolean standsAlone = i + 1 == line.length() || line.charAt(i + 1) == ' ';
        if (Character.isDigit(previous) || standsAlone) {
          return line.substring(0, i);
        }
      }
      if (c == '"') {
        // A spreadsheet puts quotes round a comment that has a separator.
        if (previous != 0 || !line.substring(i + 1).stripLeading().startsWith("#")) {
          i = skipQuoted(line, i);
          previous = i > 0 ? line.charAt(i - 1) : c;
        }
      } else if (!isSpace(c)) {
        previous = c;
      }
    }
    return line;
  }

  /** Whether the line holds separators at most, as the empty rows of a spreadsheet do. */
  public static boolean isBlank(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!isSpace(c) && c != ',' && c != ';' && c != '"') {
        return false;
      }
    }
    return true;
  }

  /** The separator of the line: a semicolon, a tab or a comma, in that order, or else a space. */
  public static char separatorOf(String line) {
    if (has(line, ';')) {
      return ';';
    }
    if (has(line.strip(), '\t') && !line.contains(",\t")) {
      return '\t';
    }
    return has(line, ',') ? ',' : ' ';
  }

  /** Whether two of the line's fields are names of x and y. */
  public static boolean namesCoordinates(String line) {
    return CoordinateNames.in(split(line, separatorOf(line))) != null;
  }

  /** Whether {@code separator} occurs outside double quotes. */
  static boolean has(String line, char separator) {
    int at = line.indexOf(separator);
    if (at < 0 || line.indexOf('"') < 0) {
      return at >= 0;
    }
    for (int i = 0; i < line.length(); i = skipQuoted(line, i) + 1) {
      if (line.charAt(i) == separator) {
        return true;
      }
    }
    return false;
  }

  /**
   * While the separator is unknown: the end of a quoted field that may start here, or else here.
   */
  private static int skipQuoted(String line, int at) {
    boolean mayOpen =
        line.charAt(at) == '"'
            && (at == 0 || isSpace(line.charAt(at - 1)) || ",;".indexOf(line.charAt(at - 1)) >= 0);
    return mayOpen ? Math.max(at, closingQuote(line, at)) : at;
  }

  /** The index of the quote that closes one, or -1. A doubled quote is text. */
  private static int closingQuote(String line, int opening) {
    int at = line.indexOf('"', opening + 1);
    while (at >= 0 && line.startsWith("\"\"", at)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }

  /** Whether a field starts with a quote that the line does not close. */
  static boolean hasOpenQuote(String line, char separator) {
    return line.indexOf('"') >= 0 && cut(line, separator, new ArrayList<>());
  }

  /** The trimmed fields. The separator ' ' stands for any run of white space. */
  public static List<String> split(String line, char separator) {
    List<String> fields = new ArrayList<>();
    cut(line, separator, fields);
    return fields;
  }

  /** Adds the fields, and tells whether a quote was left open. */
  private static boolean cut(String line, char separator, List<String> fields) {
    int start = 0;
    boolean blank = true;
    boolean open = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i < line.length()) {
        char c = line.charAt(i);
        if (c == '"' && blank) {
          int closing = closingQuote(line, i);
          open |= closing < 0;
          i = Math.max(i, closing);
        }
        if (!(separator == ' ' ? separatesWords(line, i) : c == separator)) {
          blank &= isSpace(c);
          continue;
        }
      }
      if (separator != ' ' || i > start) {
        fields.add(unquote(trim(line.substring(start, i))));
      }
      start = i + 1;
      blank = true;
    }
    return open;
  }

  /** The fields without the empty ones at either end. */
  static List<String> withoutMargins(List<String> fields) {
    int from = 0;
    int to = fields.size();
    while (from < to && fields.get(from).isEmpty()) {
      from++;
    }
    while (from < to && fields.get(to - 1).isEmpty()) {
      to--;
    }
    return fields.subList(from, to);
  }

  /** The number of fields up to the last that is not empty. */
  static int filledLength(List<String> fields) {
    int length = fields.size();
    while (length > 0 && fields.get(length - 1).isEmpty()) {
      length--;
    }
    return length;
  }

  /** A no-break space before exactly three digits may group thousands, so it stays in its field. */
  private static boolean separatesWords(String line, int at) {
    char c = line.charAt(at);
    if (c < 0x80 || !isSpace(c)) {
      return isSpace(c);
    }
    int end = at + 1;
    while (end < line.length() && Character.isDigit(line.charAt(end))) {
      end++;
    }
    return end != at + 4;
  }

  private static String unquote(String field) {
    int last = field.length() - 1;
    if (last > 0 && isQuote(field.charAt(0)) && isQuote(field.charAt(last))) {
      return trim(field.substring(1, last).replace("\"\"", "\""));
    }
    return field;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'' || (c >= 0x2018 && c <= 0x201E);
  }

  private static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0x200B));
  }
}
