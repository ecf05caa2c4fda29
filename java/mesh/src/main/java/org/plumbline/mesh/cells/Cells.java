package org.plumbline.mesh.cells;

import java.util.Arrays;
import java.util.BitSet;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.points.Signs;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.mesh.resources.Workers;
import org.plumbline.mesh.topology.FacetPairing;
import org.plumbline.mesh.topology.Simplices;

/**
 * The simplices of a triangulation in two flat arrays. A <em>cell</em> is named by the index of its
 * first corner, and a facet by the index of the corner opposite it.
 *
 * <p>During construction each hull facet carries a <em>ghost</em> cell, whose last corner is {@link
 * #GHOST}, so that every facet has a mate. A cell whose first corner is negative is unused.
 */
public abstract sealed class Cells permits Triangles, Tetrahedra {
  /** The vertex at infinity. */
  public static final int GHOST = -1;

  /** The corners and the mates with which every mesh starts. */
  private static final int[][] FIRST_TRIANGLES = firstCells(3);

  private static final int[][] FIRST_TETRAHEDRA = firstCells(4);

  public final PointSet points;
  public final Signs signs;
  public final int corners;
  public int[] vertices = new int[0];

  /** For each facet, the same facet as named by the cell on its other side. */
  public int[] mates = new int[0];

  /** The number of array entries in use. */
  public int length;

  Cells(PointSet points) {
    this.points = points;
    this.signs = points.signs;
    corners = points.axes + 1;
  }

  /** Makes room for at least {@code needed} cells, and for {@code wanted} if indices allow. */
  public final void reserve(long needed, long wanted, Workers workers) {
    int capacity = Limits.capacity(needed, wanted, corners);
    long entries = (long) corners * capacity;
    Limits.requireHeap(
        Integer.BYTES * (2 * entries + mates.length), "room for " + capacity + " simplices");
    Runnable[] copies = {
      () -> vertices = Arrays.copyOf(vertices, corners * capacity),
      () -> mates = Arrays.copyOf(mates, corners * capacity)
    };
    (workers.slices(capacity) > 1 ? workers : Workers.ALONE).share(2, i -> copies[i].run());
  }

  public final int cellOf(int facet) {
    return facet - facet % corners;
  }

  /** Adds cells at the end, and returns the first. This may replace the arrays. */
  public final int append(long added) {
    int first = length;
    if (first + corners * added > vertices.length) {
      long count = first / corners;
      reserve(count + added, count + count / 2, Workers.ALONE);
    }
    length += (int) (corners * added);
    return first;
  }

  /** Starts with one positively oriented simplex, cell 0, and the ghosts on its facets. */
  public final void start(int[] simplex) {
    int[][] first = corners == 3 ? FIRST_TRIANGLES : FIRST_TETRAHEDRA;
    length = first[0].length;
    System.arraycopy(first[1], 0, mates, 0, length);
    for (int i = 0; i < length; i++) {
      vertices[i] = first[0][i] == corners ? GHOST : simplex[first[0][i]];
    }
  }

  private static int[][] firstCells(int corners) {
    // Pairing needs a vertex that is not negative to stand for the ghost.
    int[] local = new int[corners * (corners + 1)];
    Arrays.setAll(local, i -> i < corners ? i : corners);
    for (int corner = 0; corner < corners; corner++) {
      int ghost = corners * (corner + 1);
      System.arraycopy(Simplices.facet(local, corners, corner), 0, local, ghost, corners - 1);
      if (corners == 3) {
        // An outward edge has the outside on its right, where a ghost needs it on its left.
        Simplices.flip(local, ghost);
      }
    }
    return new int[][] {local, new FacetPairing(local, corners, corners + 1).mates};
  }

  /** Ends construction: opens the hull facets, and fills ghosts and unused cells from the end. */
  public final void compact(Workers workers) {
    int count = length / corners;
    long[] words = new long[wordsUpTo(count)];
    workers.slice(0, count, (slice, from, to) -> openHull(words, wordsUpTo(from), wordsUpTo(to)));
    BitSet holes = BitSet.valueOf(words);
    int kept = count - holes.cardinality();
    for (int hole = holes.nextSetBit(0);
        0 <= hole && hole < kept;
        hole = holes.nextSetBit(hole + 1)) {
      count = holes.previousClearBit(count - 1);
      move(corners * count, corners * hole);
    }
    length = corners * kept;
    if (length < vertices.length / 2) {
      vertices = Arrays.copyOf(vertices, length);
      mates = Arrays.copyOf(mates, length);
    }
  }

