package org.plumbline.mesh;

import java.util.Objects;
import java.util.Optional;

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
    return Limits.withinHeap(
        () -> new Validation(new PointSet(coordinates, axes), simplices).firstDefect(winding));
  }
}
