package org.plumbline.mesh.voronoi;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.sweep.Faces;

/**
 * Rounding pinches a cell where it is thinner than an ulp, and can cut small faces off it. So that
 * a convex cell stays one polygon, such a face goes to a cell beside it, but only if all of it is
 * within an ulp of the bisector of the two sites. That test is exact. Lengths and areas only choose
 * among the moves that it allows, and are estimated.
 */
final class Crumbs {
  private final PointSet sites;
  private final Graph graph;
  private final Faces faces;

  /** For each face its site plus one, and 0 outside. */
  private final int[] owners;

  /** For each face and axis, the ulp of its largest coordinate. */
  private final double[] ulps;

  /** For each owner the face that it keeps. */
  private final int[] largest;

  Crumbs(PointSet sites, Graph graph, Faces faces, int[] owners) {
    this.sites = sites;
    this.graph = graph;
    this.faces = faces;
    this.owners = owners;
    ulps = new double[2 * faces.count()];
    largest = new int[sites.vertexCount() + 1];
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      for (int axis = 0; axis < 2; axis++) {
        int at = 2 * faces.leftOf(arc) + axis;
        ulps[at] = Math.max(ulps[at], Math.ulp(coordinate(graph.tail(arc), axis)));
      }
    }
    findLargest();
  }

  private void findLargest() {
    // Measured in its own ulps, no face overflows.
    double[] areas = new double[faces.count()];
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      int face = faces.leftOf(arc);
      if (owners[face] > 0) {
        int origin = graph.from(faces.firstEdge(face));
        areas[face] +=
            offset(origin, graph.tail(arc), face, 0) * offset(origin, graph.head(arc), face, 1)
                - offset(origin, graph.tail(arc), face, 1)
                    * offset(origin, graph.head(arc), face, 0);
      }
    }
    for (int face = 1; face < owners.length; face++) {
      int best = largest[owners[face]];
      int scale = areaExponent(face) - areaExponent(best);
      if (best == 0 || Math.scalb(areas[face], scale) > areas[best]) {
        largest[owners[face]] = face;
      }
    }
  }

  private int areaExponent(int face) {
    return Math.getExponent(ulps[2 * face]) + Math.getExponent(ulps[2 * face + 1]);
  }

  /** Changes the owners. Of the cells that may take a face, the longest shared edge chooses. */
  void giveAway() {
    List<Integer> longestFirst =
        IntStream.range(0, 2 * graph.edgeCount())
            .filter(arc -> isCutOff(faces.leftOf(arc)))
            .boxed()
            .sorted(Comparator.comparingDouble(arc -> -span(arc)))
            .toList();
    Map<Integer, List<Integer>> crumbs =
        longestFirst.stream().collect(Collectors.groupingBy(faces::leftOf));
    Map<List<Integer>, Boolean> allowed = new HashMap<>();
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int arc : longestFirst) {
        int face = faces.leftOf(arc);
        int other = faces.leftOf(arc ^ 1);
        int taker = owners[other];
        if (taker > 0
            && crumbs.containsKey(face)
            && !crumbs.containsKey(other)
            && allowed.computeIfAbsent(
                List.of(face, taker), unused -> mayTake(taker, face, crumbs.get(face)))) {
          owners[face] = taker;
          crumbs.remove(face);
          moved = true;
        }
      }
    }
  }

  private boolean isCutOff(int face) {
    return owners[face] > 0 && largest[owners[face]] != face;
  }

  /** The positions that pass form a half-plane, so the corners speak for the face. */
  private boolean mayTake(int taker, int face, List<Integer> arcs) {
    Bisector wall = Bisector.of(sites, owners[face] - 1, taker - 1);
    int kept = largest[owners[face]];
    double across = Math.max(ulps[2 * face], ulps[2 * kept]);
    double up = Math.max(ulps[2 * face + 1], ulps[2 * kept + 1]);
    return arcs.stream()
        .map(graph::tail)
        .allMatch(v -> wall.isReachedFrom(coordinate(v, 0), coordinate(v, 1), across, up));
  }

  private double span(int arc) {
    int face = faces.leftOf(arc);
    return Math.abs(offset(graph.tail(arc), graph.head(arc), face, 0))
        + Math.abs(offset(graph.tail(arc), graph.head(arc), face, 1));
  }

  /** From one vertex to another, in the ulps of a face. */
  private double offset(int from, int to, int face, int axis) {
    double ulp = ulps[2 * face + axis];
    return coordinate(to, axis) / ulp - coordinate(from, axis) / ulp;
  }

  private double coordinate(int vertex, int axis) {
    Vertices vertices = graph.vertices();
    return axis == 0 ? vertices.x(vertex) : vertices.y(vertex);
  }
}
