package org.plumbline.planar.validity;

import java.util.Arrays;
import org.plumbline.planar.Validity.Reason;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;
import org.plumbline.planar.sweep.Sweep;

/** Where lines meet themselves or each other, apart from ends that meet ends. */
public final class Simplicity {
  private static final double[] NOWHERE = {};
  private static final byte UNVISITED = 0;
  private static final byte ENDS_ONLY = 1;
  private static final byte PASSED = 2;

  private final Strands lines;
  private final Graph graph;
  private final boolean findsAll;
  private final byte[] visits;
  private final PointList places = new PointList(1);

  private Simplicity(Strands lines, boolean findsAll) {
    this.lines = lines;
    this.findsAll = findsAll;
    graph = lines.graph();
    visits = new byte[graph.vertices().count()];
  }

  /**
   * Returns the coordinates of one place, or of all by x and then y: rounded crossings, and
   * vertices. An overlap is given by the vertices on it.
   *
   * @param closedHaveEnds whether other lines may end where a closed line does
   */
  public static double[] ofLines(
      double[] xy, int[] starts, boolean closedHaveEnds, boolean findsAll) {
    try {
      Strands lines =
          findsAll ? Strands.of(xy, starts, false) : Apart.unsettled(xy, starts, null).orElse(null);
      if (lines == null) {
        return NOWHERE;
      }
      Simplicity search = new Simplicity(lines, findsAll);
      search.checkVertices(closedHaveEnds);
      search.checkEdges();
      return distinct(search.places.finish());
    } catch (Found found) {
      return new double[] {found.defect().x(), found.defect().y()};
    }
  }

  /** Returns the coordinates of each point that is there more than once, by x and then y. */
  public static double[] ofPoints(double[] xy) {
    int[] vertexOfPoint = new int[xy.length / 2];
    Vertices vertices = Vertices.of(xy, vertexOfPoint);
    int[] counts = new int[vertices.count()];
    Arrays.stream(vertexOfPoint).forEach(vertex -> counts[vertex]++);
    PointList repeated = new PointList(1);
    for (int vertex = 0; vertex < counts.length; vertex++) {
      if (counts[vertex] > 1) {
        repeated.add(vertices.x(vertex), vertices.y(vertex));
      }
    }
    return repeated.finish();
  }

  private static double[] distinct(double[] xy) {
    return xy.length == 0 ? xy : Vertices.of(xy, new int[xy.length / 2]).toArray();
  }

  private void checkVertices(boolean closedHaveEnds) {
    for (int line = 0; line < lines.count(); line++) {
      int first = lines.first(line);
      int last = lines.first(line + 1) - 1;
      if (first > last) {
        continue;
      }
      boolean isClosed = lines.tail(first) == lines.head(last);
      visit(lines.tail(first), isClosed && !closedHaveEnds ? PASSED : ENDS_ONLY);
      for (int step = first; step < last; step++) {
        visit(lines.head(step), PASSED);
      }
      if (!isClosed) {
        visit(lines.head(last), ENDS_ONLY);
      }
    }
  }

  private void visit(int vertex, byte how) {
    if (visits[vertex] == UNVISITED) {
      visits[vertex] = how;
    } else if (visits[vertex] == PASSED || how == PASSED) {
      note(vertex);
    }
  }

  private void checkEdges() {
    IntList repeated = lines.repeatedEdges();
    for (int i = 0; i < repeated.size(); i++) {
      note(graph.from(repeated.get(i)));
      note(graph.to(repeated.get(i)));
    }
    new Sweep(
        graph,
        crossing -> note(crossing.nearest(0), crossing.nearest(1)),
        (edge, vertex) -> {
          // A line without length leaves a vertex, but is not there.
          if (visits[vertex] != UNVISITED) {
            note(vertex);
          }
        },
        new Work(),
        Progress.SILENT);
  }

  private void note(int vertex) {
    note(graph.vertices().x(vertex), graph.vertices().y(vertex));
  }

  private void note(double x, double y) {
    if (!findsAll) {
      throw new Found(Reason.SELF_INTERSECTION, x, y);
    }
    if (!places.endsWith(x, y)) {
      places.add(x, y);
    }
  }
}
