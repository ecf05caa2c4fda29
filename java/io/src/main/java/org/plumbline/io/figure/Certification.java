package org.plumbline.io.figure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.DelaunayCertificates;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.MeshCertifier;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.Triangulation;

/** Puts the very arrays that the writers take from a figure before the proved checker. */
public final class Certification {
  private Certification() {}

  /** Whether a figure has the given points, and is their Delaunay triangulation or their hull. */
  public static boolean accepts(Points given, Figure figure) {
    Points points = figure.points();
    if (!areEqual(given, points)) {
      return false;
    }
    int[] simplices = figure.cells().indices();
    if (figure instanceof Figure.OfHull whole) {
      if (whole.hull().dimension() < points.dimension()) {
        return false;
      }
      return points.dimension() == 2
          ? MeshCertifier.certifyHull2d(points.coordinates(), simplices)
              && isRingOf(simplices, figure.faces().indices())
          : MeshCertifier.certifyHull3d(points.coordinates(), simplices);
    }
    if (figure instanceof Figure.OfMesh whole) {
      int[] certificate = whole.mesh().certificate();
      boolean isAccepted =
          points.dimension() == 2
              ? DelaunayCertificates.accepts2d(points.coordinates(), simplices, certificate)
              : DelaunayCertificates.accepts3d(points.coordinates(), simplices, certificate);
      return isAccepted && hasNeighborsOf(certificate, figure.cells(), whole.mesh());
    }
    return points.inPlane().certify(simplices, Winding.POSITIVE);
  }

  /**
   * Whether a figure starts with the given points, and is a constrained Delaunay triangulation. The
   * mesh that it was made from supplies the certificate.
   */
  public static boolean accepts(
      Points given, Segments segments, ConstrainedDelaunay2d mesh, Figure figure) {
    double[] first = Arrays.copyOf(figure.points().coordinates(), given.coordinates().length);
    return areEqual(given, new Points(figure.points().dimension(), first))
        && shows(figure, mesh)
        && MeshCertifier.certifyConstrained(given.inPlane().coordinates(), segments.ends(), mesh);
  }

  /** Whether a figure has the x and y and the triangles that a checker takes from a mesh. */
  public static boolean shows(Figure figure, ConstrainedDelaunay2d mesh) {
    return areEqual(new Points(2, mesh.coordinates()), figure.points().inPlane())
        && Arrays.equals(mesh.simplices(), figure.cells().indices());
  }

  /** Some formats hold a hull as one polygon, which must have the edges that were accepted. */
  private static boolean isRingOf(int[] edges, int[] ring) {
    return edges.length == 2 * ring.length
        && IntStream.range(0, edges.length)
            .allMatch(i -> edges[i] == ring[(i + 1) / 2 % ring.length]);
  }

  private static boolean areEqual(Points given, Points written) {
    double[] a = given.coordinates();
    double[] b = written.coordinates();
    return given.dimension() == written.dimension()
        && a.length == b.length
        && IntStream.range(0, a.length).allMatch(i -> a[i] == b[i]);
  }

  /** The neighbors decide which faces are written, so they must be those that were accepted. */
  private static boolean hasNeighborsOf(int[] certificate, Cells cells, Triangulation mesh) {
    int corners = cells.corners();
    for (int facet = 0; facet < cells.indices().length; facet++) {
      int mate = certificate[facet] / corners;
      if (mesh.neighbor(facet / corners, facet % corners)
          != (mate < cells.count() ? mate : Triangulation.NONE)) {
        return false;
      }
    }
    return true;
  }
}
