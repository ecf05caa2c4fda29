package org.plumbline.jts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.plumbline.Predicates;
import org.plumbline.planar.Planar;

/** Estimates Z and M, in plain doubles, at the vertices of a result that were given none. */
final class Interpolation {
  private static final int CELLS_PER_AXIS = 3;

  private final Planar planar;
  private final STRtree segments = new STRtree();
  private final Envelope extent = new Envelope();
  private final double[] cellHeights;
  private final double widestReach;

  Interpolation(List<CoordinateSequence> sequences, Planar planar) {
    this.planar = planar;
    sequences.forEach(points -> points.expandEnvelope(extent));
    DoubleStream.Builder[] cells = new DoubleStream.Builder[CELLS_PER_AXIS * CELLS_PER_AXIS];
    Arrays.setAll(cells, cell -> DoubleStream.builder());
    for (CoordinateSequence points : sequences) {
      int last = points.size() - 1;
      boolean isClosed = last > 0 && points.getCoordinate(0).equals2D(points.getCoordinate(last));
      for (int i = 0; i <= last; i++) {
        if (i > 0) {
          LineSegment segment =
              new LineSegment(points.getCoordinateCopy(i - 1), points.getCoordinateCopy(i));
          segment.normalize();
          segments.insert(new Envelope(segment.p0, segment.p1), segment);
        }
        if (i > 0 || !isClosed) {
          cells[cellOf(points.getX(i), points.getY(i))].add(points.getZ(i));
        }
      }
    }
    segments.build();
    cellHeights = Arrays.stream(cells).mapToDouble(cell -> Ordinates.mean(cell.build())).toArray();
    widestReach =
        Math.max(
            reach(extent.getMinX(), extent.getMaxX()), reach(extent.getMinY(), extent.getMaxY()));
  }

  /** The value on each segment that rounding may have taken through a position. */
  DoubleStream alongSegments(int which, double x, double y) {
    Envelope near = new Envelope(x, x, y, y);
    near.expandBy(widestReach);
    DoubleStream.Builder values = DoubleStream.builder();
    segments.query(
        near,
        item -> {
          LineSegment segment = (LineSegment) item;
          if (passes(segment.p0, segment.p1, x, y)) {
            values.add(between(segment.p0, segment.p1, which, x, y));
          }
        });
    return values.build();
  }

  /** As in JTS, the mean Z of the vertices in a ninth of their box, or else that of the ninths. */
  double heightAround(double x, double y) {
    double height = cellHeights[cellOf(x, y)];
    return Double.isNaN(height) ? Ordinates.mean(Arrays.stream(cellHeights)) : height;
  }

  private boolean passes(Coordinate p, Coordinate q, double x, double y) {
    Envelope box = new Envelope(x, x, y, y);
    box.expandBy(reach(p.x, q.x), reach(p.y, q.y));
    box = box.intersection(new Envelope(p, q));
    if (box.isNull() || p.equals2D(q)) {
      return false;
    }
    boolean rises = q.y > p.y;
    return Predicates.orient2d(
                p.x, p.y, q.x, q.y, rises ? box.getMinX() : box.getMaxX(), box.getMaxY())
            >= 0
        && Predicates.orient2d(
                p.x, p.y, q.x, q.y, rises ? box.getMaxX() : box.getMinX(), box.getMinY())
            <= 0;
  }

  /** At least how far rounding moves a coordinate between two others. */
  private double reach(double a, double b) {
    double largest = planar.round(Math.max(Math.abs(a), Math.abs(b)));
    double reach = Math.ulp(largest);
    while (planar.round(largest - reach) == largest) {
      reach *= 2;
    }
    return reach;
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
