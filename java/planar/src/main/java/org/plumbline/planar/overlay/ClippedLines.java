package org.plumbline.planar.overlay;

import java.util.function.IntPredicate;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.IntList;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.noding.Arrangement;

/** The runs of chosen edges along some lines, whose points were the first of a {@link Linework}. */
public final class ClippedLines {
  private final PointList points = new PointList(8);
  private final IntList starts = new IntList();
  private final IntList sources = new IntList();

  public ClippedLines(Arrangement arrangement, int[] lineStarts, IntPredicate isChosen) {
    Graph graph = arrangement.graph();
    Paths paths = arrangement.paths();
    for (int line = 0; line + 1 < lineStarts.length; line++) {
      boolean isRunning = false;
      for (int i = paths.start(lineStarts[line]); i < paths.start(lineStarts[line + 1]); i++) {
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
