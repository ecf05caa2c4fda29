package org.plumbline.mesh.voronoi;

import java.util.Arrays;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;

/**
 * The Delaunay edges at each site, counterclockwise, each with the triangle on its left. The
 * Voronoi edge across a spoke runs from the center of the triangle on its right to that of the one
 * on its left, and has the site on its left. Sites on one line are joined in a chain, with no
 * triangles.
 */
final class Spokes {
  /** Stands for no triangle, whose center is at infinity. */
  static final int NONE = -1;

  private final int[] starts;
  private final IntList neighbors;
  private final IntList triangles;

  Spokes(Triangles cells) {
    int sites = cells.points.vertexCount();
    starts = new int[sites + 1];
    neighbors = new IntList(cells.length + 16);
    triangles = new IntList(cells.length + 16);
    if (cells.length == 0) {
      addChain(cells.points);
      return;
    }
    int[] firstCorner = new int[sites];
    Arrays.fill(firstCorner, -1);
    for (int corner = 0; corner < cells.length; corner++) {
      if (firstCorner[cells.vertices[corner]] < 0
          || cells.mates[Triangles.before(corner)] == Simplices.OPEN) {
        firstCorner[cells.vertices[corner]] = corner;
      }
    }
    for (int site = 0; site < sites; site++) {
      int corner = firstCorner[site];
      do {
        add(cells.vertices[Triangles.after(corner)], corner / 3);
        int mate = cells.mates[Triangles.after(corner)];
        if (mate == Simplices.OPEN) {
          add(cells.vertices[Triangles.before(corner)], NONE);
          break;
        }
        corner = Triangles.after(mate);
      } while (corner != firstCorner[site]);
      starts[site + 1] = neighbors.size();
    }
  }

  private void addChain(PointSet points) {
    int[] ranks = new int[points.vertexCount()];
    Vertices.of(points.coordinates, ranks);
    int[] chain = new int[ranks.length];
    for (int site = 0; site < ranks.length; site++) {
      chain[ranks[site]] = site;
    }
    for (int site = 0; site < ranks.length; site++) {
      for (int rank = ranks[site] - 1; rank <= ranks[site] + 1; rank += 2) {
        if (rank >= 0 && rank < chain.length) {
          add(chain[rank], NONE);
        }
      }
      starts[site + 1] = neighbors.size();
    }
  }

  private void add(int neighbor, int triangle) {
    neighbors.add(neighbor);
    triangles.add(triangle);
  }

  /** The spokes of a site run from its first up to the next site's. */
  int first(int site) {
    return starts[site];
  }

  int neighbor(int spoke) {
    return neighbors.get(spoke);
  }

  int left(int spoke) {
    return triangles.get(spoke);
  }

  int right(int site, int spoke) {
    return triangles.get(spoke == starts[site] ? starts[site + 1] - 1 : spoke - 1);
  }
}
