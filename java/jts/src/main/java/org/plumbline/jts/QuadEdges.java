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
  private static final int TIE = -1;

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
   * @param hull the two ends of each of the hull's edges, which have the triangles on their left
   */
  void fill(int[] corners, int[] hull) {
    for (int i = 0; i < corners.length; i += 3) {
      link(corners[i], corners[i + 1], corners[i + 2]);
    }
    if (corners.length == 0 || !joinToFrame(hull)) {
      triangulateRing(hull);
    }
  }

  /**
   * The constrained Delaunay triangles of the ring round a polygon: one on each side of the frame,
   * and a fan at each corner. It does nothing, and returns false, if there is a tie to break.
   */
  private boolean joinToFrame(int[] hull) {
    int[] next = new int[frame];
    for (int i = 0; i < hull.length; i += 2) {
      next[hull[i]] = hull[i + 1];
    }
    int[] apexes = {apex(0, hull, next), apex(1, hull, next), apex(2, hull, next)};
    if (apexes[0] == TIE || apexes[1] == TIE || apexes[2] == TIE) {
      return false;
    }
    for (int side = 0; side < 3; side++) {
      int corner = frame + (side + 1) % 3;
      link(frame + side, corner, apexes[side]);
      for (int vertex = apexes[side]; vertex != apexes[(side + 1) % 3]; vertex = next[vertex]) {
        link(next[vertex], vertex, corner);
      }
    }
    return true;
  }

  /** Of the vertices that both ends of a side see, the one whose circle holds no other. */
  private int apex(int side, int[] hull, int[] next) {
    Coordinate a = position(frame + side);
    Coordinate b = position(frame + (side + 1) % 3);
    int apex = TIE;
    boolean isTied = false;
    for (int i = 0; i < hull.length; i += 2) {
      int vertex = hull[i + 1];
      if (sees(a, hull[i], vertex, next[vertex]) && sees(b, hull[i], vertex, next[vertex])) {
        int inside =
            apex == TIE ? 1 : JtsPredicates.inCircle(a, b, position(apex), position(vertex));
        apex = inside > 0 ? vertex : apex;
        isTied = inside == 0 || (isTied && inside < 0);
      }
    }
    return isTied ? TIE : apex;
  }

  private boolean sees(Coordinate corner, int before, int vertex, int after) {
    return JtsPredicates.orientationIndex(position(before), position(vertex), corner) < 0
        || JtsPredicates.orientationIndex(position(vertex), position(after), corner) < 0;
  }

  private Coordinate position(int vertex) {
    return vertices.get(vertex).getCoordinate();
  }

  /** The same for any hull, also one that is flat. */
  private void triangulateRing(int[] hull) {
    int[] ids = new int[hull.length + 3];
    int[] segments = new int[hull.length];
    Coordinate[] points = new Coordinate[ids.length];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = i < hull.length ? hull[i] : frame + i - hull.length;
      points[i] = position(ids[i]);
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
