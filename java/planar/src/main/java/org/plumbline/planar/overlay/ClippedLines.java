package org.plumbline.planar.overlay;

import java.util.function.IntPredicate;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;

/** The runs of chosen edges along some lines of a {@link Linework}. */
public final class ClippedLines {
  private final PointList points = new PointList(8);
  private final IntList starts = new IntList();
  private final IntList sources = new IntList();

  /** The lines start at these points of the linework, counted from a first. */
  public ClippedLines(Subdivision subdivision, int first, int[] lineStarts, IntPredicate isChosen) {
    Graph graph = subdivision.graph();
    Paths paths = subdivision.paths();
    for (int line = 0; line + 1 < lineStarts.length; line++) {
      boolean isRunning = false;
      int end = paths.start(first + lineStarts[line + 1]);
      for (int i = paths.start(first + lineStarts[line]); i < end; i++) {
        boolean keeps = isChosen.test(paths.arc(i) >> 1);
        if (keeps && !isRunning) {
          starts.add(points.size());
          sources.add(line);
          add(graph.vertices(), graph.tail(paths.arc(i)));
        }
        if (keeps) {
          add(graph.vertices(), graph.head(paths.arc(i)));
        }
        isRunning = keeps;
      }
    }
    starts.add(points.size());
  }

  private void add(Vertices vertices, int vertex) {
    points.add(vertices.x(vertex), vertices.y(vertex));
  }

  public double[] coordinates() {
    return points.finish();
  }

  public int[] starts() {
    return starts.toArray();
  }

  public int[] sources() {
    return sources.toArray();
  }
}
