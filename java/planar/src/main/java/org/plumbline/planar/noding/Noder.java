package org.plumbline.planar.noding;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;
import org.plumbline.planar.sweep.Crossing;
import org.plumbline.planar.sweep.Sweep;

/**
 * Nodes segments on a lattice, after Milenkovic's shortest-path rounding.
 *
 * <ol>
 *   <li>Each crossing of the given segments is rounded, and so is each vertex off the lattice. The
 *       cells that they fall in are <em>hot</em>.
 *   <li>Each segment goes through the hot cells that it meets, and the vertices exactly on it.
 *   <li>Between those it is pulled taut round all other vertices.
 * </ol>
 *
 * <p>Why no crossing is left: shrink each hot cell to its point, dragging the segments along. Cells
 * are convex and disjoint, and a cell holds no other vertex, so this gives curves that meet at
 * vertices only and pass every other vertex on its old side. Shortest paths that are homotopic to
 * curves which do not cross do not cross either. Snap rounding omits the third step, and is right
 * only if all cells are equal. This is an argument on paper, so each result is swept once more.
 *
 * <p>A path stays in the convex hull of its stops and the segment, and so within half the segment's
 * widest cell on each axis.
 */
public final class Noder {
  /** Of the crossings that fall in the cell of the one before, so many share one exact test. */
  private static final int REPEATS_PER_TEST = 32;

  /** {@link PieceNoder} is many times slower on crossings that are close and yet distinct. */
  private static final int WASTE_PER_CROSSING = 16;

  private final Lattice lattice;
  private final Graph graph;
  private final Work work;
  private final boolean canBury;
  private final Runnable onCrossing;
  private final PointList hotPoints = new PointList(8);
  private final BitSet hot = new BitSet();

  /** The vertex of the result for each vertex of the graph. */
  private final int[] rounded;

  private Crossing lastCrossing;
  private int repeats;

  private Noder(Lattice lattice, Graph graph, Work work, boolean canBury, Runnable onCrossing) {
    this.onCrossing = onCrossing;
    this.lattice = lattice;
    this.graph = graph;
    this.work = work;
    this.canBury = canBury;
    rounded = new int[graph.vertices().count()];
  }

  /**
   * Nodes the segments from each point i to the point {@code next[i]}, which may be i itself.
   *
   * @param snaps whether the cell of every vertex of an edge is hot, which closes slivers
   * @param canBury whether any crossing may be waste, and not only one where others are too
   * @throws Work.Wasted if the segments overlap so much that {@link PieceNoder} should do it
   */
  public static Arrangement node(
      double[] xy,
      int[] next,
      Lattice lattice,
      boolean snaps,
      boolean canBury,
      Work work,
      Progress progress) {
    int[] arcs = new int[next.length];
    return new Noder(lattice, graphOf(xy, next, arcs), work, canBury, () -> {})
        .run(Paths.ofSingleArcs(arcs), snaps, progress);
  }

  /** The same where no crossing is waste unless others are at its place. Each is announced. */
  static Arrangement nodeAll(
      double[] xy,
      int[] next,
      Lattice lattice,
      boolean snaps,
      Runnable onCrossing,
      Progress progress) {
    int[] arcs = new int[next.length];
    return new Noder(lattice, graphOf(xy, next, arcs), new Work(), false, onCrossing)
        .run(Paths.ofSingleArcs(arcs), snaps, progress);
  }

  /** Leaves the arc of each segment in {@code arcs}. */
  private static Graph graphOf(double[] xy, int[] next, int[] arcs) {
    Vertices vertices = Vertices.of(xy, arcs);
    int[] ends = new int[next.length];
    for (int point = 0; point < ends.length; point++) {
      ends[point] = arcs[next[point]];
    }
    return Graph.of(vertices, arcs, ends);
  }

  /** Nodes on doubles the segments between pairs of points. Segment i has the path i. */
  public static Arrangement node(double[] xy, int[] pairs) {
    int[] vertexOfPoint = new int[xy.length / 2];
    Vertices vertices = Vertices.of(xy, vertexOfPoint);
    int[] arcs =
        IntStream.range(0, pairs.length / 2).map(i -> vertexOfPoint[pairs[2 * i]]).toArray();
    int[] ends =
        IntStream.range(0, arcs.length).map(i -> vertexOfPoint[pairs[2 * i + 1]]).toArray();
    Graph graph = Graph.of(vertices, arcs, ends);
    try {
      return new Noder(Lattice.DOUBLES, graph, new Work(), false, () -> {})
          .run(Paths.ofSingleArcs(arcs), false, Progress.SILENT);
    } catch (Work.Wasted e) {
      return PieceNoder.node(xy, pairs);
    }
  }

