package org.plumbline.planar;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.planar.support.Checks;
import org.plumbline.planar.support.Checksums;

/** What is stored of this package's classes. These names and fields are a stored format. */
@SuppressWarnings("ArrayRecordComponent") // A form lives only while a stream is written or read.
final class SerialForms {
  static final int VERSION = Checksums.VERSION;

  private SerialForms() {}

  record OfPolygons(int version, double[] xy, int[] ringStarts, int[] polygonStarts, long checksum)
      implements Serializable {
    OfPolygons(int version, double[] xy, int[] ringStarts, int[] polygonStarts) {
      this(
          version,
          xy,
          ringStarts,
          polygonStarts,
          Checksums.of(version, xy, ringStarts, polygonStarts));
    }

    private Object readResolve() throws InvalidObjectException {
      return Checksums.restore(
          "shape", version, checksum, this::polygons, xy, ringStarts, polygonStarts);
    }

    private Polygons polygons() {
      return Polygons.of(xy, ringStarts, polygonStarts);
    }
  }

  record OfPolylines(int version, double[] xy, int[] starts, int[] sources, long checksum)
      implements Serializable {
    OfPolylines(int version, double[] xy, int[] starts, int[] sources) {
      this(version, xy, starts, sources, Checksums.of(version, xy, starts, sources));
    }

    private Object readResolve() throws InvalidObjectException {
      return Checksums.restore("shape", version, checksum, this::lines, xy, starts, sources);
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
      this(
          version,
          xy,
          ends,
          sourceStarts,
          sources,
          Checksums.of(version, xy, ends, sourceStarts, sources));
    }

    private Object readResolve() throws InvalidObjectException {
      return Checksums.restore(
          "shape", version, checksum, this::segments, xy, ends, sourceStarts, sources);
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
          Checksums.of(VERSION, xy, ringStarts, polygonStarts, lineXy, lineStarts, sources, points);
      return new OfShape(
          VERSION, xy, ringStarts, polygonStarts, lineXy, lineStarts, sources, points, checksum);
    }

    private Object readResolve() throws InvalidObjectException {
      return Checksums.restore(
          "shape",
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
          new OfPolylines(version, lineXy, lineStarts, sources, checksum).lines(),
          points);
    }
  }
}
