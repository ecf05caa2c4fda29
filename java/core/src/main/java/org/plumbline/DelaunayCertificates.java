package org.plumbline;

import org.plumbline.certificate.PlaneChecker;
import org.plumbline.certificate.SpaceChecker;

/**
 * A checker of Delaunay triangulations that is proved in Coq, down to its bytecode.
 *
 * <p>If it accepts, the coordinates are finite and the simplices are a Delaunay triangulation of
 * the points: they are positively oriented, have disjoint interiors and meet in common faces, their
 * union is the convex hull, every point is a vertex or equal to one, and no point is strictly
 * inside a circumsphere. A mesh with no simplices is never accepted.
 *
 * <p>For any arrays that are not null the checker returns, in linear time, and writes nothing. No
 * other thread may write to them meanwhile. The certificate needs no trust: a wrong one can only
 * make the answer false. {@code org.plumbline.mesh.MeshCertifier} builds one for any mesh.
 *
 * <h2>The certificate</h2>
 *
 * <p>A <em>cell</em> has n corners, 3 in the plane and 4 in space. Corner i of cell t has the
 * number n t + i, and so has the facet opposite it. The simplices are the first cells. A
 * <em>ghost</em> cell follows for each facet on the hull, in any order, and joins it to a vertex at
 * infinity. The certificate lists:
 *
 * <ol>
 *   <li>for each facet of each cell, the number of the same facet in the cell on its other side;
 *   <li>then for each point, a corner of a simplex that has the point's coordinates.
 * </ol>
 *
 * <p>Corner 0 of a ghost is at infinity, so its facet 0 is the hull facet. If that is facet i of a
 * triangle, the ghost's corners 1 and 2 are the triangle's corners (i + 2) % 3 and (i + 1) % 3. If
 * it is facet i of a tetrahedron, the ghost's corners 1, 2 and 3 are the corners i ^ 3, i ^ 2 and i
 * ^ 1.
 */
public final class DelaunayCertificates {
  private DelaunayCertificates() {}

  /**
   * Returns whether a certificate shows that triangles are a Delaunay triangulation of points.
   *
   * @param xy the coordinates x0, y0, x1, y1 and so on
   * @param triangles three 0-based point indices for each, counterclockwise
   */
  public static boolean accepts2d(double[] xy, int[] triangles, int[] certificate) {
    return PlaneChecker.accepts(xy, triangles, certificate);
  }

  /**
   * Returns whether a certificate shows that tetrahedra are a Delaunay triangulation of points.
   *
   * @param xyz the coordinates x0, y0, z0, x1, y1, z1 and so on
   * @param tetrahedra four 0-based point indices for each, with a positive {@link
   *     Predicates#orient3d}
   */
  public static boolean accepts3d(double[] xyz, int[] tetrahedra, int[] certificate) {
    return SpaceChecker.accepts(xyz, tetrahedra, certificate);
  }
}
