package org.plumbline.io.wellknown;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.io.layer.GeometrySink;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;

/** Well-known text: any number of geometries, with or without PostGIS's SRID. JTS reads each. */
public final class WktReader {
  static final int MAX_DEPTH = 100;

  private static final Pattern START =
      Pattern.compile(
          "(?i)(SRID=\\d+; ?)?((MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)|LINEARRING|TIN|TRIANGLE"
              + "|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|POLYHEDRALSURFACE)"
              + " ?(ZM|Z|M)? ?(EMPTY\\b|\\( ?([-+.(\\d]|NaN|Inf|EMPTY|POINT|LINE|POLY|MULTI|GEOM))");
  private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d{1,9});\\s*");

  private final Source source;
  private final GeometrySink sink;
  private final WKTReader jts = new WKTReader();
  private final StringBuilder text = new StringBuilder();
  private long line = 1;
  private long column;
  private long firstLine;
  private long firstColumn;
  private int depth;
  private boolean inComment;
  private char previous;

  private WktReader(Source source, GeometrySink sink) {
    this.source = source;
    this.sink = sink;
  }

  public static boolean recognizes(Sample sample) {
    return START.matcher(sample.data()).lookingAt();
  }

  public static void read(Source source, GeometrySink sink) {
    WktReader reader = new WktReader(source, sink);
    char[] buffer = new char[1 << 16];
    try (Reader in = source.reader()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          reader.take(buffer[i]);
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    if (!reader.text.isEmpty()) {
      reader.parse();
    }
  }

  /** JTS stops after one geometry and would ignore the rest, so the text is cut here. */
  private void take(char c) {
    boolean endsLine = c == '\r' || c == '\n';
    if (c == '\n' && previous == '\r') {
      previous = c;
      return;
    }
    previous = c;
    line += endsLine ? 1 : 0;
    column = endsLine ? 0 : column + 1;
    inComment = !endsLine && (inComment || c == '#');
    if (inComment || (text.isEmpty() && (c <= ' ' || c == ',' || c == ';' || c == 0xFEFF))) {
      return;
    }
    if (text.isEmpty()) {
      firstLine = line;
      firstColumn = column;
    }
    text.append(endsLine ? '\n' : c);
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (depth > MAX_DEPTH) {
      throw source.failure(
          place(text.length() - 1), "parentheses nest deeper than the limit of " + MAX_DEPTH);
    }
    if (depth <= 0 && (c == ')' || ((c | 0x20) == 'y' && endsInEmpty()))) {
      parse();
    }
  }

  private boolean endsInEmpty() {
    return text.substring(Math.max(0, text.length() - 5)).equalsIgnoreCase("EMPTY");
  }

  private void parse() {
    Matcher srid = SRID.matcher(text);
    Cursor cursor = new Cursor(srid.lookingAt() ? srid.end() : 0);
    Geometry geometry;
    try {
      geometry = jts.read(cursor);
    } catch (ParseException | IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)$", "");
      throw source.failure(place(Math.max(0, cursor.at - 1)), Failure.printable(cause));
    }
    if (srid.lookingAt()) {
      geometry.setSRID(Integer.parseInt(srid.group(1)));
    }
    sink.accept(geometry, firstLine);
    text.setLength(0);
    depth = 0;
  }

  private String place(int index) {
    int lineStart = text.lastIndexOf("\n", index - 1) + 1;
    long breaks = text.chars().limit(index).filter(c -> c == '\n').count();
    return "line "
        + (firstLine + breaks)
        + ", column "
        + (index - lineStart + (breaks == 0 ? firstColumn : 1));
  }

  /** Shows how far JTS has read. */
  private final class Cursor extends Reader {
    int at;

    Cursor(int at) {
      this.at = at;
    }

    @Override
    public int read() {
      return at < text.length() ? text.charAt(at++) : -1;
    }

    @Override
    public int read(char[] target, int from, int length) {
      int count = Math.min(length, text.length() - at);
      text.getChars(at, at + count, target, from);
      at += count;
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {}
  }
}
