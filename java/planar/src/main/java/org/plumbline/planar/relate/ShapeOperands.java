package org.plumbline.planar.relate;

import java.util.Arrays;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Shape;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.IntList;

/** Converts between shapes and operands. Parts without a vertex are left out. */
public final class ShapeOperands {
  private final double[] xy;
  private final IntList starts = new IntList();

  private ShapeOperands(long vertices) {
    xy = new double[2 * Capacity.require(vertices)];
    starts.add(0);
  }

  public static Operand toOperand(Shape shape) {
    double[] ringXy = shape.polygons().coordinates();
    int[] ringStarts = shape.polygons().ringStarts();
    int[] polygonStarts = shape.polygons().polygonStarts();
    double[] lineXy = shape.lines().coordinates();
    int[] lineStarts = shape.lines().starts();
    double[] points = shape.points();
    ShapeOperands paths =
        new ShapeOperands(
            ringXy.length / 2L
                + ringStarts.length
                + lineXy.length / 2
                + lineStarts.length
                + points.length);
    IntList polygons = new IntList();
    polygons.add(0);
    for (int polygon = 1; polygon < polygonStarts.length; polygon++) {
      for (int ring = polygonStarts[polygon - 1]; ring < polygonStarts[polygon]; ring++) {
        paths.add(ringXy, ringStarts[ring], ringStarts[ring + 1], true);
      }
      if (paths.count() > polygons.last()) {
        polygons.add(paths.count());
      }
    }
    for (int line = 1; line < lineStarts.length; line++) {
      paths.add(lineXy, lineStarts[line - 1], lineStarts[line], false);
    }
    int lines = paths.count() - polygons.last();
    for (int point = 0; point < points.length / 2; point++) {
      paths.add(points, point, point + 1, false);
    }
    return new Operand(paths.xy, paths.starts.toArray(), polygons.toArray(), lines);
  }

  /** A shape that gives the same operand again. */
  public static Shape toShape(Operand operand) {
    EdgeIndex index = operand.index();
    int[] polygonStarts = operand.polygonStarts();
    int rings = polygonStarts[polygonStarts.length - 1];
    int firstPoint = operand.firstPoint();
    double[] points = new double[2 * (index.pathCount() - firstPoint)];
    Arrays.setAll(points, i -> index.xy()[2 * index.start(firstPoint + i / 2) + i % 2]);
    return Shape.of(
        Polygons.of(coordinates(index, 0, rings), starts(index, 0, rings), polygonStarts),
        Polylines.of(coordinates(index, rings, firstPoint), starts(index, rings, firstPoint)),
        points);
  }

  private static double[] coordinates(EdgeIndex index, int from, int to) {
    return Arrays.copyOfRange(index.xy(), 2 * index.start(from), 2 * index.start(to));
  }

  private static int[] starts(EdgeIndex index, int from, int to) {
    int[] starts = new int[to - from + 1];
    Arrays.setAll(starts, i -> index.start(from + i) - index.start(from));
    return starts;
  }

  private int count() {
    return starts.size() - 1;
  }

  private void add(double[] source, int from, int to, boolean isRing) {
    if (from < to) {
      System.arraycopy(source, 2 * from, xy, 2 * starts.last(), 2 * (to - from));
      int end = starts.last() + to - from;
      if (to - from == 1 || (isRing && !Edges.isSame(source, from, source, to - 1))) {
        System.arraycopy(source, 2 * from, xy, 2 * end++, 2);
      }
      starts.add(end);
    }
  }
}
