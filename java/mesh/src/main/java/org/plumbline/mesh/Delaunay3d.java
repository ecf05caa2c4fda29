package org.plumbline.mesh;

import java.util.function.IntConsumer;
import org.plumbline.Constructions;
import org.plumbline.Point3;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.insertion.Triangulator;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.points.Signs;
import org.plumbline.mesh.resources.Workers;

/** The exact Delaunay triangulation of points in space. */
public final class Delaunay3d extends Triangulation {
  private static final long serialVersionUID = 1;

  Delaunay3d(double[] xyz, Tetrahedra cells, int dimension) {
    super(xyz, cells, dimension);
  }

  /**
   * Triangulates any finite points.
   *
   * @param xyz the coordinates x0, y0, z0, x1, y1, z1 and so on; copied, not changed
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   * @throws MeshTooLargeException if the mesh outgrows the heap or int indices
   */
  public static Delaunay3d of(double[] xyz) {
    return of(xyz, done -> {});
  }

  /**
   * Triangulates like {@link #of(double[])}, and reports how far it is.
   *
   * @param progress is told the number of points done, every few thousand and at the end; an
   *     exception from it cancels the work
   */
  public static Delaunay3d of(double[] xyz, IntConsumer progress) {
    return of(xyz, 1, progress);
  }

  /**
   * Triangulates like {@link #of(double[])}, on threads that it starts and ends. The simplices are
   * the same. Their numbering depends on the number of threads, and never on timing.
   *
   * @param threads at least 1; no more than 256 are used, and fewer on small input
   */
  public static Delaunay3d of(double[] xyz, int threads) {
    return of(xyz, threads, done -> {});
  }

  /**
   * Triangulates like {@link #of(double[], int)}, and reports how far it is.
   *
   * @param progress as for {@link #of(double[], IntConsumer)}; called on the caller's thread only
   */
  public static Delaunay3d of(double[] xyz, int threads, IntConsumer progress) {
    return of(xyz, threads, progress, Signs.EXACT);
  }

  static Delaunay3d of(double[] xyz, int threads, IntConsumer progress, Signs signs) {
    try (Workers workers = new Workers(threads)) {
      return Guard.withinHeap(
          () -> {
            Tetrahedra cells = new Tetrahedra(new PointSet(xyz, 3, signs, workers));
            return new Delaunay3d(xyz, cells, new Triangulator(cells, workers, progress).run());
          });
    }
  }

  /**
   * Returns a tetrahedron that contains a position, inside or on its boundary, or {@link #NONE}.
   *
   * @throws IllegalArgumentException if a coordinate is NaN or infinite
   */
  public int locate(double x, double y, double z) {
    return locate(x, y, z, NONE);
  }

  /**
   * Locates a position faster by starting near it.
   *
   * @param hint a tetrahedron near the position, such as the previous answer, or {@link #NONE}
   */
  public int locate(double x, double y, double z, int hint) {
    return locate(new double[] {x, y, z}, hint);
  }

  /**
   * Returns the point that is exactly nearest to a position, and of several the first; {@link
   * #NONE} if there are no points. The position may be outside the hull.
   *
   * @throws IllegalArgumentException if a coordinate is NaN or infinite
   */
  public int nearestVertex(double x, double y, double z) {
    return nearestVertex(new double[] {x, y, z});
  }

  @Override
  public double[] circumcenter(int simplex) {
    double[] c = cornerCoordinates(simplex);
    Point3 center =
        Constructions.circumcenter3d(
                c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11])
            .orElseThrow();
    return new double[] {center.x(), center.y(), center.z()};
  }
}
