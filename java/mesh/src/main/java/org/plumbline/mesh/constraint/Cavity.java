package org.plumbline.mesh.constraint;

import java.util.SplittableRandom;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.support.IntList;

/**
 * The constrained Delaunay triangulation of the polygon on one side of a new segment, in expected
 * linear time, after Shewchuk and Brown. The corners are taken off in a random order and put back
 * with flips. The polygon may overlap itself on the way, and may have one point at several corners.
 */
final class Cavity {
  private final PointSet points;
  private final SplittableRandom random = new SplittableRandom(0);
  private final IntList pending = new IntList();

  /** One cell, for the test that breaks ties as the Delaunay triangulation does. */
  private final Triangles probe;

  private IntList polygon;
  private int[] next = new int[0];
  private int[] previous;
  private int[] order;

  /** The facet on the side that starts at each corner. */
  private int[] sides;

  /** Three corners of the polygon for each triangle. */
  private int[] corners;

  /** For a facet on the side that starts at corner c, this is ~c. */
  private int[] mates;

  private int length;

  Cavity(PointSet points) {
    this.points = points;
    probe = new Triangles(points);
    probe.vertices = new int[3];
  }

  /** Triangulates a counterclockwise polygon that is visible from its last side. */
  void triangulate(IntList vertices) {
    polygon = vertices;
    int last = vertices.size() - 1;
    if (next.length <= last) {
      next = new int[2 * last];
      previous = new int[next.length];
      order = new int[next.length];
      sides = new int[next.length];
      corners = new int[3 * next.length];
      mates = new int[corners.length];
    }
    for (int corner = 0; corner <= last; corner++) {
      next[corner] = corner + 1;
      previous[corner] = corner - 1;
      order[corner] = corner;
    }
    for (int remaining = last - 1; remaining > 1; remaining--) {
      takeOff(remaining);
    }
    length = 0;
    addTriangle(order[1], last, 0);
    link(0, ~last);
    for (int i = 2; i < last; i++) {
      putBack(order[i]);
    }
  }

  /** The number of entries of {@link #vertex} and {@link #mate}. */
  int length() {
    return length;
  }

  int vertex(int index) {
    return polygon.get(corners[index]);
  }

  int mate(int facet) {
    return mates[facet];
  }

  /** A corner that is nearer to the segment than both its neighbors could not be put back. */
  private void takeOff(int remaining) {
    int pick;
    do {
      pick = 1 + random.nextInt(remaining);
    } while (isNearer(order[pick], previous[order[pick]])
        && isNearer(order[pick], next[order[pick]]));
    int corner = order[pick];
    next[previous[corner]] = next[corner];
    previous[next[corner]] = previous[corner];
    order[pick] = order[remaining];
    order[remaining] = corner;
  }

  /**
   * Two corners lifted to one height form a tetrahedron with the segment, whose sign compares them.
   */
  private boolean isNearer(int a, int b) {
    int last = polygon.size() - 1;
    if (b == 0 || b == last) {
      return false;
    }
    double height = Math.max(Double.MIN_VALUE, Math.max(Math.abs(x(a)), Math.abs(y(a))));
    return points.signs.orient3d(
            x(last), y(last), 0, x(0), y(0), 0, x(a), y(a), height, x(b), y(b), height)
        < 0;
  }

  private void putBack(int corner) {
    int outer = sides[previous[corner]];
    int base = addTriangle(corner, next[corner], previous[corner]);
    link(base, outer);
    boolean wasFolded = false;
    pending.add(base);
    while (pending.size() > 0) {
      int facet = pending.pop();
      if (mates[facet] >= 0) {
        boolean isFolded = !isPositive(facet);
        if (isFolded || isEncroached(facet)) {
          wasFolded |= isFolded;
          int mate = mates[facet];
          flip(facet);
          pending.add(facet);
          pending.add(Triangles.after(mate));
        }
      }
    }
    if (wasFolded) {
      mendFan(corner);
    }
  }

  /** Digging out a folded triangle can leave spokes that are not Delaunay. */
  private void mendFan(int corner) {
    for (int facet = sides[corner]; facet >= 0; facet = mates[Triangles.before(facet)]) {
      pending.add(facet);
    }
    while (pending.size() > 0) {
      int facet = pending.pop();
      int mate = mates[facet];
      if (mate >= 0 && isPositive(facet) && isPositive(mate) && isEncroached(facet)) {
        flip(facet);
        pending.add(facet);
        pending.add(Triangles.before(facet));
        pending.add(Triangles.after(mate));
        pending.add(Triangles.before(mate));
      }
    }
  }

  /** Adds a triangle with its two facets at the first corner on sides, and returns the third. */
  private int addTriangle(int corner, int after, int before) {
    int cell = length;
    length += 3;
    corners[cell] = corner;
    corners[cell + 1] = after;
    corners[cell + 2] = before;
    link(cell + 1, ~before);
    link(cell + 2, ~corner);
    return cell;
  }

  /**
   * Turns (u, v, w) from a facet on, and (x, w, v) from its mate on, into (u, v, x) and (w, u, x).
   */
  private void flip(int facet) {
    int mate = mates[facet];
    int fromW = mates[Triangles.after(facet)];
    int fromV = mates[Triangles.after(mate)];
    int fromX = mates[Triangles.before(mate)];
    int w = corners[Triangles.before(facet)];
    corners[Triangles.before(facet)] = corners[mate];
    corners[Triangles.before(mate)] = corners[mate];
    corners[Triangles.after(mate)] = corners[facet];
    corners[mate] = w;
    link(facet, fromV);
    link(Triangles.after(mate), fromX);
    link(Triangles.before(mate), fromW);
    link(Triangles.after(facet), mate);
  }

  private void link(int facet, int mate) {
    mates[facet] = mate;
    if (mate < 0) {
      sides[~mate] = facet;
    } else {
      mates[mate] = facet;
    }
  }

  private boolean isPositive(int facet) {
    return points.orient2d(
            0, 1, vertex(facet), vertex(Triangles.after(facet)), vertex(Triangles.before(facet)))
        > 0;
  }

  /** Whether the corner beyond a facet is inside the circle of its positive triangle. */
  private boolean isEncroached(int facet) {
    int beyond = vertex(mates[facet]);
    for (int corner = 0; corner < 3; corner++) {
      probe.vertices[corner] = vertex(facet - facet % 3 + corner);
      if (probe.vertices[corner] == beyond) {
        return false;
      }
    }
    int side = points.sideOfSphere(probe.vertices, 0, beyond);
    return (side != 0 ? side : probe.breakTie(0, beyond)) > 0;
  }

  private double x(int corner) {
    return points.coordinate(polygon.get(corner), 0);
  }

  private double y(int corner) {
    return points.coordinate(polygon.get(corner), 1);
  }
}
