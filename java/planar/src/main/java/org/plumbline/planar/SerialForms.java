package org.plumbline.planar;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.plumbline.planar.graph.Checks;

/**
 * What is stored of this package's classes. These names and fields are a stored format, and so is
 * the checksum, which docs/serialization.md defines. Version 1 has none, so its field reads as 0.
 */
@SuppressWarnings("ArrayRecordComponent") // A form lives only while a stream is written or read.
final class SerialForms {
  static final int VERSION = 2;

  private SerialForms() {}

  record OfPolygons(int version, double[] xy, int[] ringStarts, int[] polygonStarts, long checksum)
      implements Serializable {
    OfPolygons(int version, double[] xy, int[] ringStarts, int[] polygonStarts) {
      this(version, xy, ringStarts, polygonStarts, 0);
    }

    OfPolygons withChecksum() {
      return new OfPolygons(
          version,
          xy,
          ringStarts,
          polygonStarts,
          checksumOf(version, xy, ringStarts, polygonStarts));
    }

    private Object readResolve() throws InvalidObjectException {
      return restore(version, checksum, this::polygons, xy, ringStarts, polygonStarts);
    }

    private Polygons polygons() {
      return Polygons.of(xy, ringStarts, polygonStarts);
    }
  }

  record OfPolylines(int version, double[] xy, int[] starts, int[] sources, long checksum)
      implements Serializable {
    OfPolylines(int version, double[] xy, int[] starts, int[] sources) {
      this(version, xy, starts, sources, 0);
    }

    OfPolylines withChecksum() {
      return new OfPolylines(
          version, xy, starts, sources, checksumOf(version, xy, starts, sources));
    }

    private Object readResolve() throws InvalidObjectException {
      return restore(version, checksum, this::lines, xy, starts, sources);
    }

    private Polylines lines() {
      Polylines lines = Polylines.of(xy, starts);
      return new Polylines(
          lines.xy, lines.starts, Checks.indices(sources, lines.count(), Integer.MAX_VALUE));
    }
  }

  record OfNodedSegments(
      int version, double[] xy, int[] ends, int[] sourceStarts, int[] sources, long checksum)
      implements Serializable {
    OfNodedSegments(int version, double[] xy, int[] ends, int[] sourceStarts, int[] sources) {
      this(version, xy, ends, sourceStarts, sources, 0);
    }

    OfNodedSegments withChecksum() {
      return new OfNodedSegments(
          version,
          xy,
          ends,
          sourceStarts,
          sources,
          checksumOf(version, xy, ends, sourceStarts, sources));
    }

    private Object readResolve() throws InvalidObjectException {
      return restore(version, checksum, this::segments, xy, ends, sourceStarts, sources);
    }

    private NodedSegments segments() {
      NodedSegments stored =
          new NodedSegments(
              Checks.coordinates(xy, 1, "vertex"),
              Checks.indices(ends, 2 * (sourceStarts.length - 1), xy.length / 2),
              Checks.starts(sourceStarts, sources.length, "sourceStarts"),
              Checks.indices(sources, sources.length, Integer.MAX_VALUE));
      if (!Arrays.equals(
          stored.segments(), Planar.onDoubles().node(stored.segments()).segments())) {
        throw new IllegalArgumentException("its edges are not noded");
      }
      return stored;
    }
  }

  /** There is no version 1 of this. */
  record OfShape(
      int version,
      double[] xy,
      int[] ringStarts,
      int[] polygonStarts,
      double[] lineXy,
      int[] lineStarts,
      int[] sources,
      double[] points,
      long checksum)
      implements Serializable {
    static OfShape of(Shape shape) {
      Polygons polygons = shape.polygons();
      double[] xy = polygons.coordinates();
      int[] ringStarts = polygons.ringStarts();
      int[] polygonStarts = polygons.polygonStarts();
      double[] lineXy = shape.lines().coordinates();
      int[] lineStarts = shape.lines().starts();
      int[] sources =
          IntStream.range(0, shape.lines().count()).map(shape.lines()::source).toArray();
      double[] points = shape.points();
      long checksum =
          checksumOf(VERSION, xy, ringStarts, polygonStarts, lineXy, lineStarts, sources, points);
      return new OfShape(
          VERSION, xy, ringStarts, polygonStarts, lineXy, lineStarts, sources, points, checksum);
    }

    private Object readResolve() throws InvalidObjectException {
      return restore(
          version,
          checksum,
          this::shape,
          xy,
          ringStarts,
          polygonStarts,
          lineXy,
          lineStarts,
          sources,
          points);
    }

    private Shape shape() {
      if (version == 1) {
        throw new IllegalArgumentException("it has no checksum");
      }
      return Shape.of(
          Polygons.of(xy, ringStarts, polygonStarts),
          new OfPolylines(version, lineXy, lineStarts, sources).lines(),
          points);
    }
  }

  private static Object restore(int version, long checksum, Supplier<Object> value, Object... parts)
      throws InvalidObjectException {
    Supplier<Object> checked =
        () -> {
          if (checksum != checksumOf(version, parts)) {
            throw new IllegalArgumentException("its checksum is wrong");
          }
          return value.get();
        };
    return Checks.restore("shape", version, version == 1 ? 1 : VERSION, checked, parts);
  }

  /** Never 0 after version 1, so that neither a lost field nor a lowered version passes. */
  private static long checksumOf(int version, Object... arrays) {
    if (version == 1) {
      return 0;
    }
    CRC32C crc = new CRC32C();
    ByteBuffer word = ByteBuffer.allocate(Long.BYTES);
    LongConsumer add = value -> crc.update(word.putLong(0, value).array());
    add.accept(arrays.length);
    for (Object array : arrays) {
      add.accept(Array.getLength(array));
      if (array instanceof double[] xy) {
        Arrays.stream(xy).mapToLong(Double::doubleToLongBits).forEach(add);
      } else {
        Arrays.stream((int[]) array).forEach(add::accept);
      }
    }
    return (long) version << Integer.SIZE | crc.getValue();
  }
}
