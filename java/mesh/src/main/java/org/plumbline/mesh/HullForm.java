package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import org.plumbline.mesh.topology.FacetPairing;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.support.Checksums;

/**
 * What is stored of a hull. Its name and its fields are a stored format. A hull has no coordinates,
 * so only its structure can be checked.
 */
@SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
record HullForm(int version, int dimension, int[] vertices, int[] facets, long checksum)
    implements Serializable {
  HullForm(int version, int dimension, int[] vertices, int[] facets) {
    this(version, dimension, vertices, facets, Checksums.of(version, dimension, vertices, facets));
  }

  private Object readResolve() throws InvalidObjectException {
    return Checksums.restore("hull", version, checksum, this::hull, dimension, vertices, facets);
  }

  private ConvexHull hull() {
    // The stream may hold other references to these arrays.
    HullForm copy = new HullForm(version, dimension, vertices.clone(), facets.clone(), checksum);
    if (!copy.isWellFormed()) {
      throw new IllegalArgumentException("its facets do not fit its vertices");
    }
    return new ConvexHull(dimension, copy.vertices, copy.facets);
  }

  private boolean isWellFormed() {
    int[] sorted = Arrays.stream(vertices).filter(v -> v >= 0).sorted().distinct().toArray();
    if (sorted.length != vertices.length || vertices.length <= dimension) {
      return false;
    }
    return switch (dimension) {
      case -1, 0, 1 -> vertices.length == dimension + 1 && facets.length == 0;
      case 2 ->
          Arrays.equals(facets, ConvexHull.edges(vertices))
              || Arrays.equals(facets, ConvexHull.fan(vertices));
      case 3 -> Arrays.equals(sorted, vertices) && isClosedSurface();
      default -> false;
    };
  }

  private boolean isClosedSurface() {
    int[] ranks = Arrays.stream(facets).map(v -> Arrays.binarySearch(vertices, v)).toArray();
    if (ranks.length != 3 * (2L * vertices.length - 4)
        || Arrays.stream(ranks).anyMatch(rank -> rank < 0)
        || Simplices.distinctVertices(ranks).length != vertices.length) {
      return false;
    }
    FacetPairing edges = new FacetPairing(ranks, 3, vertices.length);
    return edges.clash() == null && Simplices.openFacets(edges.mates, ranks.length).length == 0;
  }
}
