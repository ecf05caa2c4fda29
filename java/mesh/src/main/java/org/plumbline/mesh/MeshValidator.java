package org.plumbline.mesh;

import java.util.Objects;
import java.util.Optional;
import org.plumbline.mesh.check.Validation;
import org.plumbline.mesh.points.PointSet;

/**
 * Decides exactly whether a mesh, from any library, is a Delaunay triangulation of its points.
 *
 * <p>Every way of breaking cospherical ties passes, and a mesh may use any of several equal points.
 * Points that do not span their space must have no simplices. The check takes O(n log n).
 */
public final class MeshValidator {
  /** The order in which a mesh lists the corners of its simplices. */
  public enum Winding {
    /** Every simplex must be positively oriented, as in {@link Triangulation}. */
    POSITIVE,
    /** The order means nothing. A simplex folded over its neighbor still shows, as an overlap. */
    ANY
  }

  private MeshValidator() {}

  /** Checks counterclockwise triangles; see {@link #check2d(double[], int[], Winding)}. */
  public static Optional<Defect> check2d(double[] xy, int[] triangles) {
    return check2d(xy, triangles, Winding.POSITIVE);
  }

  /**
   * Returns the first defect found in a mesh of triangles, or nothing if it is valid.
   *
   * @param xy the interleaved coordinates of the points
   * @param triangles three 0-based point indices for each
   * @throws IllegalArgumentException if an array ends in the middle of a point or simplex, or a
   *     coordinate is NaN or infinite
   * @throws MeshTooLargeException if the check outgrows the heap
   */
  public static Optional<Defect> check2d(double[] xy, int[] triangles, Winding winding) {
    return check(xy, 2, triangles, winding);
  }

  /**
   * Returns the first defect of a constrained Delaunay triangulation of the hull. Each segment must
   * be a union of edges, and those edges are exempt from the in-circle test.
   *
   * @param segments two points for each; where the given ones crossed, the constrained edges
   */
  public static Optional<Defect> checkConstrained(
      double[] xy, int[] triangles, int[] segments, Winding winding) {
    return check(xy, triangles, segments, winding, true);
  }

  /**
   * The same for a mesh of polygons, which may end at any segment and leave points out. Its
   * triangles must tile some of the regions that the segments enclose; which of them is not
   * checked.
   */
  public static Optional<Defect> checkEnclosed(
      double[] xy, int[] triangles, int[] segments, Winding winding) {
    return check(xy, triangles, segments, winding, false);
  }

  private static Optional<Defect> check(
      double[] xy, int[] triangles, int[] segments, Winding winding, boolean coversHull) {
    Objects.requireNonNull(winding, "winding");
    int[] pairs = ConstrainedDelaunay2d.requireSegments(segments, xy.length / 2);
    return Guard.withinHeap(
        () ->
            new Validation(new PointSet(xy, 2), triangles).firstDefect(winding, pairs, coversHull));
  }

  /** Checks positively oriented tetrahedra; see {@link #check3d(double[], int[], Winding)}. */
  public static Optional<Defect> check3d(double[] xyz, int[] tetrahedra) {
    return check3d(xyz, tetrahedra, Winding.POSITIVE);
  }

  /**
   * Returns the first defect found in a mesh of tetrahedra, or nothing if it is valid.
   *
   * @param xyz the interleaved coordinates of the points
   * @param tetrahedra four 0-based point indices for each
   * @throws IllegalArgumentException if an array ends in the middle of a point or simplex, or a
   *     coordinate is NaN or infinite
   * @throws MeshTooLargeException if the check outgrows the heap
   */
  public static Optional<Defect> check3d(double[] xyz, int[] tetrahedra, Winding winding) {
    return check(xyz, 3, tetrahedra, winding);
  }

  private static Optional<Defect> check(
      double[] coordinates, int axes, int[] simplices, Winding winding) {
    Objects.requireNonNull(winding, "winding");
    return Guard.withinHeap(
        () -> new Validation(new PointSet(coordinates, axes), simplices).firstDefect(winding));
  }
}
