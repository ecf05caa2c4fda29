package org.plumbline.mesh.check;

import java.util.Arrays;
import org.plumbline.DelaunayCertificates;
import org.plumbline.Predicates;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.mesh.topology.FacetPairing;
import org.plumbline.mesh.topology.Simplices;

/** Builds the certificate of any facets. A mistake here can only get a hull refused. */
public final class HullCertificates {
  private HullCertificates() {}

  public static boolean accepts(int axes, double[] coordinates, int[] facets) {
    int[] certificate = of(axes, coordinates, facets);
    return axes == 2
        ? DelaunayCertificates.acceptsHull2d(coordinates, facets, certificate)
        : DelaunayCertificates.acceptsHull3d(coordinates, facets, certificate);
  }

  /** Empty if the facets name a point that does not exist, or are not closed. */
  public static int[] of(int axes, double[] coordinates, int[] facets) {
    PointSet.requireValid(coordinates, axes);
    Simplices.requireWhole(facets, axes);
    int points = coordinates.length / axes;
    if (facets.length == 0 || Arrays.stream(facets).anyMatch(p -> p < 0 || p >= points)) {
      return new int[0];
    }
    int[] mates = new FacetPairing(facets, axes, points).mates;
    if (Simplices.openFacets(mates, mates.length).length > 0) {
      return new int[0];
    }
    long length = (axes == 2 ? 1L : 4L) * facets.length + 1 + points;
    int[] certificate = Arrays.copyOf(mates, Limits.capacity(length, length, 1));
    if (axes == 2) {
      locateInFan(coordinates, facets, certificate);
    } else {
      new PolyhedronCertificate(coordinates, facets, certificate).fill();
    }
    return certificate;
  }

  /** Searches the edges, in their order from the first vertex, by bisection. */
  private static void locateInFan(double[] xy, int[] edges, int[] certificate) {
    int[] tails = new int[edges.length / 2];
    for (int i = 1; i < tails.length; i++) {
      tails[i] = certificate[tails[i - 1]] & ~1;
    }
    certificate[edges.length] = certificate[0];
    int first = 2 * edges[0];
    for (int point = 0; point < xy.length / 2; point++) {
      int low = Math.min(1, tails.length - 1);
      int high = tails.length - 2;
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        int tail = 2 * edges[tails[middle]];
        int side =
            Predicates.orient2d(
                xy[first], xy[first + 1], xy[tail], xy[tail + 1], xy[2 * point], xy[2 * point + 1]);
        if (side >= 0) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      certificate[edges.length + 1 + point] = tails[low];
    }
  }
}
