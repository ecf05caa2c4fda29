package org.plumbline.io.figure;

import java.util.stream.IntStream;
import org.plumbline.DelaunayCertificates;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.Triangulation;

/** Puts the very arrays that the writers take from a figure before the proved checker. */
public final class Certification {
  private Certification() {}

  /** Whether a figure has the given points, and is their Delaunay triangulation. */
  public static boolean accepts(Points given, Figure figure) {
    Points points = figure.points();
    if (!areEqual(given, points)) {
      return false;
    }
    int[] simplices = figure.cells().indices();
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
