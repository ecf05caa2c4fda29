package org.plumbline.mesh.constraint;

import java.util.SplittableRandom;
import org.plumbline.Predicates;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.topology.Simplices;

/** A walk towards a position. Without the Delaunay property only a random one is sure to end. */
final class RandomWalk {
  private RandomWalk() {}

  /** Walks from a real cell to one that contains the position, or returns -1 outside the hull. */
  static int to(Triangles cells, int start, double x, double y) {
    int facet = toFacet(cells, start, x, y);
    return side(cells, facet, x, y) < 0 ? -1 : cells.cellOf(facet);
  }

  /** Returns a facet of that cell, or one of the hull that the position is beyond. */
  static int toFacet(Triangles cells, int start, double x, double y) {
    SplittableRandom random = new SplittableRandom(start);
    int facet = start;
    for (int untested = 3; untested > 0; untested--) {
      if (side(cells, facet, x, y) < 0) {
        int entry = cells.mates[facet];
        if (entry == Simplices.OPEN || cells.vertices[cells.cellOf(entry) + 2] == Cells.GHOST) {
          return facet;
        }
        facet = cells.cellOf(entry) + random.nextInt(3);
        untested = 4;
      }
      facet = Triangles.after(facet);
    }
    return facet;
  }

  static int side(Triangles cells, int facet, double x, double y) {
    double[] xy = cells.points.coordinates;
    int a = 2 * cells.tail(facet);
    int b = 2 * cells.head(facet);
    return Predicates.orient2d(xy[a], xy[a + 1], xy[b], xy[b + 1], x, y);
  }
}
