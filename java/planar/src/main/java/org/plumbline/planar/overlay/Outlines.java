package org.plumbline.planar.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.support.Buckets;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Partition;
import org.plumbline.planar.sweep.Faces;

/**
 * The polygons of faces with labels, valid by the OGC rules and in an order that depends on their
 * shapes alone.
 *
 * <p>Faces with one label that share edges form one polygon, so its interior is connected. Then no
 * two of its rings share more than a vertex, nor touch in a cycle, and its boundary splits into
 * simple rings in one way only. Any walk finds them, by cutting off a ring when it meets its own
 * path.
 */
public final class Outlines {
  private final Graph graph;
  private final PointList points;
  private final IntList ringStarts = new IntList();
  private final IntList polygonStarts = new IntList();
  private final IntList polygonLabels = new IntList();

  /** The arcs of the boundary, polygon by polygon, each with its polygon on its left. */
  private final int[] arcs;

  /** For each vertex, a linked list of the unused arcs that leave it, as indices plus one. */
  private final int[] firstLeaving;

  private final int[] nextLeaving;

  /** The place in the path of each vertex, plus one. */
  private final int[] places;

  private final IntList path = new IntList();

  /** The rings of the polygon at hand, each from its least vertex. */
  private final List<int[]> rings = new ArrayList<>();

  /** Traces the faces whose label is positive, which the unbounded one is not. */
  public Outlines(Graph graph, Faces faces, int[] labels) {
    this.graph = graph;
    Partition polygons = new Partition(faces.count());
    IntList boundary = new IntList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int above = labels[faces.above(edge)];
      int below = labels[faces.below(edge)];
      if (above == below && above > 0) {
        polygons.join(faces.above(edge), faces.below(edge));
      }
      if (above != below && above > 0) {
        boundary.add(2 * edge);
      }
      if (above != below && below > 0) {
        boundary.add(2 * edge + 1);
      }
    }
    int[] ends = new int[faces.count() + 1];
    for (int i = 0; i < boundary.size(); i++) {
      ends[polygons.find(faces.leftOf(boundary.get(i))) + 1]++;
    }
    Buckets.accumulate(ends);
    arcs = new int[boundary.size()];
    for (int i = 0; i < boundary.size(); i++) {
      arcs[ends[polygons.find(faces.leftOf(boundary.get(i)))]++] = boundary.get(i);
    }
    points = new PointList(arcs.length);
    nextLeaving = new int[arcs.length];
    firstLeaving = new int[graph.vertices().count()];
    places = new int[graph.vertices().count()];
    ringStarts.add(0);
    polygonStarts.add(0);
    for (int face = 1; face < faces.count(); face++) {
      if (ends[face] > ends[face - 1]) {
        findRings(ends[face - 1], ends[face]);
        addPolygon(faces.firstEdge(face));
        polygonLabels.add(labels[face]);
      }
    }
  }

  private void findRings(int from, int to) {
    for (int i = from; i < to; i++) {
      nextLeaving[i] = firstLeaving[graph.tail(arcs[i])];
      firstLeaving[graph.tail(arcs[i])] = i + 1;
    }
    for (int i = from; i < to; i++) {
      int vertex = graph.tail(arcs[i]);
      while (firstLeaving[vertex] != 0) {
        path.add(vertex);
        places[vertex] = path.size();
        int leaving = firstLeaving[vertex] - 1;
        firstLeaving[vertex] = nextLeaving[leaving];
        vertex = graph.head(arcs[leaving]);
        if (places[vertex] != 0) {
          cutRing(places[vertex] - 1);
        }
      }
    }
  }

  private void cutRing(int from) {
    int least = from;
    for (int i = from; i < path.size(); i++) {
      places[path.get(i)] = 0;
      least = path.get(i) < path.get(least) ? i : least;
    }
    int[] ring = new int[path.size() - from];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = path.get(least + i < path.size() ? least + i : least + i - ring.length);
    }
    rings.add(ring);
    path.truncate(from);
  }

  /** The first edge of a polygon is on its shell. */
  private void addPolygon(int firstEdge) {
    if (rings.size() > 1) {
      rings.sort(
          Comparator.<int[], Boolean>comparing(
                  ring -> ring[0] != graph.from(firstEdge) || ring[1] != graph.to(firstEdge))
              .thenComparing(Arrays::compare));
    }
    for (int[] ring : rings) {
      for (int vertex : ring) {
        points.add(graph.vertices().x(vertex), graph.vertices().y(vertex));
      }
      ringStarts.add(points.size());
    }
    polygonStarts.add(ringStarts.size() - 1);
    rings.clear();
  }

  public int labelOf(int polygon) {
    return polygonLabels.get(polygon);
  }

  public double[] coordinates() {
    return points.finish();
  }

  public int[] ringStarts() {
    return ringStarts.toArray();
  }

  public int[] polygonStarts() {
    return polygonStarts.toArray();
  }
}
