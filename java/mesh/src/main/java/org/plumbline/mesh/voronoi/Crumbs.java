package org.plumbline.mesh.voronoi;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.sweep.Faces;

/**
 * Rounding pinches a cell where it is thinner than an ulp, and can cut small faces off it. These go
 * to the cell that runs along them farthest, so that a convex cell stays one polygon. The tiling
 * holds whichever faces move, so their sizes are only estimated.
 */
final class Crumbs {
  private Crumbs() {}

  /** Changes the owners of the faces, which are below {@code labelCount}, and 0 outside. */
  static void giveAway(Graph graph, Faces faces, int[] owners, int labelCount) {
    double[] spans = new double[2 * graph.edgeCount()];
    boolean[] isCrumb = find(graph, faces, owners, labelCount, spans);
    int[] longestFirst =
        IntStream.range(0, spans.length)
            .filter(arc -> isCrumb[faces.leftOf(arc)])
            .boxed()
            .sorted(Comparator.comparingDouble(arc -> -spans[arc]))
            .mapToInt(arc -> arc)
            .toArray();
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int arc : longestFirst) {
        int face = faces.leftOf(arc);
        int other = faces.leftOf(arc ^ 1);
        if (isCrumb[face] && !isCrumb[other] && owners[other] > 0) {
          owners[face] = owners[other];
          isCrumb[face] = false;
          moved = true;
        }
      }
    }
  }

  /**
   * The faces that are a few ulps wide on average, and not the largest of their cell. A spike of
   * the region itself, with the outside along both flanks, is none. Sets the spans of the arcs.
   */
  private static boolean[] find(
      Graph graph, Faces faces, int[] owners, int labelCount, double[] spans) {
    Vertices vertices = graph.vertices();
    double[] ulps = new double[2 * labelCount];
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      int at = 2 * owners[faces.leftOf(arc)];
      ulps[at] = Math.max(ulps[at], Math.ulp(vertices.x(graph.tail(arc))));
      ulps[at + 1] = Math.max(ulps[at + 1], Math.ulp(vertices.y(graph.tail(arc))));
    }
    // Measured in the ulps of its cell, no face overflows.
    double[] areas = new double[faces.count()];
    double[] lengths = new double[faces.count()];
    double[] exposed = new double[faces.count()];
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      int face = faces.leftOf(arc);
      if (owners[face] > 0) {
        int origin = graph.from(faces.firstEdge(face));
        double[] p = offset(vertices, graph.tail(arc), origin, ulps, 2 * owners[face]);
        double[] q = offset(vertices, graph.head(arc), origin, ulps, 2 * owners[face]);
        areas[face] += (p[0] * q[1] - p[1] * q[0]) / 2;
        spans[arc] = Math.abs(q[0] - p[0]) + Math.abs(q[1] - p[1]);
        lengths[face] += spans[arc];
        exposed[face] += owners[faces.leftOf(arc ^ 1)] == 0 ? spans[arc] : 0;
      }
    }
    int[] largest = new int[labelCount];
    for (int face = 1; face < owners.length; face++) {
      int best = largest[owners[face]];
      largest[owners[face]] = best == 0 || areas[face] > areas[best] ? face : best;
    }
    boolean[] isCrumb = new boolean[faces.count()];
    for (int face = 1; face < owners.length; face++) {
      isCrumb[face] =
          owners[face] > 0
              && largest[owners[face]] != face
              && areas[face] <= 4 * lengths[face]
              && 2 * exposed[face] <= lengths[face] + 32;
    }
    return isCrumb;
  }

  private static double[] offset(Vertices vertices, int vertex, int origin, double[] ulps, int at) {
    return new double[] {
      vertices.x(vertex) / ulps[at] - vertices.x(origin) / ulps[at],
      vertices.y(vertex) / ulps[at + 1] - vertices.y(origin) / ulps[at + 1]
    };
  }
}
