package org.plumbline.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.planar.buffer.Pieces;
import org.plumbline.planar.buffer.SimpleRing;
import org.plumbline.planar.buffer.Style;
import org.plumbline.planar.buffer.Union;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.support.Checks;

/** One call of {@link Buffer}: unites the polygons, makes the pieces, and unites those. */
final class BufferJob {
  private final Planar planar;
  private final Style style;

  BufferJob(Planar planar, Style style) {
    this.planar = planar;
    this.style = style;
  }

  Polygons buffer(Shape shape, double distance) {
    Precision precision = planar.precision();
    double reach = Math.copySign(precision.inUnits(new double[] {Math.abs(distance)})[0], distance);
    if (reach == 0) {
      return planar.union(shape.polygons());
    }
    if (growsToTheRight(shape, distance)) {
      Polygons strips = buffer(reversed(shape.lines()), -distance);
      Polygons shrunk = buffer(Shape.of(shape.polygons()), distance);
      return shrunk.count() == 0 ? strips : planar.union(shrunk, strips);
    }
    Polygons given = shape.polygons();
    Shape area =
        valid(new Polygons(precision.inUnits(given.xy), given.ringStarts, given.polygonStarts));
    Union union = new Union(pieces(area, shape, reach, precision, false), precision);
    double[] ring = union.asRing();
    return ring != null
        ? polygon(ring)
        : Job.polygons(union.node(planar.newWork(), planar.progress().rising()));
  }

  /** The checker takes coordinates as the caller has them, so these pieces are not in units. */
  Checked<Polygons> certify(Shape shape, double distance) {
    if (distance == 0) {
      return planar.certifyUnion(shape.polygons());
    }
    if (growsToTheRight(shape, distance)) {
      Checked<Polygons> shrunk = certify(Shape.of(shape.polygons()), distance);
      Shape lines = reversed(shape.lines());
      return combine(shrunk, pieces(Shape.EMPTY, lines, -distance, Precision.DOUBLES, true), true);
    }
    Checked<Polygons> area = Planar.onDoubles().certifyUnion(shape.polygons());
    Shape flat = valid(shape.polygons());
    Shape whole = new Shape(area.result(), flat.lines(), flat.points);
    return combine(area, pieces(whole, shape, distance, Precision.DOUBLES, true), distance > 0);
  }

  private Checked<Polygons> combine(Checked<Polygons> area, Pieces pieces, boolean adds) {
    List<double[]> list = new ArrayList<>();
    pieces.forEach(list::add);
    double[][] rings = list.toArray(double[][]::new);
    Polygons each =
        new Polygons(
            Checks.joined(rings),
            Checks.startsOf(rings, "piece"),
            IntStream.rangeClosed(0, rings.length).toArray());
    Checked<Polygons> last =
        planar.certifyOverlay(area.result(), each, adds ? Operation.UNION : Operation.DIFFERENCE);
    return new Checked<>(last.result(), area.isCertified() && last.isCertified(), last.reach());
  }

  /** Then the polygons shrink while the lines grow. */
  private boolean growsToTheRight(Shape shape, double distance) {
    return distance < 0 && style.isOneSided() && shape.lines().count() > 0;
  }

  private static Shape reversed(Polylines lines) {
    double[] xy = new double[lines.xy.length];
    Arrays.setAll(xy, i -> lines.xy[(xy.length - 1 - i) ^ 1]);
    int[] starts = new int[lines.starts.length];
    Arrays.setAll(starts, i -> xy.length / 2 - lines.starts[starts.length - 1 - i]);
    return Shape.of(Polylines.of(xy, starts));
  }

  /** The union, with lines and points for the parts that have no area. */
  private static Shape valid(Polygons given) {
    if (given.count() == 0) {
      return Shape.EMPTY;
    }
    double[] ring = given.ringStarts.length == 2 ? SimpleRing.of(given.xy, true) : null;
    if (ring != null) {
      return Shape.of(polygon(ring));
    }
    Shape union =
        Planar.onDoubles().overlayWithContacts(Shape.of(given), Shape.EMPTY, Operation.UNION);
    return new Shape(union.polygons(), union.lines(), ringsThatArePoints(given));
  }

  private static double[] ringsThatArePoints(Polygons given) {
    PointList points = new PointList(0);
    for (int ring = 0; ring + 1 < given.ringStarts.length; ring++) {
      int from = 2 * given.ringStarts[ring];
      int to = 2 * given.ringStarts[ring + 1];
      if (from < to
          && IntStream.range(from + 2, to).allMatch(i -> given.xy[i] == given.xy[i - 2])) {
        points.add(given.xy[from], given.xy[from + 1]);
      }
    }
    return points.finish();
  }

  private static Polygons polygon(double[] ring) {
    return ring.length == 0
        ? Shape.EMPTY.polygons()
        : new Polygons(ring, new int[] {0, ring.length / 2}, new int[] {0, 1});
  }

  /** Those of a valid area that is in units already, and of the lines and points of a shape. */
  private Pieces pieces(
      Shape valid, Shape shape, double reach, Precision precision, boolean keepsDents) {
    Pieces pieces = new Pieces(style, reach, keepsDents);
    Polygons area = valid.polygons();
    for (int polygon = 0; polygon < area.count(); polygon++) {
      pieces.addPolygon(
          area.xy, area.ringStarts, area.polygonStarts[polygon], area.polygonStarts[polygon + 1]);
    }
    if (reach > 0) {
      // Edge by edge, since how they are joined into lines depends on the rings.
      Polylines flat = valid.lines();
      for (int line = 0; line < flat.count(); line++) {
        for (int point = flat.starts[line]; point + 1 < flat.starts[line + 1]; point++) {
          pieces.addLine(flat.xy, point, point + 2, false);
        }
      }
      Polylines lines = shape.lines();
      double[] xy = precision.inUnits(lines.xy);
      for (int line = 0; line < lines.count(); line++) {
        pieces.addLine(xy, lines.starts[line], lines.starts[line + 1], style.isOneSided());
      }
      pieces.addPoints(valid.points);
      pieces.addPoints(precision.inUnits(shape.points));
    }
    pieces.finish();
    return pieces;
  }
}
