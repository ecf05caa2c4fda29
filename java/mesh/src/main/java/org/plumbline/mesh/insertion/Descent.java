package org.plumbline.mesh.insertion;

import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.points.PointSet;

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
  private final Star star = new Star();

  Descent(Cells cells) {
    this.cells = cells;
    this.points = cells.points;
  }

  /**
   * Starts at a real cell with a vertex in the region, and crosses only facets that have one. Like
   * {@link Cells#walk}, it returns a real cell or a ghost, or gives up if the way leaves the
   * region.
   */
  int cellInConflict(int start, int vertex, Region region) {
    int nearest = start;
    while (!region.has(cells.vertices[nearest])) {
      nearest++;
    }
    for (int nearer = nearest; nearer >= 0; nearer = nearerNeighbor(nearest, vertex)) {
      if (!region.has(cells.vertices[nearer])) {
        return Cells.lastReached(cells.cellOf(nearer));
      }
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
    star.clear();
    return found;
  }

  private boolean enter(int cell) {
    return !isGhost(cell) && star.add(cell);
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
