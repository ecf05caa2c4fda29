package org.plumbline.mesh;

import java.util.function.IntConsumer;
import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.insertion.Triangulator;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.points.Signs;
import org.plumbline.mesh.resources.Workers;

/** The exact Delaunay triangulation of points in the plane. */
public final class Delaunay2d extends Triangulation {
  private static final long serialVersionUID = 1;

  Delaunay2d(double[] xy, Triangles cells, int dimension) {
    super(xy, cells, dimension);
  }

  /**
   * Triangulates any finite points.
   *
   * @param xy the coordinates x0, y0, x1, y1 and so on; copied, not changed
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   * @throws MeshTooLargeException if the mesh outgrows the heap or int indices
   */
  public static Delaunay2d of(double[] xy) {
    return of(xy, done -> {});
  }

  /**
   * Triangulates like {@link #of(double[])}, and reports how far it is.
   *
   * @param progress is told the number of points done, every few thousand and at the end; an
   *     exception from it cancels the work
   */
  public static Delaunay2d of(double[] xy, IntConsumer progress) {
    return of(xy, 1, progress);
  }

  /**
   * Triangulates like {@link #of(double[])}, on threads that it starts and ends. The simplices are
   * the same. Their numbering depends on the number of threads, and never on timing.
   *
   * @param threads at least 1; no more than 256 are used, and fewer on small input
   */
  public static Delaunay2d of(double[] xy, int threads) {
    return of(xy, threads, done -> {});
  }

  /**
   * Triangulates like {@link #of(double[], int)}, and reports how far it is.
   *
   * @param progress as for {@link #of(double[], IntConsumer)}; called on the caller's thread only
   */
  public static Delaunay2d of(double[] xy, int threads, IntConsumer progress) {
    return of(xy, threads, progress, Signs.EXACT);
  }

  static Delaunay2d of(double[] xy, int threads, IntConsumer progress, Signs signs) {
    try (Workers workers = new Workers(threads)) {
      return Guard.withinHeap(
          () -> {
            Triangles cells = new Triangles(new PointSet(xy, 2, signs, workers));
            return new Delaunay2d(xy, cells, new Triangulator(cells, workers, progress).run());
          });
    }
  }

  /**
   * Returns a triangle that contains a position, inside or on its boundary, or {@link #NONE}.
   *
   * @throws IllegalArgumentException if a coordinate is NaN or infinite
   */
  public int locate(double x, double y) {
    return locate(x, y, NONE);
  }

  /**
   * Locates a position faster by starting near it.
   *
   * @param hint a triangle near the position, such as the previous answer, or {@link #NONE}
   */
  public int locate(double x, double y, int hint) {
    return locate(new double[] {x, y}, hint);
  }

  /**
   * Returns the point that is exactly nearest to a position, and of several the first; {@link
   * #NONE} if there are no points. The position may be outside the hull.
   *
   * @throws IllegalArgumentException if a coordinate is NaN or infinite
   */
  public int nearestVertex(double x, double y) {
    return nearestVertex(new double[] {x, y});
  }

  @Override
  public double[] circumcenter(int simplex) {
    double[] c = cornerCoordinates(simplex);
    Point2 center = Constructions.circumcenter2d(c[0], c[1], c[2], c[3], c[4], c[5]).orElseThrow();
    return new double[] {center.x(), center.y()};
  }
}
