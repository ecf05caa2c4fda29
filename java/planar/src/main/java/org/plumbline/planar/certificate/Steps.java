package org.plumbline.planar.certificate;

import java.util.Arrays;
import org.plumbline.OverlayCertificates;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.noding.Precision;

/** The steps of the operands' paths in a {@link Frame}, listed edge by edge. */
final class Steps {
  private final Claim claim;
  private final Paths paths;
  private final Frame frame;
  private final LabelTrees trees;

  /** For each edge its first step, and for each step the next on its edge; or NONE. */
  private final int[] firsts;

  private final int[] nexts;

  /** For each step twice its ring, plus 1 if it runs against its edge. */
  private final int[] kinds;

  /** For each ring its key and its hole's key. */
  private final int[] keys;

  /** For each kind, the last labels below and above such a step. Neighbors mostly share them. */
  private final int[] known;

  /** Path i, in the graph that was framed, is that of the edge that ends at vertex i. */
  Steps(Claim claim, Paths paths, Frame frame, LabelTrees trees) {
    this.claim = claim;
    this.paths = paths;
    this.frame = frame;
    this.trees = trees;
    firsts = new int[frame.graph().edgeCount()];
    Arrays.fill(firsts, Graph.NONE);
    nexts = new int[paths.start(paths.count())];
    kinds = new int[nexts.length];
    keys = new int[2 * (claim.ringStarts().length - 1)];
    known = new int[2 * keys.length];
    Arrays.fill(known, Graph.NONE);
    boolean hasHoles = claim.rule() == OverlayCertificates.SHELLS_LESS_HOLES;
    for (int polygon = 0; polygon < claim.polygonStarts().length - 1; polygon++) {
      int shell = claim.polygonStarts()[polygon];
      for (int ring = shell; ring < claim.polygonStarts()[polygon + 1]; ring++) {
        keys[2 * ring] = 2 * polygon + (polygon < claim.firstOfB() ? 2 : 3);
        keys[2 * ring + 1] = hasHoles && ring != shell ? ring : 0;
        list(ring);
      }
    }
  }

  private void list(int ring) {
    for (int step = firstOfRing(ring); step < firstOfRing(ring + 1); step++) {
      int arc = arc(step);
      kinds[step] = 2 * ring + (arc & 1);
      nexts[step] = firsts[arc >> 1];
      firsts[arc >> 1] = step;
    }
  }

  int count() {
    return nexts.length;
  }

  int firstOn(int edge) {
    return firsts[edge];
  }

  int next(int step) {
    return nexts[step];
  }

  boolean runsBack(int step) {
    return (kinds[step] & 1) != 0;
  }

  /** The label above a step. */
  int cross(int step, int below) {
    int kind = kinds[step];
    if (known[2 * kind] != below) {
      known[2 * kind] = below;
      known[2 * kind + 1] =
          trees.add(below, keys[kind & ~1], keys[kind | 1], runsBack(step) ? -1 : 1);
    }
    return known[2 * kind + 1];
  }

  /**
   * Writes where each path starts among the steps, and where it ends among the points.
   *
   * @return the points: the frame's vertices, and one for each ring that has shrunk to a point
   */
  double[] describe(int[] out, Precision precision) {
    Graph graph = frame.graph();
    int vertices = paths.count();
    for (int vertex = 0; vertex <= vertices; vertex++) {
      out[vertex] = paths.start(vertex);
    }
    PointList shrunk = new PointList(1);
    for (int ring = 0; ring < claim.ringStarts().length - 1; ring++) {
      int first = claim.ringStarts()[ring];
      int stop = claim.ringStarts()[ring + 1];
      int end = graph.vertices().count() + shrunk.size();
      if (firstOfRing(ring) < firstOfRing(ring + 1)) {
        end = graph.tail(arc(firstOfRing(ring)));
      } else if (first < stop) {
        shrunk.add(
            precision.round(claim.xy()[2 * first]), precision.round(claim.xy()[2 * first + 1]));
      }
      for (int vertex = first; vertex < stop; vertex++) {
        if (paths.start(vertex) < paths.start(vertex + 1)) {
          end = graph.head(arc(paths.start(vertex + 1) - 1));
        }
        out[vertices + 1 + vertex] = end;
      }
    }
    double[] points = graph.vertices().toArray();
    if (shrunk.size() > 0) {
      int length = points.length;
      points = Arrays.copyOf(points, length + 2 * shrunk.size());
      System.arraycopy(shrunk.finish(), 0, points, length, points.length - length);
    }
    return points;
  }

  private int firstOfRing(int ring) {
    return paths.start(claim.ringStarts()[ring]);
  }

  private int arc(int step) {
    return frame.arcOf(paths.arc(step));
  }
}
