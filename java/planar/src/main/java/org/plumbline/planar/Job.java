package org.plumbline.planar;

import java.util.Arrays;
import org.plumbline.planar.graph.Capacity;
import org.plumbline.planar.graph.Progress;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.Grid;
import org.plumbline.planar.noding.Lattice;
import org.plumbline.planar.overlay.ClippedLines;
import org.plumbline.planar.overlay.Coverage;
import org.plumbline.planar.overlay.Linework;
import org.plumbline.planar.overlay.Outlines;
import org.plumbline.planar.overlay.Window;
import org.plumbline.planar.sweep.Faces;

/** One call of {@link Planar}: gathers the linework, nodes it, and reads off the result. */
final class Job {
  /** Null on doubles. */
  private final Grid grid;

  private final Lattice lattice;
  private final Progress progress;
  private Linework linework;
  private Arrangement arrangement;
  private Faces faces;

  Job(Grid grid, Progress progress) {
    this.grid = grid;
    this.lattice = grid == null ? Lattice.DOUBLES : Lattice.INTEGERS;
    this.progress = progress;
  }

  Polygons overlay(Polygons a, Polygons b, Operation operation) {
    double[] first = inUnits(a.xy);
    double[] second = inUnits(b.xy);
    start(first, second);
    addRings(
        a,
        first,
        0,
        1,
        operation.keeps(true, false) ? Window.EVERYTHING : Window.around(second, lattice));
    addRings(
        b,
        second,
        a.count(),
        1,
        operation.keeps(false, true) ? Window.EVERYTHING : Window.around(first, lattice));
    return trace(label(a.count(), a.count() + b.count(), FillRule.EVEN_ODD), operation);
  }

  Polygons repair(Polygons rings, FillRule rule) {
    start(rings.xy, new double[0]);
    addRings(rings, inUnits(rings.xy), 0, 0, Window.EVERYTHING);
    return trace(label(1, 1, rule), Operation.UNION);
  }

  Polylines clip(Polylines lines, Polygons polygons, boolean keepsInside) {
    double[] xy = inUnits(lines.xy);
    start(xy, polygons.xy);
    for (int line = 0; line < lines.count(); line++) {
      linework.addLine(xy, lines.starts[line], lines.starts[line + 1]);
    }
    addRings(polygons, inUnits(polygons.xy), 0, 1, Window.around(xy, lattice));
    byte[] labels = label(polygons.count(), polygons.count(), FillRule.EVEN_ODD);
    ClippedLines parts =
        new ClippedLines(
            arrangement,
            lines.starts,
            edge -> ((labels[faces.above(edge)] | labels[faces.below(edge)]) != 0) == keepsInside);
    return new Polylines(parts.coordinates(), parts.starts(), parts.sources());
  }

  NodedSegments node(double[] segments) {
    double[] xy = inUnits(segments);
    start(xy, new double[0]);
    for (int point = 0; point < xy.length / 2; point += 2) {
      linework.addLine(xy, point, point + 2);
    }
    // Snapping would move a noded edge again.
    arrange(false);
    return NodedSegments.of(arrangement);
  }

  private double[] inUnits(double[] xy) {
    return grid == null ? xy : Arrays.stream(xy).map(grid::toSteps).toArray();
  }

  private void start(double[] first, double[] second) {
    linework = new Linework(Capacity.require(first.length / 2L + second.length / 2L));
  }

  private void addRings(
      Polygons polygons, double[] xy, int firstGroup, int groupsEach, Window window) {
    for (int polygon = 0; polygon < polygons.count(); polygon++) {
      for (int ring = polygons.polygonStarts[polygon];
          ring < polygons.polygonStarts[polygon + 1];
          ring++) {
        linework.addRing(
            xy,
            polygons.ringStarts[ring],
            polygons.ringStarts[ring + 1],
            firstGroup + groupsEach * polygon,
            window);
      }
    }
  }

  private void arrange(boolean snaps) {
    arrangement = linework.node(lattice, snaps, progress.part(0, 70));
    if (grid != null) {
      arrangement = grid.toMultiples(arrangement);
    }
    faces = arrangement.faces(progress.part(70, 100));
  }

  private byte[] label(int firstGroups, int allGroups, FillRule rule) {
    arrange(grid != null);
    return Coverage.label(
        linework, arrangement.paths(), faces, firstGroups, allGroups, rule == FillRule.EVEN_ODD);
  }

  private Polygons trace(byte[] labels, Operation operation) {
    int[] chosen = new int[labels.length];
    for (int face = 0; face < labels.length; face++) {
      boolean keeps =
          operation.keeps(
              (labels[face] & Coverage.FIRST) != 0, (labels[face] & Coverage.SECOND) != 0);
      chosen[face] = keeps ? 1 : 0;
    }
    Outlines outlines = new Outlines(arrangement.graph(), faces, chosen);
    return new Polygons(outlines.coordinates(), outlines.ringStarts(), outlines.polygonStarts());
  }
}
