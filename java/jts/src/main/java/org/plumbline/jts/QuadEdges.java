package org.plumbline.jts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

  /** The edges that still lack the triangle on their left, by their ends. */
  private final Map<Long, QuadEdge> open = new HashMap<>();

  private final int frame;

  QuadEdges(QuadEdgeSubdivision subdivision, List<? extends Vertex> sites) {
    this.subdivision = subdivision;
    vertices = new ArrayList<>(sites);
    frame = sites.size();
    QuadEdge side = (QuadEdge) subdivision.getEdges().iterator().next();
    for (int i = 0; i < 3; i++, side = side.lNext()) {
      vertices.add(side.orig());
      open.put(key(frame + i, frame + (i + 1) % 3), side);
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
    int[] ids = IntStream.concat(IntStream.of(hull), IntStream.range(frame, frame + 3)).toArray();
    Coordinate[] points =
        IntStream.of(ids)
            .mapToObj(id -> vertices.get(id).getCoordinate())
            .toArray(Coordinate[]::new);
    int[] all =
        ConstrainedDelaunay2d.of(Sites.flat(points), IntStream.range(0, hull.length).toArray())
            .simplices();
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
    QuadEdge edge = open.remove(key(from, to));
    if (edge == null) {
      edge = subdivision.makeEdge(vertices.get(from), vertices.get(to));
      open.put(key(to, from), edge.sym());
    }
    return edge;
  }

  private long key(int from, int to) {
    return from * (frame + 3L) + to;
  }
}
