package org.plumbline.mesh.constraint;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.support.IntList;

/**
 * Makes segments unions of edges, in a triangulation that still has its ghosts. Each segment that
 * is no edge yet clears the triangles that it crosses, and both sides are triangulated again. A
 * random order keeps the expected work within O(n log^2 n), as Shewchuk and Brown show.
 */
final class SegmentInserter {
  private final Triangles cells;
  private final PointSet points;
  private final Constraints constraints;
  private final Cavity cavity;

  /** A corner at each vertex. */
  private final int[] cornerOf;

  private final IntList cleared = new IntList();

  /** The facets round the cleared cells, counterclockwise: first the right side, then the left. */
  private final IntList rim = new IntList();

  private final IntList leftRim = new IntList();
  private final IntList polygon = new IntList();

  SegmentInserter(Triangles cells, Constraints constraints) {
    this.cells = cells;
    this.constraints = constraints;
    points = cells.points;
    cavity = new Cavity(points);
    cornerOf = new int[points.vertexCount()];
    for (int corner = 0; corner < cells.length; corner++) {
      if (cells.vertices[corner] != Cells.GHOST) {
        cornerOf[cells.vertices[corner]] = corner;
      }
    }
  }

  /**
   * Inserts the pieces between pairs of vertices, each a part of the segment that owns it. It gives
   * up, and returns false, when two of them cross between vertices.
   */
  boolean insertAll(int[] ends, IntUnaryOperator ownerOf) {
    IntList missing = new IntList();
    for (int piece = 0; piece < ends.length / 2; piece++) {
      int from = ends[2 * piece];
      int to = ends[2 * piece + 1];
      int found = from == to ? 0 : findEdge(from, to);
      if (found < 0) {
        missing.add(piece);
      } else if (from != to) {
        constraints.add(cells, found, ownerOf.applyAsInt(piece));
      }
    }
    SplittableRandom random = new SplittableRandom(missing.size());
    while (missing.size() > 0) {
      int pick = random.nextInt(missing.size());
      int piece = missing.get(pick);
      missing.set(pick, missing.last());
      missing.pop();
      if (!insert(ends[2 * piece], ends[2 * piece + 1], ownerOf.applyAsInt(piece))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The facet from a to b, or else ~v for that end v which has fewer edges. Turning round both ends
   * at once keeps a vertex of high degree from costing anything.
   */
  private int findEdge(int a, int b) {
    int atA = cornerOf[a];
    int atB = cornerOf[b];
    while (true) {
      if (cells.vertices[Triangles.after(atA)] == b) {
        return Triangles.before(atA);
      }
      atA = turn(atA);
      if (atA == cornerOf[a]) {
        return ~a;
      }
      if (cells.vertices[Triangles.before(atB)] == a) {
        return Triangles.after(atB);
      }
      atB = turn(atB);
      if (atB == cornerOf[b]) {
        return ~b;
      }
    }
  }

  /** The next corner at the same vertex, counterclockwise. */
  private int turn(int corner) {
    return Triangles.after(cells.mates[Triangles.after(corner)]);
  }

  private boolean insert(int from, int to, int owner) {
    boolean isBackwards = findEdge(from, to) == ~to;
    int target = isBackwards ? from : to;
    for (int at = isBackwards ? to : from; at != target; ) {
      int facet = advance(at, target);
      if (facet < 0) {
        return false;
      }
      constraints.add(cells, isBackwards ? cells.mates[facet] : facet, owner);
      at = cells.head(facet);
    }
    return true;
  }

  /**
   * Returns the facet from a to the next vertex on the way to b, or -1 if a constraint is between.
   */
  private int advance(int a, int b) {
    for (int corner = cornerOf[a]; ; corner = turn(corner)) {
      int p = cells.vertices[Triangles.after(corner)];
      int q = cells.vertices[Triangles.before(corner)];
      int side = p == Cells.GHOST ? -1 : points.orient2d(0, 1, a, p, b);
      if (side == 0 && points.isAfter(p, a) == points.isAfter(b, a)) {
        return Triangles.before(corner);
      }
      if (side > 0 && q != Cells.GHOST && points.orient2d(0, 1, a, q, b) < 0) {
        return clear(corner, a, b) ? refill() : -1;
      }
    }
  }

  /** Collects the cells that the segment crosses from a corner up to the next vertex on it. */
  private boolean clear(int corner, int a, int b) {
    cleared.clear();
    rim.clear();
    leftRim.clear();
    cleared.add(cells.cellOf(corner));
    rim.add(Triangles.before(corner));
    leftRim.add(Triangles.after(corner));
    int facet = corner;
    int side;
    do {
      if (constraints.isFixed(facet)) {
        return false;
      }
      int apex = cells.mates[facet];
      cleared.add(cells.cellOf(apex));
      side = cells.vertices[apex] == b ? 0 : points.orient2d(0, 1, a, b, cells.vertices[apex]);
      if (side <= 0) {
        rim.add(Triangles.after(apex));
      }
      if (side >= 0) {
        leftRim.add(Triangles.before(apex));
      }
      facet = side < 0 ? Triangles.before(apex) : Triangles.after(apex);
    } while (side != 0);
    return true;
  }

  /** Fills both sides in the cleared cells, and returns the facet along the segment. */
  private int refill() {
    int rightCount = rim.size();
    while (leftRim.size() > 0) {
      rim.add(leftRim.pop());
    }
    int count = rim.size();
    int[] tails = new int[count];
    int[] tags = new int[count];
    int[] outer = new int[count];
    for (int i = 0; i < count; i++) {
      tails[i] = cells.tail(rim.get(i));
      tags[i] = constraints.tags[rim.get(i)];
      outer[i] = cells.mates[rim.get(i)];
    }
    // An edge that hangs into the cavity is on the rim twice. Each then finds ~(the other's place).
    for (int i = 0; i < count; i++) {
      cells.mates[rim.get(i)] = ~i;
    }
    for (int i = 0; i < count; i++) {
      outer[i] = cells.mates[outer[i]] < 0 ? cells.mates[outer[i]] : outer[i];
    }
    int back = fillSide(tails, 0, rightCount);
    int forward = fillSide(tails, rightCount, count);
    link(back, forward);
    for (int i = 0; i < count; i++) {
      link(rim.get(i), outer[i] < 0 ? rim.get(~outer[i]) : outer[i]);
      constraints.tags[rim.get(i)] = tags[i];
    }
    return forward;
  }

  /** Replaces a range of the rim by new facets, and returns the facet that closes it. */
  private int fillSide(int[] tails, int from, int to) {
    polygon.clear();
    for (int i = from; i <= to; i++) {
      polygon.add(tails[i % tails.length]);
    }
    cavity.triangulate(polygon);
    int firstCell = cleared.size() - cavity.length() / 3;
    int closing = -1;
    for (int local = 0; local < cavity.length(); local++) {
      int facet = cleared.get(firstCell + local / 3) + local % 3;
      int mate = cavity.mate(local);
      cells.vertices[facet] = cavity.vertex(local);
      cornerOf[cavity.vertex(local)] = facet;
      constraints.tags[facet] = Constraints.FREE;
      if (mate >= 0) {
        cells.mates[facet] = cleared.get(firstCell + mate / 3) + mate % 3;
      } else if (from + ~mate < to) {
        rim.set(from + ~mate, facet);
      } else {
        closing = facet;
      }
    }
    cleared.truncate(firstCell);
    return closing;
  }

  private void link(int facet, int mate) {
    cells.mates[facet] = mate;
    cells.mates[mate] = facet;
  }
}
