package org.plumbline.io.wellknown;

import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.io.layer.Geometries;

/** The text of one geometry, with or without PostGIS's SRID, and how far JTS has read it. */
public final class WktGeometry extends Reader {
  private static final Pattern START =
      Pattern.compile(
          "(?i)(SRID=\\d+; ?)?((MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)|LINEARRING|TIN|TRIANGLE"
              + "|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|POLYHEDRALSURFACE)"
              + " ?(ZM|Z|M)? ?(EMPTY\\b|\\( ?([-+.(\\d]|NaN|Inf|EMPTY|POINT|LINE|POLY|MULTI|GEOM))");
  private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d{1,9});\\s*");

  /** PostGIS writes four numbers with no ZM before them. */
  private static final Pattern FOUR_NUMBERS =
      Pattern.compile("[^-+.\\d]*+[^\\s,)]++(\\s++[^\\s,)]++){3}\\s*+[,)]");

  private static final Pattern UNTAGGED =
      Pattern.compile("(?i)(POINT|LINESTRING|POLYGON|COLLECTION)(?=\\s*\\()");

  private String text;
  private int at;

  public WktGeometry(String text) {
    this.text = text;
  }

  /** Whether a text starts as a geometry does. */
  public static boolean starts(String text) {
    return START.matcher(text).lookingAt();
  }

  /**
   * The geometry, with the SRID if there is one.
   *
   * @throws IllegalArgumentException if the text is not exactly one geometry
   */
  public Geometry parse(Geometries geometries) {
    Matcher srid = SRID.matcher(text);
    int start = srid.lookingAt() ? srid.end() : 0;
    requireShallow();
    if (FOUR_NUMBERS.matcher(text).region(start, text.length()).lookingAt()) {
      text = UNTAGGED.matcher(text).replaceAll("$1 ZM");
    }
    Geometry geometry;
    try {
      geometry = read(start, false);
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).matches("(?s).*(closed|number of points).*")) {
        throw e;
      }
      geometry = read(start, true);
      if (e.getMessage().contains("closed")) {
        geometries.noteClosedRing();
      }
    }
    if (!text.substring(at).isBlank()) {
      throw new IllegalArgumentException("text follows the geometry");
    }
    geometry.setSRID(start > 0 ? Integer.parseInt(srid.group(1)) : 0);
    return geometry;
  }

  /** JTS recurses without limit. */
  private void requireShallow() {
    int depth = 0;
    for (at = 0; at < text.length() && depth <= Geometries.MAX_DEPTH; at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
    }
    if (depth > Geometries.MAX_DEPTH) {
      throw new IllegalArgumentException(
          "parentheses nest deeper than the limit of " + Geometries.MAX_DEPTH);
    }
  }

  private Geometry read(int start, boolean mendsPaths) {
    WKTReader jts = new WKTReader();
    jts.setFixStructure(mendsPaths);
    at = start;
    try {
      return jts.read(this);
    } catch (ParseException e) {
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage()).replaceFirst(" \\(line \\d+\\)$", ""), e);
    }
  }

  /** The index of the last character that was read. */
  int place() {
    return Math.max(0, at - 1);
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
