package org.plumbline.planar.noding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;
import org.plumbline.planar.sweep.ExactPoint;
import org.plumbline.planar.sweep.ExactSweep;
import org.plumbline.planar.sweep.Piece;
import org.plumbline.planar.sweep.Segment;

/**
 * Nodes pieces of segments exactly, and then rounds them once. For whole segments the result is
 * that of {@link Noder}.
 */
public final class PieceNoder {
  private PieceNoder() {}

  /** Piece i has the path i. The other arguments are those of {@link Noder}. */
  public static Arrangement node(
      List<Piece> pieces, Lattice lattice, boolean snaps, Work work, Progress progress) {
    return node(pieces, lattice, snaps, () -> {}, work, progress);
  }

  /** The same, announcing each edge that it finds. */
  static Arrangement node(
      List<Piece> pieces,
      Lattice lattice,
      boolean snaps,
      Runnable onEdge,
      Work work,
      Progress progress) {
    ExactSweep sweep =
        new ExactSweep(
            pieces,
            (below, weight) -> {
              onEdge.run();
              return 1;
            },
            work,
            progress);
    List<Piece> edges = sweep.edges();
    Paths paths = sweep.paths();
    int edgeCount = edges.size();
    ExactEdges exact = new ExactEdges();
    edges.forEach(edge -> add(exact, edge, lattice, snaps));
    pieces.stream().filter(Piece::isPoint).forEach(point -> add(exact, point, lattice, false));
    // A point's track has no width, so it goes along any line.
    Line none = new Line.Through(0, 0, 0, 0);
    Arrangement rounded =
        exact.route(i -> i < edgeCount ? lineOf(edges.get(i).segment()) : none, lattice);
    return new Arrangement(rounded.graph(), paths.through(rounded.paths()), null);
  }

  /** As {@link Noder#node(double[], int[])}, where every point is a vertex. */
  static Arrangement node(double[] xy, int[] pairs) {
    ExactPoint[] points = new ExactPoint[xy.length / 2];
    Arrays.setAll(points, i -> new ExactPoint(xy[2 * i], xy[2 * i + 1]));
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < pairs.length; i += 2) {
      pieces.add(Piece.between(points[pairs[i]], points[pairs[i + 1]]));
    }
    Arrays.stream(points).forEach(point -> pieces.add(Piece.between(point, point)));
    Arrangement all = node(pieces, Lattice.DOUBLES, false, new Work(), Progress.SILENT);
    return new Arrangement(all.graph(), all.paths().first(pairs.length / 2), null);
  }

  private static void add(ExactEdges exact, Piece piece, Lattice lattice, boolean snaps) {
    exact.add(
        round(piece.from(), 0, lattice),
        round(piece.from(), 1, lattice),
        round(piece.to(), 0, lattice),
        round(piece.to(), 1, lattice));
    for (int end = 0; end < 2 && !snaps; end++) {
      ExactPoint point = end == 0 ? piece.from() : piece.to();
      if (!point.isCrossing()
          && round(point, 0, lattice) == point.nearest(0)
          && round(point, 1, lattice) == point.nearest(1)) {
        exact.markExact(end);
      }
    }
  }

  private static double round(ExactPoint point, int axis, Lattice lattice) {
    return lattice.round(point.nearest(axis), () -> point.error(axis));
  }

  private static Line lineOf(Segment segment) {
    return new Line.Through(segment.px(), segment.py(), segment.qx(), segment.qy());
  }
}
