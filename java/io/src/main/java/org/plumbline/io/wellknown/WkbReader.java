package org.plumbline.io.wellknown;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.plumbline.io.layer.GeometrySink;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/**
 * Well-known binary, with PostGIS's extensions: geometries in a row, or one a line in hexadecimal.
 */
public final class WkbReader {
  private static final Pattern HEX_START = Pattern.compile("(\\\\x|0x)?0[01]\\p{XDigit}{16,}( |$)");
  private static final int HAS_Z = 0x80000000;
  private static final int HAS_M = 0x40000000;
  private static final int HAS_SRID = 0x20000000;

  private WkbReader() {}

  public static boolean recognizes(Source source, Sample sample) {
    Matcher hex = HEX_START.matcher(sample.data());
    if (hex.lookingAt() && sample.line(0).size() == 1) {
      int from = Math.max(0, hex.end(1));
      return startsGeometry(HexFormat.of().parseHex(sample.data(), from, from + 18));
    }
    return startsGeometry(source.start());
  }

  private static boolean startsGeometry(byte[] start) {
    if (start.length < 9 || (start[0] != 0 && start[0] != 1)) {
      return false;
    }
    int code = header(ByteBuffer.wrap(start)) & ~(HAS_Z | HAS_M | HAS_SRID);
    return code < 4000 && code % 1000 >= 1 && code % 1000 <= 17;
  }

  public static void read(Source source, GeometrySink sink) {
    try {
      if (startsGeometry(source.start())) {
        readAll(source, source.bytes().readAllBytes(), 0, sink);
        return;
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    for (Words words = source.words(); words.nextLine(); ) {
      words.requireCount(1, "a geometry in hexadecimal");
      byte[] bytes;
      try {
        bytes = HexFormat.of().parseHex(words.text(0).replaceFirst("^(\\\\x|0x)", ""));
      } catch (IllegalArgumentException e) {
        throw words.failure("this is not well-known binary: an even number of hexadecimal digits");
      }
      readAll(source, bytes, words.lineNumber(), sink);
    }
  }

  private static void readAll(Source source, byte[] bytes, long line, GeometrySink sink) {
    for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
      int from = in.position();
      Geometry geometry;
      try {
        skipGeometry(in, 0);
        geometry = new WKBReader().read(Arrays.copyOfRange(bytes, from, in.position()));
      } catch (ParseException | IllegalArgumentException | BufferUnderflowException e) {
        throw source.failure(
            (line > 0 ? "line " + line + ", " : "") + "byte " + in.position(),
            e instanceof BufferUnderflowException ? "the geometry is cut short" : e.getMessage());
      }
      sink.accept(geometry, line);
    }
  }

  private static int header(ByteBuffer in) {
    return in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
  }

  /** JTS ignores what follows a geometry and recurses without limit, so its end is found here. */
  private static void skipGeometry(ByteBuffer in, int depth) {
    int word = header(in);
    int code = word & ~(HAS_Z | HAS_M | HAS_SRID);
    int type = code % 1000;
    if (code >= 4000 || type < 1 || type > 7 || depth > WktReader.MAX_DEPTH) {
      throw new IllegalArgumentException(
          depth > WktReader.MAX_DEPTH
              ? "collections nest deeper than the limit of " + WktReader.MAX_DEPTH
              : "the geometry type "
                  + code
                  + " is not read: only points, lines, polygons and collections are");
    }
    int extra = Integer.bitCount(code / 1000) + Integer.bitCount(word & (HAS_Z | HAS_M));
    long pointBytes = Double.BYTES * (2L + extra);
    skip(in, (word & HAS_SRID) == 0 ? 0 : Integer.BYTES);
    long parts = type < 3 ? 1 : Integer.toUnsignedLong(in.getInt());
    for (long part = 0; part < parts; part++) {
      if (type > 3) {
        skipGeometry(in, depth + 1);
      } else {
        skip(in, pointBytes * (type == 1 ? 1 : Integer.toUnsignedLong(in.getInt())));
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
