package org.plumbline.bench.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Markdown;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Stopwatch;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.mesh.ConvexHull;
import org.plumbline.mesh.Delaunay2d;
import org.plumbline.mesh.Delaunay3d;

/** How much longer ten times the points take, for triangulation, hull and check. */
public final class Growth {
  private static final double TARGET = 15;

  private Growth() {}

  /** Returns the table, and throws if a mesh is wrong. */
  public static String markdown(Mode mode) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Input", "Points", "Delaunay", "Hull", "Check", "Simplices"));
    for (int dimension = 2; dimension <= 3; dimension++) {
      for (AwkwardShape shape : AwkwardShape.values()) {
        rows.add(row(shape, dimension, mode));
        System.out.println(rows.get(rows.size() - 1));
      }
    }
    return "Time for the points, and in brackets how many times that of a tenth of them:\n\n"
        + Markdown.table(rows);
  }

  private static List<String> row(AwkwardShape shape, int dimension, Mode mode) {
    int count = mode.points(dimension == 2 ? 1_000_000 : 200_000);
    Work few = new Work(shape.points(count / 10, dimension), dimension);
    Work many = new Work(shape.points(count, dimension), dimension);
    List<String> cells =
        new ArrayList<>(List.of(dimension + "D " + shape.label, Figures.count(count)));
    for (Consumer<Work> task :
        List.<Consumer<Work>>of(Work::triangulate, Work::hull, Work::check)) {
      int runs = mode == Mode.FULL ? 5 : 2;
      // The best run is the one with compiled code and no pause.
      double small = Stopwatch.time(2 * runs, () -> task.accept(few))[0][0];
      double large = Stopwatch.time(runs, () -> task.accept(many))[0][0];
      double allowed = TARGET * Math.max(1, 0.1 * many.simplices.length / few.simplices.length);
      cells.add(
          Figures.time(large)
              + " ("
              + Figures.number(large / small)
              + "×)"
              + (large / small > allowed ? ", missed" : ""));
    }
    cells.add(Figures.number((double) many.simplices.length / few.simplices.length) + "×");
    return cells;
  }

  private static final class Work {
    private final double[] points;
    private final int dimension;
    private int[] simplices;

    Work(double[] points, int dimension) {
      this.points = points;
      this.dimension = dimension;
    }

    void triangulate() {
      simplices = (dimension == 2 ? Delaunay2d.of(points) : Delaunay3d.of(points)).simplices();
    }

    void hull() {
      ConvexHull hull = dimension == 2 ? ConvexHull.of2d(points) : ConvexHull.of3d(points);
      if (hull.dimension() != dimension) {
        throw new IllegalStateException("the hull is flat");
      }
    }

    void check() {
      Verdict verdict = MeshJob.validate(points, dimension, simplices);
      if (verdict.isWrong()) {
        throw new IllegalStateException("Plumbline's mesh is " + verdict.errors());
      }
    }
  }
}
