package org.plumbline.mesh.check;

import java.util.Arrays;
import org.plumbline.DelaunayCertificates;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.mesh.topology.FacetPairing;
import org.plumbline.mesh.topology.Simplices;

/** Builds what {@link DelaunayCertificates} reads. A mistake here can only get a mesh refused. */
public final class Certificates {
  private Certificates() {}

  /** The certificate of any simplices on points; empty if they name a point that does not exist. */
  public static int[] of(PointSet points, int[] given) {
    int corners = points.axes + 1;
    Simplices.requireWhole(given, corners);
    int[] simplices = new int[given.length];
    for (int h = 0; h < given.length; h++) {
      if (given[h] < 0 || given[h] >= points.pointCount()) {
        return new int[0];
      }
      simplices[h] = points.vertex(given[h]);
    }
    int[] mates = new FacetPairing(simplices, corners, points.vertexCount()).mates;
    return forPoints(points, simplices, simplices.length, mates);
  }

  /** The certificate of cells, once their vertices are replaced by points. */
  public static int[] of(Cells cells) {
    return forPoints(cells.points, cells.vertices, cells.length, cells.mates);
  }

  /** Only the first {@code used} entries of the simplices and the mates count. */
  private static int[] forPoints(PointSet points, int[] simplices, int used, int[] mates) {
    int[] certificate = closed(points, simplices, used, mates);
    int[] cornerOfVertex = new int[points.vertexCount()];
    for (int h = 0; h < used; h++) {
      cornerOfVertex[simplices[h]] = h;
    }
    int start = certificate.length - points.pointCount();
    for (int point = 0; point < points.pointCount(); point++) {
      certificate[start + point] = cornerOfVertex[points.vertex(point)];
    }
    return certificate;
  }

  public static boolean accepts(
      int axes, double[] coordinates, int[] simplices, int[] certificate) {
    return axes == 2
        ? DelaunayCertificates.accepts2d(coordinates, simplices, certificate)
        : DelaunayCertificates.accepts3d(coordinates, simplices, certificate);
  }

  /** The mates with a ghost on each open facet, and room for an entry for each point. */
  private static int[] closed(PointSet points, int[] simplices, int used, int[] mates) {
    int corners = points.axes + 1;
    int width = points.axes;
    int[] open = Simplices.openFacets(mates, used);
    long length = used + (long) corners * open.length + points.pointCount();
    // Refuses a length that no array can have.
    Limits.capacity((length + width) / corners, 0, corners);
    int[] closed = Arrays.copyOf(mates, (int) length);
    int[] hull = new int[width * open.length];
    Arrays.setAll(hull, i -> simplices[ghostCorner(corners, open[i / width], i % width + 1)]);
    int[] ridges = new FacetPairing(hull, width, points.vertexCount()).mates;
    for (int i = 0; i < open.length; i++) {
      int ghost = used + corners * i;
      closed[open[i]] = ghost;
      closed[ghost] = open[i];
      for (int corner = 1; corner < corners; corner++) {
        int ridge = ridges[width * i + corner - 1];
        closed[ghost + corner] = used + corners * (ridge / width) + ridge % width + 1;
      }
    }
    return closed;
  }

  /** The corner of a simplex that is the given corner of the ghost on one of its facets. */
  private static int ghostCorner(int corners, int facet, int corner) {
    if (corners == 4) {
      return facet ^ (4 - corner);
    }
    return corner == 1 ? Triangles.before(facet) : Triangles.after(facet);
  }
}
