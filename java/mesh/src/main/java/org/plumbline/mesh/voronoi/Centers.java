package org.plumbline.mesh.voronoi;

import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.support.IntList;

/** The Voronoi vertices that lie in the region, correctly rounded. */
final class Centers {
  private final boolean[] isInside;
  private final double[] xy;

  /** Infinity is outside, and the border's crossings tell the rest, with no test on any center. */
  Centers(Triangles cells, Border border) {
    int count = cells.length / 3;
    isInside = new boolean[count];
    xy = new double[2 * count];
    boolean[] reached = new boolean[count];
    IntList entries = new IntList();
    if (count > 0) {
      entries.add(Simplices.openFacets(cells.mates, cells.length)[0]);
      reached[entries.last() / 3] = true;
    }
    while (entries.size() > 0) {
      int entry = entries.pop();
      int s = cells.tail(entry);
      int u = cells.head(entry);
      boolean crosses = border.exits(s, u).size() != border.exits(u, s).size();
      isInside[entry / 3] = crosses != isInside(Math.floorDiv(cells.mates[entry], 3));
      for (int facet = Triangles.after(entry); facet != entry; facet = Triangles.after(facet)) {
        int mate = cells.mates[facet];
        if (mate != Simplices.OPEN && !reached[mate / 3]) {
          reached[mate / 3] = true;
          entries.add(mate);
        }
      }
    }
    double[] c = cells.points.coordinates;
    for (int triangle = 0; triangle < count; triangle++) {
      if (isInside[triangle]) {
        int p = 2 * cells.vertices[3 * triangle];
        int q = 2 * cells.vertices[3 * triangle + 1];
        int r = 2 * cells.vertices[3 * triangle + 2];
        Point2 center =
            Constructions.circumcenter2d(c[p], c[p + 1], c[q], c[q + 1], c[r], c[r + 1])
                .orElseThrow();
        xy[2 * triangle] = center.x() + 0.0;
        xy[2 * triangle + 1] = center.y() + 0.0;
      }
    }
  }

  boolean isInside(int triangle) {
    return triangle != Spokes.NONE && isInside[triangle];
  }

  double x(int triangle) {
    return xy[2 * triangle];
  }

  double y(int triangle) {
    return xy[2 * triangle + 1];
  }
}
