package org.plumbline.mesh.cells;

import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Simplices;

/** The cells of a triangulation in space. */
public final class Tetrahedra extends Cells {
  public Tetrahedra(PointSet points) {
    super(points);
  }

  // The corners of a facet, such that (opposite, first, second, third) is positively oriented:
  // (1, 2, 3), (2, 0, 3), (0, 1, 3) and (1, 0, 2). The last corner, which may be a ghost, stays
  // last. Each constant holds one hexadecimal digit for each facet.

  public static int first(int facet) {
    return corner(0x1021, facet);
  }

  public static int second(int facet) {
    return corner(0x0102, facet);
  }

  public static int third(int facet) {
    return corner(0x2333, facet);
  }

  private static int corner(int digits, int facet) {
    return (facet & ~3) | ((digits >> (4 * (facet & 3))) & 3);
  }

  @Override
  public int sideOfFacet(int facet, int vertex) {
    double[] xyz = points.coordinates;
    return side(facet, xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
  }

  private int side(int facet, double x, double y, double z) {
    double[] xyz = points.coordinates;
    int a = 3 * vertices[first(facet)];
    int b = 3 * vertices[second(facet)];
    int c = 3 * vertices[third(facet)];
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
  public int walk(int start, double[] position, int at, int steps) {
    double x = position[at];
    double y = position[at + 1];
    double z = position[at + 2];
    int facet = start;
    int stepsLeft = steps;
    int untested = 4;
    while (untested > 0) {
      if (side(facet, x, y, z) < 0) {
        facet = mates[facet];
        if (facet == Simplices.OPEN) {
          return facet;
        }
        if (vertices[facet | 3] == GHOST) {
          break;
        }
        if (--stepsLeft == 0) {
          return LOST;
        }
        untested = 4;
      }
      facet = (facet & ~3) | ((facet + 1) & 3);
      untested--;
    }
    return facet & ~3;
  }
}
