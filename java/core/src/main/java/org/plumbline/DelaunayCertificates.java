package org.plumbline;

import org.plumbline.certificate.ConstrainedChecker;
import org.plumbline.certificate.EnclosureChecker;
import org.plumbline.certificate.PlaneChecker;
import org.plumbline.certificate.PolygonChecker;
import org.plumbline.certificate.PolyhedronChecker;
import org.plumbline.certificate.RegionChecker;
import org.plumbline.certificate.SpaceChecker;

/**
 * Checkers of Delaunay triangulations, constrained ones and convex hulls that are proved in Coq,
 * down to their bytecode.
 *
 * <p>If {@link #accepts2d} or {@link #accepts3d} accepts, the coordinates are finite and the
 * simplices are a Delaunay triangulation of the points: they are positively oriented, have disjoint
 * interiors and meet in common faces, their union is the convex hull, every point is a vertex or
 * equal to one, and no point is strictly inside a circumsphere. A mesh with no simplices is never
 * accepted.
 *
 * <p>For any arrays that are not null each checker returns, in linear time, and writes nothing. No
 * other thread may write to them meanwhile. The certificate needs no trust: a wrong one can only
 * make the answer false. {@code org.plumbline.mesh.MeshCertifier} builds one for any mesh.
 *
 * <h2>The certificate of a triangulation</h2>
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
    return PlaneChecker.accepts(xy, triangles, certificate, true);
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

  /**
   * Returns whether a certificate shows that triangles are a constrained Delaunay triangulation of
   * the hull of points. They then triangulate it as for {@link #accepts2d}; a chain of their edges
   * joins the ends of each segment, within its {@linkplain OverlayCertificates tube}; and no point
   * that can be seen past those chains from inside a triangle is strictly inside its circumcircle.
   *
   * <p>The <em>arc</em> 2h runs counterclockwise along the facet h of a triangle, and 2h + 1 back.
   * There must be fewer than 2^29 corners, and fewer than 2^29 steps.
   *
   * @param xy all points, those at crossings included
   * @param segments two point indices for each
   * @param cells the certificate of {@link #accepts2d}
   * @param steps the arcs of the chains, segment after segment
   * @param places the first step of each segment, and the number of steps; then for each facet a
   *     step along it, or -1
   */
  public static boolean acceptsConstrained(
      double[] xy, int[] segments, int[] triangles, int[] cells, int[] steps, int[] places) {
    return ConstrainedChecker.accepts(xy, segments, triangles, cells, steps, places);
  }

  /**
   * Returns whether a certificate shows that triangles fill what segments enclose, and are a part
   * of a mesh that {@link #acceptsConstrained} accepts. Outside the tubes, the rule then fills each
   * point inside a triangle, and each point that it fills is in a triangle or on one.
   *
   * <p>The <em>sides</em> are the facets of {@code all}, and then two for each step: forward, with
   * the winding number to its right, and back, with that to its left. Each is paired with one that
   * runs the other way and has the same winding number; where that is 0, with any such or itself.
   *
   * @param segments closed rings, in any order
   * @param rule {@link OverlayCertificates#EVEN_ODD} or one of the next three
   * @param all the triangles, and after them those of the rest of the hull
   * @param sides for each side its partner, and its winding number plus the number of steps
   */
  public static boolean acceptsRegion(
      double[] xy,
      int[] segments,
      int rule,
      int[] triangles,
      int[] all,
      int[] cells,
      int[] steps,
      int[] places,
      int[] sides) {
    return RegionChecker.accepts(xy, segments, rule, triangles, all, cells, steps, places, sides);
  }

  /**
   * Returns whether a certificate shows that triangles are those of a mesh that {@link
   * #acceptsConstrained} accepts which cannot be reached, from outside or from the triangle of a
   * hole, without passing a chain. A hole on an edge counts for one or more of its triangles.
   *
   * @param holes the coordinates of a position inside each
   * @param all the triangles, and after them those of the rest of the hull
   * @param routes three numbers for each of {@code all}, which matter for the rest: a hole in it or
   *     -1; else its facet that leads outside, or to a triangle of lower rank; and its rank. Then
   *     for each hole a facet of its triangle, or one of the hull that it is beyond.
   */
  public static boolean acceptsEnclosed(
      double[] xy,
      int[] segments,
      double[] holes,
      int[] triangles,
      int[] all,
      int[] cells,
      int[] steps,
      int[] places,
      int[] routes) {
    return EnclosureChecker.accepts(
        xy, segments, holes, triangles, all, cells, steps, places, routes);
  }

  /**
   * Returns whether a certificate shows that edges are the boundary of the convex hull of points.
   * They then cover it once, and have only its corners for vertices. A hull without area is never
   * accepted.
   *
   * <p>Each entry of the certificate is a place in {@code edges}, and stands for the point or the
   * edge there. It lists, for each place, the far end of the edge that meets this one at its other
   * end; then a point off edge 0; then for each point an edge that makes a triangle round it with
   * {@code edges[0]}.
   *
   * @param edges two point indices for each, with the hull on its left, in any order
   */
  public static boolean acceptsHull2d(double[] xy, int[] edges, int[] certificate) {
    return PolygonChecker.accepts(xy, edges, certificate);
  }

  /**
   * The same as {@link #acceptsHull2d} in space. The entries of the certificate are places in
   * {@code triangles}. Four lists come first, each as long as that array:
   *
   * <ol>
   *   <li>for each corner, the far corner of the triangle across the opposite edge;
   *   <li>a corner at the same point, from which a crease leads to the next corner;
   *   <li>a corner at the same point, whose triangle's plane misses the end of that crease;
   *   <li>for each triangle, three points whose plane it is not behind, while triangle 0 is behind
   *       it in part and nowhere before it.
   * </ol>
   *
   * <p>Then comes a point off the plane of triangle 0, and for each point a triangle that makes a
   * tetrahedron round it with {@code triangles[0]}.
   *
   * @param triangles three point indices for each, counterclockwise from outside
   */
  public static boolean acceptsHull3d(double[] xyz, int[] triangles, int[] certificate) {
    return PolyhedronChecker.accepts(xyz, triangles, certificate);
  }
}
