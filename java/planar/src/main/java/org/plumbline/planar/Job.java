package org.plumbline.planar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.overlay.ClippedLines;
import org.plumbline.planar.overlay.Groups;
import org.plumbline.planar.overlay.LinesAndPoints;
import org.plumbline.planar.overlay.Linework;
import org.plumbline.planar.overlay.Outlines;
import org.plumbline.planar.overlay.Subdivision;
import org.plumbline.planar.overlay.Window;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;
import org.plumbline.planar.sweep.Faces;

/** One call of {@link Planar}: gathers the linework, nodes it, and reads off the result. */
final class Job {
  private final Precision precision;
  private final Work work;
  private final Progress progress;
  private Groups groups;
  private Linework linework;
  private Subdivision noded;

  Job(Precision precision, Work work, Progress progress) {
    this.precision = precision;
    this.work = work;
    this.progress = progress.rising();
  }

  Polygons overlay(Polygons a, Polygons b, Operation operation) {
    nodeOperands(Shape.of(a), Shape.of(b), operation, progress);
    return trace(operation.choose(noded.labelWithBits(0, 1)));
  }

  Shape overlay(Shape a, Shape b, Operation operation, boolean hasContacts) {
    if (a.points.length == 0 && b.points.length == 0) {
      return overlay(a, b, operation, hasContacts, progress);
    }
    // A point on an edge becomes its vertex, so the edges come from a run without the points.
    Shape rest =
        overlay(withoutPoints(a), withoutPoints(b), operation, hasContacts, progress.part(0, 50));
    double[] points = overlay(a, b, operation, hasContacts, progress.part(50, 100)).points;
    return new Shape(rest.polygons(), rest.lines(), points);
  }

  private static Shape withoutPoints(Shape shape) {
    return new Shape(shape.polygons(), shape.lines(), new double[0]);
  }

  private Shape overlay(Shape a, Shape b, Operation operation, boolean hasContacts, Progress part) {
    nodeOperands(a, b, operation, part);
    int[] labels = noded.labelWithBits(0, 1);
    int[] kept = operation.choose(labels);
    LinesAndPoints rest = new LinesAndPoints(noded, labels, kept, operation::keeps, hasContacts);
    BitSet ends = verticesAt(endsOf(a.lines()));
    ends.or(verticesAt(endsOf(b.lines())));
    IntList starts = new IntList();
    double[] xy = rest.lines(ends, starts);
    int[] sources = new int[starts.size() - 1];
    Arrays.setAll(sources, line -> line);
    return new Shape(
        trace(kept),
        new Polylines(xy, starts.toArray(), sources),
        rest.points(verticesAt(a.points), verticesAt(b.points)));
  }

  private void nodeOperands(Shape a, Shape b, Operation operation, Progress part) {
    start(a.size() + b.size(), FillRule.EVEN_ODD);
    linework.allowMergingLines();
    addLines(a.lines(), 0);
    addLines(b.lines(), 1);
    addPoints(a.points, 0);
    addPoints(b.points, 1);
    addPolygons(a.polygons(), 0, operation.keeps(1) ? Window.EVERYTHING : around(b));
    // In a union either operand may bury the other.
    int owner = operation == Operation.UNION ? 0 : 1;
    addPolygons(b.polygons(), owner, operation.keeps(2) ? Window.EVERYTHING : around(a));
    noded = linework.node(precision, precision.snaps(), work, part);
  }

  Polygons repair(Polygons rings, FillRule rule) {
    start(rings.xy.length / 2, rule);
    double[] xy = precision.inUnits(rings.xy);
    boolean isEachAlone = rule == FillRule.SHELLS_LESS_HOLES;
    for (int polygon = 0; polygon < rings.count(); polygon++) {
      int shell = rings.polygonStarts[polygon];
      for (int ring = shell; ring < rings.polygonStarts[polygon + 1]; ring++) {
        if (ring == (isEachAlone ? shell : 0)) {
          groups.addMember(0);
        } else if (isEachAlone) {
          groups.addHole();
        }
        linework.addRing(xy, rings.ringStarts[ring], rings.ringStarts[ring + 1], Window.EVERYTHING);
      }
    }
    arrange();
    return trace(noded.labelWithBits(0));
  }

  Polylines clip(Polylines lines, Polygons polygons, boolean keepsInside) {
    start((lines.xy.length + (long) polygons.xy.length) / 2, FillRule.EVEN_ODD);
    addLines(lines, 0);
    addPolygons(polygons, 0, around(Shape.of(lines)));
    arrange();
    int[] labels = noded.labelWithBits(0);
    Faces faces = noded.faces();
    return parts(
        noded,
        0,
        lines,
        edge -> ((labels[faces.above(edge)] | labels[faces.below(edge)]) != 0) == keepsInside);
  }