  /** Whether a cell is in use, and no ghost. */
  public final boolean isReal(int cell) {
    return (vertices[cell] | vertices[cell + corners - 1]) >= 0;
  }

  /** A real cell itself, and for a ghost the one under it. */
  public final int realCellAt(int cell) {
    int last = cell + corners - 1;
    return vertices[last] == GHOST ? cellOf(mates[last]) : cell;
  }

  private static int wordsUpTo(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /**
   * Sets a bit for each cell that is not real, and opens the facets under the ghosts. Points in
   * convex position have as many of those as real cells, so a branch on each would be a coin toss.
   */
  private void openHull(long[] words, int from, int to) {
    for (int word = from; word < to; word++) {
      int first = corners * Long.SIZE * word;
      long holes = 0;
      for (int i = Math.min(Long.SIZE, (length - first) / corners) - 1; i >= 0; i--) {
        int cell = first + corners * i;
        holes = 2 * holes + ((vertices[cell] | vertices[cell + corners - 1]) >>> 31);
      }
      words[word] = holes;
      for (; holes != 0; holes &= holes - 1) {
        int cell = first + corners * Long.numberOfTrailingZeros(holes);
        if (vertices[cell] >= 0) {
          mates[mates[cell + corners - 1]] = Simplices.OPEN;
        }
      }
    }
  }

  private void move(int from, int to) {
    for (int corner = 0; corner < corners; corner++) {
      int mate = mates[from + corner];
      vertices[to + corner] = vertices[from + corner];
      mates[to + corner] = mate;
      if (mate != Simplices.OPEN) {
        mates[mate] = to + corner;
      }
    }
  }

  /**
   * Decides whether a vertex on the circumsphere of a real cell counts as inside (+1) or outside
   * (-1), by the perturbation of Devillers and Teillaud.
   *
   * <p>Each vertex is raised above the lifting paraboloid by an infinitesimal, incomparably more
   * for a lexicographically later one. Raising the new vertex puts it outside. Raising a corner
   * moves the cell's plane, at the new vertex, by that corner's barycentric coordinate. No point
   * moves in space, so no cell becomes flat.
   */
  public final int breakTie(int cell, int vertex) {
    int tried = 0;
    while (true) {
      int latest = vertex;
      int latestCorner = -1;
      for (int corner = 0; corner < corners; corner++) {
        int candidate = vertices[cell + corner];
        int isLater = (points.compare(latest, candidate) & ~(tried << (31 - corner))) >> 31;
        latest ^= (latest ^ candidate) & isLater;
        latestCorner ^= (latestCorner ^ corner) & isLater;
      }
      if (latestCorner < 0) {
        return -1;
      }
      int side = sideOfFacet(cell + latestCorner, vertex);
      if (side != 0) {
        return side;
      }
      tried |= 1 << latestCorner;
    }
  }

  /** Jump and walk: n^(1/(d+1)) samples balance the cost of sampling against that of walking. */
  public final int nearestSample(double[] position) {
    int count = length / corners;
    int samples = (int) Math.min(count, 2 * Math.pow(count, 1.0 / corners));
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < samples; i++) {
      int cell = corners * (count / samples * i);
      double distance = 0;
      for (int axis = 0; axis < position.length; axis++) {
        distance += Math.abs(points.coordinate(vertices[cell], axis) - position[axis]);
      }
      if (distance < least) {
        least = distance;
        nearest = cell;
      }
    }
    return nearest;
  }

  /** Positive if a vertex is on the same side of a facet as the facet's cell. */
  public abstract int sideOfFacet(int facet, int vertex);

  /**
   * Walks from a real cell to one that contains a position, given as coordinates from an index on.
   * Outside the hull it ends at a ghost that sees the position, or at OPEN once ghosts are gone. A
   * Delaunay triangulation has no cycle of visibility, so the walk ends. It gives up after {@code
   * steps} cells, or at a facet with no vertex in the region, and then returns a number below OPEN.
   */
  public abstract int walk(int cell, double[] position, int at, int steps, Region region);

  /** The cell in which a walk gave up, from what it returned; and the reverse. */
  public static int lastReached(int result) {
    return -2 - result;
  }
}
