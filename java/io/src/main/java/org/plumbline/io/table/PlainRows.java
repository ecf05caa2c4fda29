package org.plumbline.io.table;

import org.plumbline.io.text.Lines;
import org.plumbline.io.text.PlainNumber;

/**
 * The quick way through the rows after the first. It takes a line of plain ASCII that has the shape
 * of the first row, straight from its bytes, and leaves every other line to {@link Rows}.
 */
final class PlainRows {
  private final Lines lines;
  private final int[] wanted;
  private final int[] starts;
  private final int[] ends;

  /** The rows have {@code width} fields, of which some are wanted. */
  PlainRows(Lines lines, int width, int[] wanted) {
    this.lines = lines;
    this.wanted = wanted;
    starts = new int[width];
    ends = new int[width];
  }

  /** The values of the current line, or null if it needs a closer look. */
  double[] parse(char separator, boolean allowsPoint) {
    byte[] text = lines.buffer();
    if (!split(text, separator) || mayBeSummary(text)) {
      return null;
    }
    double[] row = new double[wanted.length];
    for (int i = 0; i < row.length; i++) {
      int from = starts[wanted[i]];
      int to = ends[wanted[i]];
      row[i] = PlainNumber.parse(text, from, to);
      if (Double.isNaN(row[i]) || (!allowsPoint && hasPoint(text, from, to))) {
        return null;
      }
    }
    return row;
  }

  private boolean split(byte[] text, char separator) {
    int end = lines.end();
    int at = lines.start();
    for (int field = 0; field < starts.length; field++) {
      while (at < end && text[at] == ' ') {
        at++;
      }
      starts[field] = at;
      for (; at < end && text[at] != separator; at++) {
        byte c = text[at];
        if ((c < '-' || c == ';') && !isHarmless(c, separator)) {
          return false;
        }
      }
      ends[field] = at;
      if (at == end && field + 1 < starts.length) {
        return false;
      }
      at++;
    }
    while (separator == ' ' && at < end && text[at] == ' ') {
      at++;
    }
    return separator == ' '
        ? at >= end && ends[ends.length - 1] > starts[ends.length - 1]
        : at > end;
  }

  /** Between spaces, a comma or a semicolon would become the separator. */
  private static boolean isHarmless(byte c, char separator) {
    return c >= ' ' && c != '"' && c != '#' && (separator != ' ' || (c != ',' && c != ';'));
  }

  /** A row that starts with "Total", "Sum", "Mean" or "Average" gets a note. */
  private boolean mayBeSummary(byte[] text) {
    int length = ends[0] - starts[0];
    return length >= 3
        && (text[starts[0]] == '\''
            || (text[starts[0] + 1] > '9' && "tsma".indexOf(text[starts[0]] | 0x20) >= 0));
  }

  private static boolean hasPoint(byte[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text[i] == '.') {
        return true;
      }
    }
    return false;
  }
}
