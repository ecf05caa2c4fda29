package org.plumbline.mesh.cells;

import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Simplices;

/**
 * The cells of a triangulation in space. For any corner c of a cell, the corners c, c ^ 1, c ^ 2
 * and c ^ 3 are positively oriented, since they are an even permutation.
 */
public final class Tetrahedra extends Cells {
  public Tetrahedra(PointSet points) {
    super(points);
  }

  @Override
  public int sideOfFacet(int facet, int vertex) {
    double[] xyz = points.coordinates;
    return side(facet, xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
  }

  private int side(int facet, double x, double y, double z) {
    double[] xyz = points.coordinates;
    int a = 3 * vertices[facet ^ 1];
    int b = 3 * vertices[facet ^ 2];
    int c = 3 * vertices[facet ^ 3];
    return signs.orient3d(
        x,
        y,
        z,
        xyz[a],
        xyz[a + 1],
        xyz[a + 2],
        xyz[b],
        xyz[b + 1],
        xyz[b + 2],
        xyz[c],
        xyz[c + 1],
        xyz[c + 2]);
  }

  @Override
  public int walk(int start, double[] position, int at, int steps, Region region) {
    double x = position[at];
    double y = position[at + 1];
    double z = position[at + 2];
    int facet = start;
    int stepsLeft = steps;
    int untested = 4;
    while (untested > 0) {
      if (side(facet, x, y, z) < 0) {
        if (--stepsLeft == 0
            || !(region.has(vertices[facet ^ 1])
                || region.has(vertices[facet ^ 2])
                || region.has(vertices[facet ^ 3]))) {
          return lastReached(facet & ~3);
        }
        facet = mates[facet];
        if (facet == Simplices.OPEN) {
          return facet;
        }
        if (vertices[facet | 3] == GHOST) {
          break;
        }
        untested = 4;
      }
      facet = (facet & ~3) | ((facet + 1) & 3);
      untested--;
    }
    return facet & ~3;
  }
}
