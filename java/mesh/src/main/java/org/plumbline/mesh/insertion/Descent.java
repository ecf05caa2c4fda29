package org.plumbline.mesh.insertion;

import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.graph.IntList;

/**
 * Finds a cell in conflict with a new vertex, where a walk from cell to cell is slow.
 *
 * <p>Points that were rounded from a line or plane give stacks of long slivers, and a walk between
 * two neighboring points can cross a number of them that grows with the input. This goes from
 * vertex to vertex instead, always to a nearer one. In a Delaunay triangulation that ends at the
 * nearest vertex. The new vertex will share an edge with it, so the cell that this edge enters must
 * go.
 */
final class Descent {
  private final Cells cells;
  private final PointSet points;
  private final IntList star = new IntList();
  private boolean[] inStar = new boolean[0];

  Descent(Cells cells) {
    this.cells = cells;
    this.points = cells.points;
  }

  /** Starts at a real cell, and returns a real one or a ghost. */
  int cellInConflict(int start, int vertex) {
    if (inStar.length < cells.length / cells.corners) {
      inStar = new boolean[cells.vertices.length / cells.corners];
    }
    int nearest = start;
    for (int nearer = start; nearer >= 0; nearer = nearerNeighbor(nearest, vertex)) {
      nearest = nearer;
    }
    return turnTowards(nearest, vertex);
  }

  /** Takes and returns a vertex as the index of a corner of a real cell; -1 if none is nearer. */
  private int nearerNeighbor(int corner, int vertex) {
    int center = cells.vertices[corner];
    int found = -1;
    enter(cells.cellOf(corner));
    for (int i = 0; i < star.size() && found < 0; i++) {
      for (int facet = star.get(i); facet < star.get(i) + cells.corners; facet++) {
        int other = cells.vertices[facet];
        if (other == center) {
          continue;
        }
        // Each cell after the first has one vertex that the cell before it lacks.
        int mate = cells.mates[facet];
        boolean isNew = enter(cells.cellOf(mate));
        if (i == 0 && isNearer(other, center, vertex)) {
          found = facet;
          break;
        }
        if (isNew && isNearer(cells.vertices[mate], center, vertex)) {
          found = mate;
          break;
        }
      }
    }
    while (star.size() > 0) {
      inStar[star.pop() / cells.corners] = false;
    }
    return found;
  }

  private boolean enter(int cell) {
    if (isGhost(cell) || inStar[cell / cells.corners]) {
      return false;
    }
    inStar[cell / cells.corners] = true;
    star.add(cell);
    return true;
  }

  private boolean isNearer(int candidate, int center, int vertex) {
    return points.compareDistance(points.coordinates, points.axes * vertex, candidate, center) < 0;
  }

  /** A walk that crosses only the facets at one corner. */
  private int turnTowards(int corner, int vertex) {
    int center = cells.vertices[corner];
    int cell = cells.cellOf(corner);
    int facet = cell;
    while (facet < cell + cells.corners && !isGhost(cell)) {
      if (cells.vertices[facet] != center && cells.sideOfFacet(facet, vertex) < 0) {
        cell = cells.cellOf(cells.mates[facet]);
        facet = cell;
      } else {
        facet++;
      }
    }
    return cell;
  }

  private boolean isGhost(int cell) {
    return cells.vertices[cell + points.axes] == Cells.GHOST;
  }
}
