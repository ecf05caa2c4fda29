package org.plumbline.io.wellknown;

import static org.plumbline.io.wellknown.WkbWriter.HAS_M;
import static org.plumbline.io.wellknown.WkbWriter.HAS_SRID;
import static org.plumbline.io.wellknown.WkbWriter.HAS_Z;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Row;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/**
 * Well-known binary, with PostGIS's extensions: geometries in a row, or one a line in hexadecimal.
 */
public final class WkbReader {
  private static final Pattern HEX_START = Pattern.compile("(\\\\x|0x)?0[01]\\p{XDigit}{16}");

  private WkbReader() {}

  public static boolean recognizes(Source source, Sample sample) {
    return (sample.line(0).size() == 1 && sample.line(0).get(0).matches("(\\\\x|0x)?\\p{XDigit}+"))
        ? startsInHex(sample.data())
        : startsGeometry(source.start());
  }

  /** Whether a text starts as a geometry in hexadecimal does. */
  public static boolean startsInHex(String text) {
    Matcher hex = HEX_START.matcher(text);
    return hex.lookingAt() && startsGeometry(bytesOf(hex.group()));
  }

  private static boolean startsGeometry(byte[] start) {
    if (start.length < 9 || (start[0] != 0 && start[0] != 1)) {
      return false;
    }
    int code = header(ByteBuffer.wrap(start)) & ~(HAS_Z | HAS_M | HAS_SRID);
    return code < 4000 && code % 1000 >= 1 && code % 1000 <= 17;
  }

  public static void read(Source source, Intake intake) {
    try {
      if (startsGeometry(source.start())) {
        readAll(source.bytes().readAllBytes(), 0, intake);
        return;
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    for (Words words = source.words(); words.nextLine(); ) {
      words.requireCount(1, "a geometry in hexadecimal");
      try {
        readAll(bytesOf(words.text(0)), words.lineNumber(), intake);
      } catch (IllegalArgumentException e) {
        throw intake.failure("line " + words.lineNumber(), e.getMessage());
      }
    }
  }

  public static byte[] bytesOf(String hex) {
    try {
      return HexFormat.of().parseHex(hex.replaceFirst("^(\\\\x|0x)", ""));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "this is not well-known binary: an even number of hexadecimal digits", e);
    }
  }

  private static void readAll(byte[] bytes, long line, Intake intake) {
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      Geometry geometry;
      try {
        geometry = next(in, intake.geometries());
        intake.heading().requireSystem(ReferenceSystem.ofSrid(geometry.getSRID()));
      } catch (IllegalArgumentException e) {
        throw intake.failure(
            (line > 0 ? "line " + line + ", " : "") + "byte " + in.position(), e.getMessage());
      }
      intake.add(new Row(null, Map.of(), geometry, line));
    }
  }

  /**
   * The one geometry that the bytes are.
   *
   * @throws IllegalArgumentException if they are not
   */
  public static Geometry parse(byte[] bytes, Geometries geometries) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    Geometry geometry = next(in, geometries);
    if (in.hasRemaining()) {
      throw new IllegalArgumentException("bytes follow the geometry");
    }
    return geometry;
  }

  private static Geometry next(ByteBuffer in, Geometries geometries) {
    int from = in.position();
    try {
      skipGeometry(in, 0, geometries);
      byte[] bytes = new byte[in.position() - from];
      in.get(from, bytes);
      return new WKBReader().read(bytes);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("the geometry is cut short", e);
    }
  }

  private static int header(ByteBuffer in) {
    return in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
  }

  /**
   * JTS ignores what follows a geometry, recurses without limit and closes rings in silence, so the
   * end and the open rings are found here.
   */
  private static void skipGeometry(ByteBuffer in, int depth, Geometries geometries) {
    int word = header(in);
    int code = word & ~(HAS_Z | HAS_M | HAS_SRID);
    String type = Geometries.typeOf(code < 4000 && code % 1000 <= 7 ? code % 1000 : code);
    if (depth > Geometries.MAX_DEPTH) {
      throw new IllegalArgumentException(
          "collections nest deeper than the limit of " + Geometries.MAX_DEPTH);
    }
    int extra = Integer.bitCount(code / 1000) + Integer.bitCount(word & (HAS_Z | HAS_M));
    int pointBytes = Double.BYTES * (2 + extra);
    skip(in, (word & HAS_SRID) == 0 ? 0 : Integer.BYTES);
    long count = type.equals("Point") ? 1 : Integer.toUnsignedLong(in.getInt());
    if (type.equals("Point") || type.equals("LineString")) {
      skip(in, pointBytes * count);
      return;
    }
    for (long part = 0; part < count; part++) {
      if (type.equals("Polygon")) {
        int first = in.position() + Integer.BYTES;
        skip(in, pointBytes * Integer.toUnsignedLong(in.getInt()));
        int last = in.position() - pointBytes;
        if (last > first
            && (in.getDouble(first) != in.getDouble(last)
                || in.getDouble(first + Double.BYTES) != in.getDouble(last + Double.BYTES))) {
          geometries.noteClosedRing();
        }
      } else {
        skipGeometry(in, depth + 1, geometries);
      }
    }
  }

  private static void skip(ByteBuffer in, long bytes) {
    if (bytes > in.remaining()) {
      throw new BufferUnderflowException();
    }
    in.position(in.position() + (int) bytes);
  }
}
