package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.plumbline.mesh.ConstrainedDelaunay2d;

/**
 * Copies a mesh into the empty frame of a subdivision. The ring between the hull and the frame is
 * triangulated on its own, so the frame takes no triangle from the mesh, however thin.
 */
final class QuadEdges {
  private final QuadEdgeSubdivision subdivision;

  /** Those of the mesh, and then the frame's. */
  private final List<Vertex> vertices;

  /** The edges so far, each as it runs in the triangle that is still to come. */
  private final List<QuadEdge> open = new ArrayList<>();

  private final Positions numbers;
  private final int frame;

  QuadEdges(QuadEdgeSubdivision subdivision, List<? extends Vertex> sites) {
    this.subdivision = subdivision;
    vertices = new ArrayList<>(sites);
    frame = sites.size();
    numbers = new Positions(3 * frame + 3);
    QuadEdge side = (QuadEdge) subdivision.getEdges().iterator().next();
    for (int i = 0; i < 3; i++, side = side.lNext()) {
      vertices.add(side.orig());
      numbers.addEdge(frame + i, frame + (i + 1) % 3);
      open.add(side);
    }
  }

  /**
   * Adds counterclockwise triangles that tile their convex hull.
   *
   * @param hull the two ends of each of the hull's edges
   */
  void fill(int[] corners, int[] hull) {
    for (int i = 0; i < corners.length; i += 3) {
      link(corners[i], corners[i + 1], corners[i + 2]);
    }
    int[] ids = new int[hull.length + 3];
    int[] segments = new int[hull.length];
    Coordinate[] points = new Coordinate[ids.length];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = i < hull.length ? hull[i] : frame + i - hull.length;
      points[i] = vertices.get(ids[i]).getCoordinate();
    }
    Arrays.setAll(segments, end -> end);
    int[] all = ConstrainedDelaunay2d.of(Sites.flat(points), segments).simplices();
    for (int i = 0; i < all.length; i += 3) {
      // The hull is convex, so just the triangles outside it touch the frame.
      if (Math.max(all[i], Math.max(all[i + 1], all[i + 2])) >= hull.length) {
        link(ids[all[i]], ids[all[i + 1]], ids[all[i + 2]]);
      }
    }
  }

  /**
   * Makes the edges of a triangle follow each other round their left face, and round its corners.
   */
  private void link(int a, int b, int c) {
    QuadEdge[] sides = {edge(a, b), edge(b, c), edge(c, a)};
    for (int i = 0; i < 3; i++) {
      sides[i].setNext(sides[(i + 2) % 3].sym());
      sides[i].invRot().setNext(sides[(i + 1) % 3].invRot());
    }
  }

  private QuadEdge edge(int from, int to) {
    int number = numbers.addEdge(from, to);
    if (number < open.size()) {
      return open.get(number);
    }
    QuadEdge edge = subdivision.makeEdge(vertices.get(from), vertices.get(to));
    open.add(edge.sym());
    return edge;
  }
}
