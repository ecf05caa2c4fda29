package org.plumbline.mesh.check;

import java.util.Arrays;
import org.plumbline.DelaunayCertificates;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.constraint.ConstrainedMesh;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.support.Buckets;
import org.plumbline.planar.support.IntList;

/**
 * What {@link DelaunayCertificates#acceptsConstrained} reads besides the points and the segments. A
 * mistake here can only get a mesh refused.
 */
public final class ChainCertificate {
  /** The triangles of the whole hull, the kept ones first. */
  public final int[] all;

  public final int[] cells;
  public final int[] steps;
  public final int[] places;

  private final Triangles triangles;

  /** For each constrained edge, the one of its facets that all steps use. */
  private final int[] facetOfEdge;

  /** The segments must name points of the mesh. */
  public ChainCertificate(ConstrainedMesh mesh, int[] segments) {
    triangles = mesh.cells();
    all = triangles.points.toPoints(Arrays.copyOf(triangles.vertices, triangles.length));
    cells = Certificates.of(triangles);
    facetOfEdge = new int[mesh.edges().ends().length / 2];
    for (int facet = 0; facet < all.length; facet++) {
      if (mesh.edgeOfFacet()[facet] >= 0) {
        facetOfEdge[mesh.edgeOfFacet()[facet]] = facet;
      }
    }
    int count = segments.length / 2;
    places = new int[Math.addExact(count + 1, all.length)];
    steps = all.length == 0 ? new int[0] : facetsBySegment(mesh, count);
    int[] links = new int[triangles.points.vertexCount()];
    for (int segment = 0; segment < count; segment++) {
      int start = triangles.points.vertex(segments[2 * segment]);
      order(places[segment], places[segment + 1], start, links);
    }
    Arrays.fill(places, count + 1, places.length, -1);
    for (int step = 0; step < steps.length; step++) {
      int facet = steps[step] / 2;
      places[count + 1 + facet] = step;
      if (triangles.mates[facet] != Simplices.OPEN) {
        places[count + 1 + triangles.mates[facet]] = step;
      }
    }
  }

  /** Also enters where each segment's facets start. */
  private int[] facetsBySegment(ConstrainedMesh mesh, int count) {
    int[] sources = mesh.edges().sources();
    int[] starts = mesh.edges().sourceStarts();
    int[] next = new int[count + 1];
    Arrays.stream(sources).filter(source -> source < count).forEach(source -> next[source + 1]++);
    Buckets.accumulate(next);
    System.arraycopy(next, 0, places, 0, next.length);
    int[] facets = new int[next[count]];
    for (int edge = 0; edge < facetOfEdge.length; edge++) {
      for (int i = starts[edge]; i < starts[edge + 1] && sources[i] < count; i++) {
        facets[next[sources[i]]++] = facetOfEdge[edge];
      }
    }
    return facets;
  }

  /**
   * Turns the facets of a chain into its arcs, in order. A vertex has at most two of them, so their
   * exclusive or gives one from the other.
   */
  private void order(int from, int to, int start, int[] links) {
    int[] facets = Arrays.copyOfRange(steps, from, to);
    for (int facet : facets) {
      links[triangles.tail(facet)] ^= facet;
      links[triangles.head(facet)] ^= facet;
    }
    int at = start;
    int facet = 0;
    for (int step = from; step < to; step++) {
      facet = Math.min(facet ^ links[at], all.length - 1);
      boolean isForward = triangles.tail(facet) == at;
      steps[step] = isForward ? 2 * facet : 2 * facet + 1;
      at = isForward ? triangles.head(facet) : triangles.tail(facet);
    }
    for (int used : facets) {
      links[triangles.tail(used)] = 0;
      links[triangles.head(used)] = 0;
    }
  }

  /** The last argument of {@link DelaunayCertificates#acceptsRegion}. */
  public int[] sides() {
    int[] sides = new int[Math.multiplyExact(2, all.length + 2 * steps.length)];
    int[] windings = windings();
    // The side that still lacks a partner, where steps are stacked on a facet.
    int[] open = new int[all.length];
    for (int facet = 0; facet < all.length; facet++) {
      open[facet] = facet;
      sides[2 * facet + 1] = windings[facet / 3] + steps.length;
    }
    for (int step = 0; step < steps.length; step++) {
      int facet = steps[step] / 2;
      int back = steps[step] % 2;
      int near = all.length + 2 * step + 1 - back;
      int far = all.length + 2 * step + back;
      sides[2 * near + 1] = sides[2 * open[facet] + 1];
      sides[2 * far + 1] = sides[2 * near + 1] + 2 * back - 1;
      pair(sides, open[facet], near);
      open[facet] = far;
    }
    for (int facet = 0; facet < all.length; facet++) {
      int mate = triangles.mates[facet];
      pair(sides, open[facet], open[mate == Simplices.OPEN ? facet : mate]);
    }
    return sides;
  }

  private static void pair(int[] sides, int one, int other) {
    sides[2 * one] = other;
    sides[2 * other] = one;
  }

  /** Spreads the winding numbers inwards from the hull. */
  private int[] windings() {
    int[] jumps = new int[all.length];
    for (int arc : steps) {
      jumps[arc / 2] += 1 - 2 * (arc % 2);
    }
    int[] windings = new int[all.length / 3];
    boolean[] isKnown = new boolean[windings.length];
    IntList pending = new IntList();
    Arrays.stream(Simplices.openFacets(triangles.mates, all.length)).forEach(pending::add);
    while (pending.size() > 0) {
      int facet = pending.pop();
      int mate = triangles.mates[facet];
      if (!isKnown[facet / 3]) {
        isKnown[facet / 3] = true;
        windings[facet / 3] =
            jumps[facet] + (mate == Simplices.OPEN ? 0 : windings[mate / 3] - jumps[mate]);
        for (int h = Triangles.after(facet); h != facet; h = Triangles.after(h)) {
          if (triangles.mates[h] != Simplices.OPEN) {
            pending.add(triangles.mates[h]);
          }
        }
      }
    }
    return windings;
  }
}
