package org.plumbline.mesh.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.plumbline.Point2;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.ExactEdges;
import org.plumbline.planar.overlay.Outlines;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.sweep.Faces;

/**
 * The exact edges round some of the clipped cells, and the polygons that rounding makes of them.
 */
final class Walls {
  /** A cell has the label site + 1. */
  private static final int OUTSIDE = 0;

  private static final int OTHER_CELL = -1;
  private static final int UNKNOWN = -2;

  private final PointSet sites;
  private final List<Border.Piece> border;
  private final ExactEdges edges = new ExactEdges();

  /** The labels on the left and on the right of each piece. */
  private final IntList labels = new IntList();

  /** The chosen cells include all that the border touches. */
  Walls(PointSet sites, Spokes spokes, Border border, Centers centers, BitSet chosen) {
    this.sites = sites;
    this.border = border.pieces();
    for (Border.Piece piece : border.pieces()) {
      add(piece.from(), piece.to(), piece.site() + 1, OUTSIDE);
      if (piece.startsAtCorner()) {
        edges.markExact(0);
      }
      if (piece.endsAtCorner()) {
        edges.markExact(1);
      }
    }
    for (int s = chosen.nextSetBit(0); s >= 0; s = chosen.nextSetBit(s + 1)) {
      for (int spoke = spokes.first(s); spoke < spokes.first(s + 1); spoke++) {
        int u = spokes.neighbor(spoke);
        if (u > s || !chosen.get(u)) {
          Bisector line = Bisector.of(sites, s, u);
          List<Point2> starts = ends(border.exits(s, u), centers, spokes.right(s, spoke), line);
          List<Point2> stops = ends(border.exits(u, s), centers, spokes.left(spoke), line);
          for (int i = 0; i < starts.size(); i++) {
            add(starts.get(i), stops.get(i), s + 1, chosen.get(u) ? u + 1 : OTHER_CELL);
          }
        }
      }
    }
  }

  private static List<Point2> ends(
      List<Point2> crossings, Centers centers, int triangle, Bisector line) {
    List<Point2> ends = new ArrayList<>(crossings);
    if (centers.isInside(triangle)) {
      ends.add(new Point2(centers.x(triangle), centers.y(triangle)));
    }
    ends.sort(line::compareAlong);
    return ends;
  }

  private void add(Point2 from, Point2 to, int left, int right) {
    edges.add(from.x(), from.y(), to.x(), to.y());
    labels.add(left);
    labels.add(right);
  }

  /** The cells with straight edges, unless those cross or turn a cell inside out. */
  Optional<Outlines> straight() {
    return edges.straight().flatMap(this::traceIfConsistent);
  }

  private Optional<Outlines> traceIfConsistent(Arrangement arrangement) {
    Faces faces = arrangement.faces(Progress.SILENT);
    Paths paths = arrangement.paths();
    int[] owners = new int[faces.count()];
    Arrays.fill(owners, 1, owners.length, UNKNOWN);
    for (int i = 0; i < labels.size(); i++) {
      if (paths.start(i / 2) < paths.start(i / 2 + 1)) {
        int face = faces.leftOf(paths.arc(paths.start(i / 2)) ^ (i & 1));
        if (owners[face] != UNKNOWN && owners[face] != labels.get(i)) {
          return Optional.empty();
        }
        owners[face] = labels.get(i);
      }
    }
    return Optional.of(new Outlines(arrangement.graph(), faces, owners));
  }

  /**
   * The cells with edges that keep their sides of all vertices. Every cell must have been chosen.
   */
  Outlines routed() {
    Arrangement arrangement =
        edges.route(
            piece ->
                piece < border.size()
                    ? border.get(piece).side()
                    : Bisector.of(sites, labels.get(2 * piece) - 1, labels.get(2 * piece + 1) - 1));
    Faces faces = arrangement.faces(Progress.SILENT);
    Paths paths = arrangement.paths();
    // The labels of cells that collapse onto an edge cancel in this sum.
    int[] steps = new int[arrangement.graph().edgeCount()];
    for (int piece = 0; piece < paths.count(); piece++) {
      int step = labels.get(2 * piece) - labels.get(2 * piece + 1);
      for (int i = paths.start(piece); i < paths.start(piece + 1); i++) {
        steps[paths.arc(i) >> 1] += (paths.arc(i) & 1) == 0 ? step : -step;
      }
    }
    int[] owners = new int[faces.count()];
    for (int face = 1; face < owners.length; face++) {
      owners[face] = owners[faces.below(faces.firstEdge(face))] + steps[faces.firstEdge(face)];
    }
    new Crumbs(sites, arrangement.graph(), faces, owners).giveAway();
    return new Outlines(arrangement.graph(), faces, owners);
  }
}
