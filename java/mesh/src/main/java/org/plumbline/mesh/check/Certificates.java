package org.plumbline.mesh.check;

import java.util.Arrays;
import org.plumbline.DelaunayCertificates;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.FacetPairing;
import org.plumbline.mesh.topology.Limits;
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
    return forPoints(points, simplices, mates);
  }

  /** The certificate of cells, once their vertices are replaced by points. */
  public static int[] of(Cells cells) {
    return forPoints(cells.points, Arrays.copyOf(cells.vertices, cells.length), cells.mates);
  }

  private static int[] forPoints(PointSet points, int[] simplices, int[] mates) {
    int[] certificate = closed(points, simplices, mates, points.pointCount());
    int[] cornerOfVertex = new int[points.vertexCount()];
    findCorners(simplices, cornerOfVertex, 0);
    int start = certificate.length - points.pointCount();
    for (int point = 0; point < points.pointCount(); point++) {
      certificate[start + point] = cornerOfVertex[points.vertex(point)];
    }
    return certificate;
  }

  /** Runs the checker on cells as they are stored, on vertices, which spares most cache misses. */
  public static boolean certify(Cells cells) {
    PointSet points = cells.points;
    int[] simplices = Arrays.copyOf(cells.vertices, cells.length);
    int[] certificate = closed(points, simplices, cells.mates, points.vertexCount());
    findCorners(simplices, certificate, certificate.length - points.vertexCount());
    return accepts(points.axes, points.coordinates, simplices, certificate);
  }

  public static boolean accepts(
      int axes, double[] coordinates, int[] simplices, int[] certificate) {
    return axes == 2
        ? DelaunayCertificates.accepts2d(coordinates, simplices, certificate)
        : DelaunayCertificates.accepts3d(coordinates, simplices, certificate);
  }

  /** The mates with a ghost on each open facet, and {@code room} more entries. */
  private static int[] closed(PointSet points, int[] simplices, int[] mates, int room) {
    int corners = points.axes + 1;
    int width = points.axes;
    int[] open = Simplices.openFacets(mates, simplices.length);
    long length = simplices.length + (long) corners * open.length + room;
    // Refuses a length that no array can have.
    Limits.capacity((length + width) / corners, 0, corners);
    int[] closed = Arrays.copyOf(mates, (int) length);
    int[] hull = new int[width * open.length];
    Arrays.setAll(hull, i -> simplices[ghostCorner(corners, open[i / width], i % width + 1)]);
    int[] ridges = new FacetPairing(hull, width, points.vertexCount()).mates;
    for (int i = 0; i < open.length; i++) {
      int ghost = simplices.length + corners * i;
      closed[open[i]] = ghost;
      closed[ghost] = open[i];
      for (int corner = 1; corner < corners; corner++) {
        int ridge = ridges[width * i + corner - 1];
        closed[ghost + corner] = simplices.length + corners * (ridge / width) + ridge % width + 1;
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

  private static void findCorners(int[] simplices, int[] cornerOfVertex, int start) {
    for (int h = 0; h < simplices.length; h++) {
      cornerOfVertex[start + simplices[h]] = h;
    }
  }
}
