package org.plumbline.mesh.cells;

import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Simplices;

/** The cells of a triangulation in the plane. */
public final class Triangles extends Cells {
  public Triangles(PointSet points) {
    super(points);
  }

  /**
   * Rounds down to a multiple of three. This is quicker than division, which must mind the sign.
   */
  public static int cellOfFacet(int facet) {
    return 3 * (int) ((facet * 0x55555556L) >>> 32);
  }

  /** The corner after 0, 1 or 2. */
  public static int next(int corner) {
    return (1 << corner) & 3;
  }

  /** The corner before 0, 1 or 2. */
  public static int previous(int corner) {
    return (0b010010 >> (2 * corner)) & 3;
  }

  /** The index of the corner after one, in the arrays. A facet runs from that to the one before. */
  public static int after(int index) {
    return index % 3 == 2 ? index - 2 : index + 1;
  }

  public static int before(int index) {
    return index % 3 == 0 ? index + 2 : index - 1;
  }

  /** The vertex at which a facet starts, going round its cell. */
  public int tail(int facet) {
    return vertices[after(facet)];
  }

  public int head(int facet) {
    return vertices[before(facet)];
  }

  @Override
  public int sideOfFacet(int facet, int vertex) {
    int corner = facet % 3;
    double[] xy = points.coordinates;
    return side(facet - corner, corner, xy[2 * vertex], xy[2 * vertex + 1]);
  }

  private int side(int cell, int corner, double x, double y) {
    double[] xy = points.coordinates;
    int a = 2 * vertices[cell + next(corner)];
    int b = 2 * vertices[cell + previous(corner)];
    return signs.orient2d(x, y, xy[a], xy[a + 1], xy[b], xy[b + 1]);
  }

  @Override
  public int walk(int start, double[] position, int at, int steps, Region region) {
    double x = position[at];
    double y = position[at + 1];
    int cell = start;
    int corner = 0;
    int stepsLeft = steps;
    int untested = 3;
    while (untested > 0) {
      if (side(cell, corner, x, y) < 0) {
        if (--stepsLeft == 0
            || !(region.has(vertices[cell + next(corner)])
                || region.has(vertices[cell + previous(corner)]))) {
          return lastReached(cell);
        }
        int entry = mates[cell + corner];
        if (entry == Simplices.OPEN) {
          return entry;
        }
        corner = entry % 3;
        cell = entry - corner;
        if (vertices[cell + 2] == GHOST) {
          break;
        }
        untested = 3;
      }
      corner = next(corner);
      untested--;
    }
    return cell;
  }
}
