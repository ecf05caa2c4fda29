package org.plumbline.planar.certificate;

import java.util.function.IntPredicate;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.overlay.Outlines;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.sweep.Faces;

/** Reads a result and its certificate from the noded rings of a {@link Claim}. */
public final class Builder {
  private final Graph graph;
  private final LabelTrees trees;
  private final Steps steps;
  private final Cells cells;
  private final Triangulation triangles;
  private final Faces faces;

  /** For each face, 1 if it is in the result; its label; and that without the result. */
  private final int[] kept;

  private final int[] labels;
  private final int[] bareLabels;
  private final Outlines result;
  private final Certificate certificate;

  /** While the steps of an edge are laid from the bottom up, the side that has no mate yet. */
  private int open;

  /**
   * Builds both.
   *
   * @param fills the rule, on winding numbers
   * @param keeps the operation, on 1 for the first operand plus 2 for the second
   */
  public Builder(
      Claim claim,
      NodedRings noded,
      Precision precision,
      IntPredicate fills,
      IntPredicate keeps,
      Progress progress) {
    Paths paths = noded.paths();
    Frame frame = new Frame(noded.graph());
    graph = frame.graph();
    trees = new LabelTrees(fills);
    steps = new Steps(claim, paths, frame, trees);
    cells = new Cells(Triangulation.sideCount(graph));
    triangles = new Triangulation(frame, cells, progress.part(0, 50));
    faces = triangles.faces();
    kept = new int[faces.count()];
    labels = new int[faces.count()];
    bareLabels = new int[faces.count()];
    labelFaces(keeps);
    triangles.label(labels);
    result = new Outlines(graph, faces, kept);
    int[] arcs = arcsOfResult();
    cells.extend(2L * steps.count() + 2L * arcs.length);
    int[] places = new int[2 * paths.count() + 1 + arcs.length];
    int[] resultSteps = new int[graph.edgeCount()];
    for (int i = 0; i < arcs.length; i++) {
      resultSteps[arcs[i] >> 1] = steps.count() + i;
      places[2 * paths.count() + 1 + i] = triangles.sideOf(arcs[i] ^ 1);
    }
    Progress rest = progress.part(50, 100);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      layAll(edge, resultSteps[edge]);
      rest.step(edge, graph.edgeCount());
    }
    double[] points = steps.describe(places, precision);
    certificate = new Certificate(points, cells.array(), trees.toArray(), places);
  }

  public Outlines result() {
    return result;
  }

  public Certificate certificate() {
    return certificate;
  }

  private void labelFaces(IntPredicate keeps) {
    for (int face = 1; face < faces.count(); face++) {
      int edge = faces.firstEdge(face);
      int label = bareLabels[faces.below(edge)];
      for (int step = steps.firstOn(edge); step != Graph.NONE; step = steps.next(step)) {
        label = steps.cross(step, label);
      }
      kept[face] = keeps.test(trees.operandsIn(label)) ? 1 : 0;
      bareLabels[face] = label;
      labels[face] = trees.add(label, LabelTrees.RESULT_KEY, 0, kept[face]);
    }
  }

  /** The arc that ends at each vertex of the result. */
  private int[] arcsOfResult() {
    Vertices vertices = graph.vertices();
    // For each vertex, some arc of the boundary that leaves it. Nearly always there is no other.
    int[] leaving = new int[vertices.count()];
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      if (kept[faces.leftOf(arc)] > kept[faces.leftOf(arc ^ 1)]) {
        leaving[graph.tail(arc)] = arc;
      }
    }
    double[] xy = result.coordinates();
    int[] starts = result.ringStarts();
    int[] arcs = new int[xy.length / 2];
    for (int ring = 1; ring < starts.length; ring++) {
      int at = vertices.find(xy[2 * starts[ring] - 2], xy[2 * starts[ring] - 1]);
      for (int i = starts[ring - 1]; i < starts[ring]; i++) {
        boolean isIt = vertices.compare(graph.head(leaving[at]), xy[2 * i], xy[2 * i + 1]) == 0;
        arcs[i] = isIt ? leaving[at] : arcBetween(at, vertices.find(xy[2 * i], xy[2 * i + 1]));
        at = graph.head(arcs[i]);
      }
    }
    return arcs;
  }

  private int arcBetween(int tail, int head) {
    int low = graph.firstEdge(Math.min(tail, head));
    int high = graph.firstEdge(Math.min(tail, head) + 1) - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (graph.to(middle) < Math.max(tail, head)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low + (tail < head ? 0 : 1);
  }

  /** Lays the steps of an edge between its two cells, the result's next to the one that is kept. */
  private void layAll(int edge, int resultStep) {
    int below = faces.below(edge);
    int above = faces.above(edge);
    open = triangles.sideOf(2 * edge + 1);
    int label = labels[below];
    if (kept[below] > kept[above]) {
      lay(edge, resultStep, true, label, bareLabels[below]);
      label = bareLabels[below];
    }
    int last = kept[below] < kept[above] ? bareLabels[above] : labels[above];
    for (int step = steps.firstOn(edge); step != Graph.NONE; step = steps.next(step)) {
      int next = steps.next(step) == Graph.NONE ? last : steps.cross(step, label);
      lay(edge, step, steps.runsBack(step), label, next);
      label = next;
    }
    if (kept[below] < kept[above]) {
      lay(edge, resultStep, false, label, labels[above]);
    }
    cells.pair(open, triangles.sideOf(2 * edge));
  }

  private void lay(int edge, int step, boolean runsBack, int below, int above) {
    int forward = Triangulation.sideCount(graph) + 2 * step;
    int lower = runsBack ? forward + 1 : forward;
    cells.set(lower, graph.from(edge), below);
    cells.pair(lower, open);
    open = runsBack ? forward : forward + 1;
    cells.set(open, graph.to(edge), above);
  }
}
