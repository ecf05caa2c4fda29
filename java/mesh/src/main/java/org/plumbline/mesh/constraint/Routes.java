package org.plumbline.mesh.constraint;

import java.util.Arrays;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.support.IntList;

/** Builds the last argument of {@link org.plumbline.DelaunayCertificates#acceptsEnclosed}. */
public final class Routes {
  private static final int NONE = -1;

  private final int[] routes;

  /** The first corners of the triangles, in the order in which they were reached. */
  private final IntList reached = new IntList();

  private Routes(int length) {
    routes = new int[length];
    Arrays.fill(routes, NONE);
  }

  public static int[] of(ConstrainedMesh mesh, double[] holes) {
    Triangles cells = mesh.cells();
    if (cells.length == 0) {
      return new int[0];
    }
    Routes flood = new Routes(Math.addExact(cells.length, holes.length / 2));
    for (int hole = 0; hole < holes.length / 2; hole++) {
      flood.start(mesh, hole, holes[2 * hole], holes[2 * hole + 1]);
    }
    for (int facet : Simplices.openFacets(cells.mates, cells.length)) {
      if (mesh.edgeOfFacet()[facet] < 0) {
        flood.reach(facet, NONE);
      }
    }
    for (int i = 0; i < flood.reached.size(); i++) {
      for (int facet = flood.reached.get(i); facet < flood.reached.get(i) + 3; facet++) {
        if (mesh.edgeOfFacet()[facet] < 0 && cells.mates[facet] != Simplices.OPEN) {
          flood.reach(cells.mates[facet], NONE);
        }
      }
    }
    return flood.routes;
  }

  /** Starts from every dropped triangle that contains a hole. */
  private void start(ConstrainedMesh mesh, int hole, double x, double y) {
    Triangles cells = mesh.cells();
    int facet = RandomWalk.toFacet(cells, cells.nearestSample(new double[] {x, y}), x, y);
    routes[cells.length + hole] = facet;
    if (RandomWalk.side(cells, facet, x, y) >= 0) {
      mesh.firstAround(
          cells.cellOf(facet),
          x,
          y,
          cell -> {
            if (cell >= 3 * mesh.keptCount()) {
              routes[cells.length + hole] = cell;
              reach(cell, hole);
            }
            return false;
          });
    }
  }

  private void reach(int facet, int hole) {
    int first = facet - facet % 3;
    if (routes[first + 1] == NONE) {
      routes[first] = hole;
      routes[first + 1] = facet;
      routes[first + 2] = reached.size();
      reached.add(first);
    }
  }
}
