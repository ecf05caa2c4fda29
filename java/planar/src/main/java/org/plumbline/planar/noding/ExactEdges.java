package org.plumbline.planar.noding;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.sweep.Sweep;

/**
 * Pieces of exact lines that do not cross, whose ends are known as the nearest doubles. Straight
 * edges between those could cross, so {@link #route} rounds the pieces as {@link Noder} does.
 */
public final class ExactEdges {
  private final PointList ends = new PointList(16);
  private final BitSet unmoved = new BitSet();

  /** Adds the next piece. */
  public void add(double fromX, double fromY, double toX, double toY) {
    ends.add(fromX, fromY);
    ends.add(toX, toY);
  }

  /**
   * Says that the start (0) or the end (1) of the last piece is exact, so that it attracts none.
   */
  public void markExact(int end) {
    unmoved.set(ends.size() - 2 + end);
  }

  public int count() {
    return ends.size() / 2;
  }

  /** Joins the ends straight. The result is empty unless that gives distinct, noded edges. */
  public Optional<Arrangement> straight() {
    int[] vertexOfEnd = new int[ends.size()];
    Vertices vertices = Vertices.of(ends.finish(), vertexOfEnd);
    int[] arcs = IntStream.range(0, count()).map(piece -> vertexOfEnd[2 * piece]).toArray();
    Graph graph =
        Graph.of(
            vertices,
            arcs,
            IntStream.range(0, count()).map(piece -> vertexOfEnd[2 * piece + 1]).toArray());
    Sweep sweep = new Sweep(graph, Progress.SILENT);
    Paths paths = Paths.ofSingleArcs(arcs);
    return sweep.isNoded() && paths.start(count()) == graph.edgeCount()
        ? Optional.of(new Arrangement(graph, paths, sweep))
        : Optional.empty();
  }

  /** Rounds the pieces, given the line of each in its direction. They may come to touch. */
  public Arrangement route(IntFunction<Line> lines) {
    return route(lines, Lattice.DOUBLES);
  }

  /** The same for ends that were rounded to any lattice. */
  Arrangement route(IntFunction<Line> lines, Lattice lattice) {
    int[] vertexOfEnd = new int[ends.size()];
    Vertices vertices = Vertices.of(ends.finish(), vertexOfEnd);
    BitSet hot = new BitSet();
    IntStream.range(0, ends.size())
        .filter(end -> !unmoved.get(end))
        .forEach(end -> hot.set(vertexOfEnd[end]));
    Router router = new Router(vertices, vertices, count(), count());
    Track track = new Track(lattice);
    int[] arcs = new int[count()];
    for (int piece = 0; piece < arcs.length; piece++) {
      int from = vertexOfEnd[2 * piece];
      int to = vertexOfEnd[2 * piece + 1];
      arcs[piece] = 2 * piece + (from <= to ? 0 : 1);
      Line line = from <= to ? lines.apply(piece) : lines.apply(piece).reversed();
      track.set(line, vertices, Math.min(from, to), Math.max(from, to));
      router.route(track, Math.min(from, to), Math.max(from, to), hot);
    }
    return router.finish(Paths.ofSingleArcs(arcs));
  }
}
