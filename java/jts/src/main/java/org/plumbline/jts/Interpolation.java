package org.plumbline.jts;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.planar.Planar;
import org.plumbline.planar.index.EdgeIndex;

/** Estimates Z and M, in plain doubles, at the vertices of a result that were given none. */
final class Interpolation {
  private static final int CELLS_PER_AXIS = 3;

  private final Planar planar;
  private final List<CoordinateSequence> sequences;
  private final EdgeIndex segments;
  private final Envelope extent;
  private final double widestReach;

  /** Null until needed, which it seldom is. */
  private double[] cellHeights;

  Interpolation(List<CoordinateSequence> sequences, Planar planar) {
    this.planar = planar;
    this.sequences = sequences;
    segments = Operands.of(sequences, new int[1], sequences.size()).index();
    extent = new Envelope(segments.minX(0), segments.maxX(0), segments.minY(0), segments.maxY(0));
    widestReach =
        Math.max(
            Reach.between(planar, extent.getMinX(), extent.getMaxX()),
            Reach.between(planar, extent.getMinY(), extent.getMaxY()));
  }

  /** Adds the value on each segment that rounding may have taken through a position. */
  void alongSegments(int which, double x, double y, Ordinates.Mean values) {
    segments.edgesIn(
        x - widestReach,
        y - widestReach,
        x + widestReach,
        y + widestReach,
        (path, edge) -> {
          CoordinateSequence points = sequences.get(path);
          if (points.size() > 1 && Reach.passes(planar, segments.xy(), edge, x, y)) {
            Coordinate p = points.getCoordinateCopy(edge - segments.start(path));
            Coordinate q = points.getCoordinateCopy(edge - segments.start(path) + 1);
            int order = p.compareTo(q);
            if (order != 0) {
              values.add(order < 0 ? between(p, q, which, x, y) : between(q, p, which, x, y));
            }
          }
          return false;
        });
  }

  /** As in JTS, the mean Z of the vertices in a ninth of their box, or else that of the ninths. */
  synchronized double heightAround(double x, double y) {
    cellHeights = cellHeights == null ? cellHeights() : cellHeights;
    double height = cellHeights[cellOf(x, y)];
    if (!Double.isNaN(height)) {
      return height;
    }
    Ordinates.Mean all = new Ordinates.Mean();
    Arrays.stream(cellHeights).forEach(all::add);
    return all.get();
  }

  private double[] cellHeights() {
    Ordinates.Mean[] cells = new Ordinates.Mean[CELLS_PER_AXIS * CELLS_PER_AXIS];
    Arrays.setAll(cells, cell -> new Ordinates.Mean());
    for (CoordinateSequence points : sequences) {
      int last = points.size() - 1;
      boolean isClosed = last > 0 && points.getCoordinate(0).equals2D(points.getCoordinate(last));
      for (int i = isClosed ? 1 : 0; i <= last; i++) {
        cells[cellOf(points.getX(i), points.getY(i))].add(points.getZ(i));
      }
    }
    return Arrays.stream(cells).mapToDouble(Ordinates.Mean::get).toArray();
  }

  private static double between(Coordinate p, Coordinate q, int which, double x, double y) {
    double start = which == Ordinates.Z ? p.getZ() : p.getM();
    double end = which == Ordinates.Z ? q.getZ() : q.getM();
    if (Double.isNaN(start) || Double.isNaN(end)) {
      return Double.isNaN(start) ? end : start;
    }
    double share =
        Math.abs(q.x - p.x) >= Math.abs(q.y - p.y) ? share(p.x, x, q.x) : share(p.y, y, q.y);
    return start == end ? start : (1 - share) * start + share * end;
  }

  private int cellOf(double x, double y) {
    return CELLS_PER_AXIS * place(share(extent.getMinX(), x, extent.getMaxX()))
        + place(share(extent.getMinY(), y, extent.getMaxY()));
  }

  private static int place(double share) {
    return Math.min(CELLS_PER_AXIS - 1, (int) (CELLS_PER_AXIS * share));
  }

  /** How far a value is on the way between two others, from 0 to 1. */
  private static double share(double from, double value, double to) {
    double scale = Double.isFinite(to - from) ? 1 : 0.5;
    double share = (scale * value - scale * from) / (scale * to - scale * from);
    return share > 0 ? Math.min(1, share) : 0;
  }
}