  private Arrangement run(Paths segments, boolean snaps, Progress progress) {
    work.attempt(segments.start(segments.count()));
    Sweep sweep = new Sweep(graph, this::addCrossing, work, progress.part(10, 60));
    BitSet snapping = new BitSet();
    for (int arc = 0; snaps && arc < 2 * graph.edgeCount(); arc++) {
      snapping.set(graph.tail(arc));
    }
    int crossings = hotPoints.size();
    Vertices given = graph.vertices();
    for (int vertex = 0; vertex < given.count(); vertex++) {
      double x = lattice.round(given.x(vertex));
      double y = lattice.round(given.y(vertex));
      boolean isHot = snapping.get(vertex) || given.compare(vertex, x, y) != 0;
      rounded[vertex] = isHot ? ~hotPoints.size() : 0;
      if (isHot) {
        hotPoints.add(x, y);
      }
    }
    if (sweep.isNoded() && hotPoints.size() == 0) {
      return new Arrangement(graph, segments, sweep);
    }
    Vertices vertices = mergeHotPoints();
    int expected = Capacity.require(graph.edgeCount() + 2L * crossings);
    Router router = route(vertices, sweep, expected, progress.part(60, 100));
    work.waste(router.repeatsIn(segments));
    return router.finish(segments);
  }

  private void addCrossing(Crossing crossing) {
    onCrossing.run();
    double x = lattice.round(crossing.nearest(0), () -> crossing.error(0));
    double y = lattice.round(crossing.nearest(1), () -> crossing.error(1));
    boolean isRepeat = hotPoints.endsWith(x, y);
    if (!isRepeat) {
      hotPoints.add(x, y);
    }
    if (canBury) {
      work.waste(1);
    } else if (!isRepeat) {
      work.earn(1, WASTE_PER_CROSSING);
    } else if (++repeats % REPEATS_PER_TEST == 0) {
      if (crossing.coincidesWith(lastCrossing)) {
        work.waste(REPEATS_PER_TEST);
      } else {
        work.earn(REPEATS_PER_TEST, WASTE_PER_CROSSING);
      }
    }
    lastCrossing = crossing;
  }

  /** Until now {@code rounded} is 0 for a vertex that stays, and ~i for the hot point i. */
  private Vertices mergeHotPoints() {
    Vertices given = graph.vertices();
    int[] hotOfPoint = new int[hotPoints.size()];
    Vertices hotOnes = Vertices.of(hotPoints.finish(), hotOfPoint);
    int[] mergedOfHot = new int[hotOnes.count()];
    PointList merged = new PointList(Capacity.require((long) given.count() + hotOnes.count()));
    int next = 0;
    for (int vertex = 0; vertex <= given.count(); vertex++) {
      boolean isLast = vertex == given.count();
      if (isLast || rounded[vertex] == 0) {
        while (next < hotOnes.count()
            && (isLast || hotOnes.compare(next, given.x(vertex), given.y(vertex)) <= 0)) {
          hot.set(merged.size());
          mergedOfHot[next] = merged.size();
          merged.add(hotOnes.x(next), hotOnes.y(next++));
        }
        if (!isLast) {
          if (!merged.endsWith(given.x(vertex), given.y(vertex))) {
            merged.add(given.x(vertex), given.y(vertex));
          }
          rounded[vertex] = merged.size() - 1;
        }
      }
    }
    for (int vertex = 0; vertex < rounded.length; vertex++) {
      rounded[vertex] =
          rounded[vertex] < 0 ? mergedOfHot[hotOfPoint[~rounded[vertex]]] : rounded[vertex];
    }
    return merged.asVertices();
  }

  private Router route(Vertices vertices, Sweep sweep, int expectedPieces, Progress progress) {
    Router router = new Router(vertices, vertices, graph.edgeCount(), expectedPieces);
    NearVertices hotOnes = new NearVertices(vertices, hot);
    Track track = new Track(lattice);
    IntList near = new IntList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int start = rounded[graph.from(edge)];
      int end = rounded[graph.to(edge)];
      track.set(Line.Through.edge(graph, edge), vertices, start, end);
      boolean mayBend = sweep.isInterrupted(edge) || hot.get(start) || hot.get(end);
      if (!mayBend) {
        hotOnes.find(track, start, end, near);
      }
      if (mayBend || near.size() > 0) {
        router.route(track, start, end, hot);
      } else {
        router.goStraight(start, end);
      }
      progress.step(edge, graph.edgeCount());
    }
    return router;
  }
}
