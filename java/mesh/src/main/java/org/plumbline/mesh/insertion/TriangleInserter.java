package org.plumbline.mesh.insertion;

import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Workers;

/** Insertion in the plane. A cavity has no inner vertex, so the search meets each cell once. */
final class TriangleInserter extends Inserter {
  private final Triangles cells;

  /**
   * For each vertex, the new facet from the inserted vertex to it. The parts share this, and each
   * has a slot of its own for the ghost.
   */
  private final int[] spokes;

  private final int ghostSlot;

  TriangleInserter(Triangles cells) {
    this(cells, Region.ALL, new int[cells.points.vertexCount() + Workers.MOST + 1], 0);
  }

  private TriangleInserter(Triangles cells, Region region, int[] spokes, int number) {
    super(cells, region);
    this.cells = cells;
    this.spokes = spokes;
    ghostSlot = cells.points.vertexCount() + number;
  }

  @Override
  Inserter forPart(int number, Region part) {
    return new TriangleInserter(cells, part, spokes, number);
  }

  @Override
  int cellsPerVertex() {
    return 2;
  }

  @Override
  void restore(int count) {
    unusedCount = count;
  }

  @Override
  int carve(int start, int vertex) {
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    double x = cells.points.coordinates[2 * vertex];
    double y = cells.points.coordinates[2 * vertex + 1];
    // A cavity has two edges more than cells, so no unused cell is ever left over.
    int freed = 0;
    unused[freed++] = start;
    queue[0] = mates[start];
    queue[1] = mates[start + 1];
    queue[2] = mates[start + 2];
    int tail = 3;
    int boundary = 0;
    for (int head = 0; head < tail; head++) {
      if (tail + 2 > queue.length) {
        growLists();
      }
      int facet = queue[head];
      int corner = facet % 3;
      int cell = facet - corner;
      int side =
          vertices[cell + 2] == Cells.GHOST
              ? sideOfGhost(cell, vertex)
              : sideOfCircle(cell, vertex, x, y);
      int inside = -side >>> 31;
      if (isPart && !region.has(vertices[facet]) && vertices[facet] != Cells.GHOST && inside == 1) {
        return TRESPASS;
      }
      queue[boundary] = facet;
      boundary += 1 - inside;
      queue[tail] = mates[cell + Triangles.next(corner)];
      queue[tail + 1] = mates[cell + Triangles.previous(corner)];
      tail += 2 * inside;
      unused[freed] = cell;
      freed += inside;
    }
    unusedCount = freed;
    return boundary;
  }

  private int sideOfCircle(int cell, int vertex, double x, double y) {
    double[] xy = cells.points.coordinates;
    int a = 2 * cells.vertices[cell];
    int b = 2 * cells.vertices[cell + 1];
    int c = 2 * cells.vertices[cell + 2];
    int side = cells.signs.incircle(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1], x, y);
    return side != 0 ? side : cells.breakTie(cell, vertex);
  }

  /** A ghost's circle is the open half-plane beyond its edge, with the inside of that edge. */
  private int sideOfGhost(int cell, int vertex) {
    int side = cells.sideOfFacet(cell + 2, vertex);
    if (side != 0) {
      return side;
    }
    PointSet points = cells.points;
    return points.isAfter(cells.vertices[cell], vertex)
            == points.isAfter(cells.vertices[cell + 1], vertex)
        ? -1
        : 1;
  }

  @Override
  void fill(int vertex, int facets) {
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    for (int i = 0; i < facets; i++) {
      int outer = queue[i];
      int corner = outer % 3;
      int from = vertices[outer - corner + Triangles.previous(corner)];
      int to = vertices[outer - corner + Triangles.next(corner)];
      int cell = unused[i];
      // The new cell is (vertex, from, to), turned if that keeps a ghost last.
      int apex = from == Cells.GHOST ? 1 : 0;
      vertices[cell + apex] = vertex;
      vertices[cell + 1 + apex] = from;
      vertices[cell + 2 - 2 * apex] = to;
      mates[cell + apex] = outer;
      mates[outer] = cell + apex;
      spokes[slot(from)] = cell + 2 - 2 * apex;
    }
    for (int i = 0; i < facets; i++) {
      int cell = unused[i];
      int apex = vertices[cell] == vertex ? 0 : 1;
      int facet = cell + 1 + apex;
      int mate = spokes[slot(vertices[cell + 2 - 2 * apex])];
      mates[facet] = mate;
      mates[mate] = facet;
    }
  }

  private int slot(int vertex) {
    return vertex == Cells.GHOST ? ghostSlot : vertex;
  }
}