  Shape polygonize(Polylines lines) {
    start(lines.xy.length / 2, FillRule.EVEN_ODD);
    addLines(lines, 0);
    // Snapping would close faces of lines that are noded and on the grid already.
    noded = linework.node(precision, false, work, progress);
    Faces faces = noded.faces();
    return new Shape(
        trace(IntStream.range(0, faces.count()).toArray()),
        parts(noded, 0, lines, edge -> faces.above(edge) == faces.below(edge)),
        new double[0]);
  }

  NodedSegments node(double[] segments) {
    double[] xy = precision.inUnits(segments);
    start(xy.length / 2, FillRule.EVEN_ODD);
    for (int point = 0; point < xy.length / 2; point += 2) {
      linework.addLine(xy, point, point + 2, 0);
    }
    // Snapping would move a noded edge again.
    noded = linework.node(precision, false, work, progress);
    return NodedSegments.of(noded.arrangement());
  }

  /** Feature i is owner i. The lines of all come first, in order. */
  Subdivision arrange(List<Shape> features) {
    start(features.stream().mapToLong(Shape::size).sum(), FillRule.EVEN_ODD);
    for (int i = 0; i < features.size(); i++) {
      addLines(features.get(i).lines(), i);
    }
    for (int i = 0; i < features.size(); i++) {
      addPoints(features.get(i).points, i);
    }
    for (int i = 0; i < features.size(); i++) {
      addPolygons(features.get(i).polygons(), i, Window.EVERYTHING);
    }
    arrange();
    return noded;
  }

  private void arrange() {
    noded = linework.node(precision, precision.snaps(), work, progress);
  }

  private void start(long size, FillRule rule) {
    groups = new Groups(rule::fills);
    linework = new Linework(Capacity.require(size), groups);
  }

  private Window around(Shape shape) {
    return Window.around(precision, shape.polygons().xy, shape.lines().xy, shape.points);
  }

  private void addLines(Polylines lines, int owner) {
    double[] xy = precision.inUnits(lines.xy);
    for (int line = 0; line < lines.count(); line++) {
      linework.addLine(xy, lines.starts[line], lines.starts[line + 1], owner);
    }
  }

  /** They are rounded first, so that their cells draw no edge in. */
  private void addPoints(double[] points, int owner) {
    double[] rounded = new double[points.length];
    Arrays.setAll(rounded, i -> precision.round(points[i]));
    double[] xy = precision.inUnits(rounded);
    for (int point = 0; point < xy.length / 2; point++) {
      linework.addLine(xy, point, point + 1, owner);
    }
  }

  private void addPolygons(Polygons polygons, int owner, Window window) {
    double[] xy = precision.inUnits(polygons.xy);
    for (int polygon = 0; polygon < polygons.count(); polygon++) {
      groups.addMember(owner);
      for (int ring = polygons.polygonStarts[polygon];
          ring < polygons.polygonStarts[polygon + 1];
          ring++) {
        linework.addRing(xy, polygons.ringStarts[ring], polygons.ringStarts[ring + 1], window);
      }
    }
  }

  private static double[] endsOf(Polylines lines) {
    PointList ends = new PointList(2 * lines.count());
    for (int line = 0; line < lines.count(); line++) {
      int first = 2 * lines.starts[line];
      int last = 2 * lines.starts[line + 1] - 2;
      if (first <= last) {
        ends.add(lines.xy[first], lines.xy[first + 1]);
        ends.add(lines.xy[last], lines.xy[last + 1]);
      }
    }
    return ends.finish();
  }

  private BitSet verticesAt(double[] xy) {
    BitSet vertices = new BitSet();
    for (int i = 0; i < xy.length; i += 2) {
      vertices.set(
          noded.graph().vertices().find(precision.round(xy[i]), precision.round(xy[i + 1])));
    }
    return vertices;
  }

  private Polygons trace(int[] labels) {
    return polygons(noded.trace(labels));
  }

  static Polygons polygons(Outlines outlines) {
    return new Polygons(outlines.coordinates(), outlines.ringStarts(), outlines.polygonStarts());
  }

  /** The chosen parts of some lines, whose first point has a given number in the linework. */
  static Polylines parts(Subdivision noded, int first, Polylines lines, IntPredicate isChosen) {
    ClippedLines parts = new ClippedLines(noded, first, lines.starts, isChosen);
    return new Polylines(parts.coordinates(), parts.starts(), parts.sources());
  }
}
