package org.plumbline.planar;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import org.plumbline.planar.graph.Checks;

/** What is stored of this package's classes. These names and fields are a stored format. */
@SuppressWarnings("ArrayRecordComponent") // A form lives only while a stream is written or read.
final class SerialForms {
  static final int VERSION = 1;

  private SerialForms() {}

  record OfPolygons(int version, double[] xy, int[] ringStarts, int[] polygonStarts)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return Checks.restore(
          "shape",
          version,
          VERSION,
          () -> Polygons.of(xy, ringStarts, polygonStarts),
          xy,
          ringStarts,
          polygonStarts);
    }
  }

  record OfPolylines(int version, double[] xy, int[] starts, int[] sources)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return Checks.restore("shape", version, VERSION, this::lines, xy, starts, sources);
    }

    private Polylines lines() {
      Polylines lines = Polylines.of(xy, starts);
      return new Polylines(
          lines.xy, lines.starts, Checks.indices(sources, lines.count(), Integer.MAX_VALUE));
    }
  }

  record OfNodedSegments(int version, double[] xy, int[] ends, int[] sourceStarts, int[] sources)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return Checks.restore(
          "shape", version, VERSION, this::segments, xy, ends, sourceStarts, sources);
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
}
