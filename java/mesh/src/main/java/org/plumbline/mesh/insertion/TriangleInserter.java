package org.plumbline.mesh.insertion;

import java.util.Arrays;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.resources.Limits;

/**
 * Insertion in the plane. A cavity has no inner vertex, so a depth-first search meets each cell
 * once, and the edges of the boundary in their order round it.
 */
final class TriangleInserter extends Inserter {
  private final Triangles cells;

  /**
   * The boundary, counterclockwise from the front, and at the back a stack of edges to test. Each
   * holds the vertex at which it ends, above its facet as named from outside.
   */
  private long[] edges = new long[64];

  /** The cavity's cells, which become those of the cone: one for each edge of the boundary. */
  private int[] cone = new int[edges.length];

  private int coneSize;
  private int apex;

  TriangleInserter(Triangles cells, Region region) {
    super(cells, region);
    this.cells = cells;
  }

  @Override
  Inserter forPart(int number, Region part) {
    return new TriangleInserter(cells, part);
  }

  @Override
  int cellsPerVertex() {
    return 2;
  }

  /**
   * Looks for the edge at which the boundary passes from the right of the way to its left. The
   * ghost counts as either. There is no branch, since each would be a coin toss.
   */
  @Override
  int guess(int vertex) {
    double[] xy = cells.points.coordinates;
    long[] edges = this.edges;
    double x = xy[2 * apex];
    double y = xy[2 * apex + 1];
    double dx = xy[2 * vertex] - x;
    double dy = xy[2 * vertex + 1] - y;
    int found = 0;
    int wasRight = 0;
    for (int i = 0, size = coneSize; i < size; i++) {
      int to = endOf(edges[i]);
      int at = 2 * (to & ~(to >> 31));
      double turn = (xy[at] - x) * dy - (xy[at + 1] - y) * dx;
      int isLeft = (int) (Double.doubleToRawLongBits(turn) >> 63);
      found ^= (found ^ i) & (wasRight & (isLeft | to)) >> 31;
      wasRight = ~isLeft | to;
    }
    return cone[found];
  }

  @Override
  boolean isInConflict(int cell, int vertex) {
    int[] vertices = cells.vertices;
    int side =
        vertices[cell + 2] == Cells.GHOST
            ? sideOfGhost(vertices[cell], vertices[cell + 1], vertex)
            : cells.points.sideOfSphere(vertices, cell, vertex);
    return (side != 0 ? side : cells.breakTie(cell, vertex)) > 0;
  }

  @Override
  int join(int cell, int vertex) {
    int size = isPart && pool.count() < 2 ? TRESPASS : carve(cell, vertex);
    if (size == TRESPASS) {
      return NO_CELL;
    }
    // A cavity has two edges more than cells.
    cone[size - 2] = newCell();
    cone[size - 1] = newCell();
    fill(vertex, size);
    coneSize = size;
    apex = vertex;
    return cell;
  }

  /** Lists the cavity and its boundary, and returns the number of edges. */
  private int carve(int start, int vertex) {
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    double[] xy = cells.points.coordinates;
    double x = xy[2 * vertex];
    double y = xy[2 * vertex + 1];
    long[] edges = this.edges;
    int from = vertices[start];
    int to = vertices[start + 1];
    int facet = mates[start + 2];
    int top = edges.length - 2;
    edges[top] = edge(mates[start], vertices[start + 2]);
    edges[top + 1] = edge(mates[start + 1], from);
    cone[0] = start;
    int freed = 1;
    int size = 0;
    while (true) {
      int far = vertices[facet];
      // The new vertex comes first and the far one last, since that is the last to be loaded.
      int side =
          (from | to | far) < 0
              ? sideOfGhost(
                  far < 0 ? to : to < 0 ? from : far, far < 0 ? from : to < 0 ? far : to, vertex)
              : cells.signs.incircle(
                  x,
                  y,
                  xy[2 * from],
                  xy[2 * from + 1],
                  xy[2 * to],
                  xy[2 * to + 1],
                  xy[2 * far],
                  xy[2 * far + 1]);
      if (side == 0) {
        side = cells.breakTie(Triangles.cellOfFacet(facet), vertex);
      }
      if (side < 0) {
        edges[size++] = edge(facet, to);
        if (top == edges.length) {
          return size;
        }
        from = to;
        facet = (int) edges[top];
        to = endOf(edges[top++]);
      } else if (isPart && !region.has(far) && far != Cells.GHOST) {
        wasted = freed;
        return TRESPASS;
      } else {
        if (top - size < 2) {
          top += growLists();
          edges = this.edges;
        }
        int cell = Triangles.cellOfFacet(facet);
        int corner = facet - cell;
        cone[freed++] = cell;
        edges[--top] = edge(mates[cell + Triangles.previous(corner)], to);
        facet = mates[cell + Triangles.next(corner)];
        to = far;
      }
    }
  }

  /** The circle of the ghost on an edge is the open half-plane to its left, with its inside. */
  private int sideOfGhost(int from, int to, int vertex) {
    PointSet points = cells.points;
    double[] xy = points.coordinates;
    int side =
        cells.signs.orient2d(
            xy[2 * vertex],
            xy[2 * vertex + 1],
            xy[2 * from],
            xy[2 * from + 1],
            xy[2 * to],
            xy[2 * to + 1]);
    if (side != 0) {
      return side;
    }
    return points.isAfter(from, vertex) == points.isAfter(to, vertex) ? -1 : 1;
  }

  /** Each new cell is (vertex, from, to). */
  private void fill(int vertex, int size) {
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    long[] edges = this.edges;
    int[] cone = this.cone;
    int from = endOf(edges[size - 1]);
    int previous = cone[size - 1];
    int ghost = NO_CELL;
    for (int i = 0; i < size; i++) {
      int outer = (int) edges[i];
      int to = endOf(edges[i]);
      int cell = cone[i];
      vertices[cell] = vertex;
      vertices[cell + 1] = from;
      vertices[cell + 2] = to;
      mates[cell] = outer;
      mates[cell + 2] = previous + 1;
      mates[previous + 1] = cell + 2;
      mates[outer] = cell;
      ghost ^= (ghost ^ cell) & from >> 31;
      previous = cell;
      from = to;
    }
    if (ghost != NO_CELL) {
      turn(ghost);
    }
  }

  /** Moves each corner on by one, which takes a ghost from the middle to the end. */
  private void turn(int cell) {
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    int vertex = vertices[cell + 2];
    int mate = mates[cell + 2];
    for (int facet = cell; facet < cell + 3; facet++) {
      int nextVertex = vertices[facet];
      int nextMate = mates[facet];
      vertices[facet] = vertex;
      mates[facet] = mate;
      mates[mate] = facet;
      vertex = nextVertex;
      mate = nextMate;
    }
  }

  /** Returns how far the stack has moved. */
  private int growLists() {
    int before = edges.length;
    int length = Limits.capacity(2L * before, 0, 1);
    edges = Arrays.copyOf(edges, length);
    System.arraycopy(edges, 0, edges, before, before);
    cone = Arrays.copyOf(cone, length);
    return before;
  }

  private static long edge(int facet, int end) {
    return (long) end << 32 | facet;
  }

  private static int endOf(long edge) {
    return (int) (edge >> 32);
  }
}
