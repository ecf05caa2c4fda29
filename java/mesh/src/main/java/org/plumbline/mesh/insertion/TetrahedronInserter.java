package org.plumbline.mesh.insertion;

import java.util.Arrays;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.mesh.resources.Workers;

/**
 * Insertion in space. New cells find each other through a small table indexed by the ends of the
 * boundary's edges, as in Marot, Pellerin and Remacle, "One machine, one minute, three billion
 * tetrahedra".
 *
 * <p>Whether a cell is in conflict is a coin toss to the branch predictor, so the search writes
 * both outcomes and advances its counters by arithmetic. The tests of successive cells then overlap
 * in the processor.
 */
final class TetrahedronInserter extends Inserter {
  private static final int LABEL_BITS = 6;

  /** Rounding could send a guess round in circles. Nearly all others take fewer steps. */
  private static final int GUESS_STEPS = 12;

  /** Keeps the slots that two threads write out of one cache line. */
  private static final int SLOT_SPACING = 128;

  private final Tetrahedra cells;

  /**
   * For each vertex of the cavity, a small number that no other has: that of the last cell that was
   * entered opposite it. The parts share this, and each has a slot for the ghost.
   */
  private final byte[] labels;

  private final int ghostSlot;

  /** A cell's label, less its place in {@code unused}. */
  private int labelOffset;

  private boolean fitsTable;

  /** For each directed edge between labels, the new facet that holds it. */
  private final int[] edges = new int[1 << (2 * LABEL_BITS)];

  private final EdgeHash hash;

  /** Facets waiting to be tested. The front, already read, collects the cavity's boundary. */
  private int[] queue = new int[256];

  /** A stack of cells to use again; the cavity's are pushed on it. */
  private int[] unused = new int[256];

  private int unusedCount;

  /** Null until the first tie, so that points in general position pay nothing for it. */
  private SharedSpheres spheres;

  TetrahedronInserter(Tetrahedra cells) {
    this(
        cells,
        Region.ALL,
        new byte[cells.points.vertexCount() + SLOT_SPACING * (Workers.MOST + 2)],
        0);
  }

  private TetrahedronInserter(Tetrahedra cells, Region region, byte[] labels, int number) {
    super(cells, region);
    this.cells = cells;
    this.labels = labels;
    ghostSlot = cells.points.vertexCount() + SLOT_SPACING * (number + 1);
    hash = new EdgeHash(cells);
  }

  @Override
  Inserter forPart(int number, Region part) {
    TetrahedronInserter inserter = new TetrahedronInserter(cells, part, labels, number);
    inserter.spheres = spheres == null ? null : spheres.fork();
    return inserter;
  }

  /** Uniformly random points have 6.77 tetrahedra each, and grids have 6. */
  @Override
  int cellsPerVertex() {
    return 7;
  }

  @Override
  int join(int cell, int vertex) {
    int count = unusedCount;
    int facets = carve(cell, vertex);
    if (isPart && (facets == TRESPASS || facets - unusedCount > pool.count())) {
      wasted = unusedCount - count;
      restore(count);
      return NO_CELL;
    }
    while (unusedCount < facets) {
      unused[unusedCount++] = newCell();
    }
    unusedCount -= facets;
    fill(vertex, facets);
    return unused[unusedCount];
  }

  @Override
  void release(CellPool other) {
    super.release(other);
    while (unusedCount > 0) {
      other.add(unused[--unusedCount], 1);
    }
  }

  @Override
  boolean isInConflict(int cell, int vertex) {
    boolean isGhost = cells.vertices[cell + 3] == Cells.GHOST;
    return (isGhost ? sideOfGhost(cell, vertex) : sideOfSphere(cell, vertex)) > 0;
  }

  /** Walks round the apex, which is the first corner of every cell of the cone. */
  @Override
  int guess(int vertex) {
    int[] vertices = cells.vertices;
    double[] xyz = cells.points.coordinates;
    int cell = unused[unusedCount];
    int apex = 3 * vertices[cell];
    double x = xyz[apex];
    double y = xyz[apex + 1];
    double z = xyz[apex + 2];
    double dx = xyz[3 * vertex] - x;
    double dy = xyz[3 * vertex + 1] - y;
    double dz = xyz[3 * vertex + 2] - z;
    for (int step = 0; step < GUESS_STEPS && vertices[cell + 3] != Cells.GHOST; step++) {
      int a = 3 * vertices[cell + 1];
      int b = 3 * vertices[cell + 2];
      int c = 3 * vertices[cell + 3];
      double ax = xyz[a] - x;
      double ay = xyz[a + 1] - y;
      double az = xyz[a + 2] - z;
      double bx = xyz[b] - x;
      double by = xyz[b + 1] - y;
      double bz = xyz[b + 2] - z;
      double cx = xyz[c] - x;
      double cy = xyz[c + 1] - y;
      double cz = xyz[c + 2] - z;
      int first = turnsLeft(dx, dy, dz, cx, cy, cz, bx, by, bz);
      int second = turnsLeft(dx, dy, dz, ax, ay, az, cx, cy, cz);
      int third = turnsLeft(dx, dy, dz, bx, by, bz, ax, ay, az);
      if ((first | second | third) == 0) {
        break;
      }
      cell = cells.mates[cell + 3 - first - (first | second)] & ~3;
    }
    return cell;
  }

  /** 1 if the rounded triple product is positive, and else 0, without a branch. */
  private static int turnsLeft(
      double ux,
      double uy,
      double uz,
      double vx,
      double vy,
      double vz,
      double wx,
      double wy,
      double wz) {
    double product = (uy * vz - uz * vy) * wx + (uz * vx - ux * vz) * wy + (ux * vy - uy * vx) * wz;
    return (int) (Double.doubleToRawLongBits(0.0 - product) >>> 63);
  }

  /** Makes room in both lists, which have one length. */
  private void growLists() {
    int length = Limits.capacity(queue.length + 8L, 2L * queue.length, 1);
    queue = Arrays.copyOf(queue, length);
    unused = Arrays.copyOf(unused, length);
  }

  /**
   * Searches in waves, so that no test waits for another, nor for memory that {@link #spread} has
   * not asked for. The cells of the cavity are marked by the complement of their first vertex, and
   * pushed on {@code unused}. Returns how many facets, named from outside, start {@code queue}.
   */
  private int carve(int start, int vertex) {
    int[] vertices = cells.vertices;
    if (unusedCount + 5 > unused.length) {
      growLists();
    }
    for (int corner = 0; corner < 4; corner++) {
      labels[slot(vertices[start + corner])] = (byte) corner;
      queue[corner] = cells.mates[start + corner];
    }
    labelOffset = 3 - unusedCount;
    unused[unusedCount++] = start;
    vertices[start] = ~vertices[start];
    int boundary = 0;
    for (int tail = 4; boundary < tail; ) {
      int wave = unusedCount;
      boundary = test(boundary, tail, vertex);
      if (boundary == TRESPASS) {
        return TRESPASS;
      }
      tail = spread(wave, boundary);
    }
    fitsTable = labelOffset + unusedCount <= 1 << LABEL_BITS;
    return boundary;
  }

  /**
   * Tests the cells behind some queued facets. The facets of those in conflict go on {@code
   * unused}, and the others close up, to end at the index that is returned.
   */
  private int test(int from, int to, int vertex) {
    int[] vertices = cells.vertices;
    double[] xyz = cells.points.coordinates;
    double x = xyz[3 * vertex];
    double y = xyz[3 * vertex + 1];
    double z = xyz[3 * vertex + 2];
    int[] queue = this.queue;
    int[] unused = this.unused;
    boolean hasTies = spheres != null;
    int freed = unusedCount;
    int boundary = from;
    for (int i = from; i < to; i++) {
      int facet = queue[i];
      int cell = facet & ~3;
      int firstVertex = vertices[cell];
      if (firstVertex < 0) {
        continue;
      }
      // The usual case is written out, since the JIT would find a method for it too large to
      // inline.
      int a = 3 * firstVertex;
      int b = 3 * vertices[cell + 1];
      int c = 3 * vertices[cell + 2];
      int d = 3 * vertices[cell + 3];
      int side =
          d < 0 || hasTies
              ? 0
              : cells.signs.insphere(
                  xyz[a],
                  xyz[a + 1],
                  xyz[a + 2],
                  xyz[b],
                  xyz[b + 1],
                  xyz[b + 2],
                  xyz[c],
                  xyz[c + 1],
                  xyz[c + 2],
                  xyz[d],
                  xyz[d + 1],
                  xyz[d + 2],
                  x,
                  y,
                  z);
      if (side == 0) {
        side = d < 0 ? sideOfGhost(cell, vertex) : sideOfSphere(cell, vertex);
      }
      int inside = -side >>> 31;
      if (isPart && !region.has(vertices[facet]) && vertices[facet] != Cells.GHOST && inside == 1) {
        boundary = TRESPASS;
        break;
      }
      vertices[cell] = firstVertex ^ -inside;
      queue[boundary] = facet;
      boundary += 1 - inside;
      unused[freed] = facet;
      freed += inside;
    }
    unusedCount = freed;
    return boundary;
  }

  /** Labels the cells that a wave found, queues their unmarked neighbors, and returns the end. */
  private int spread(int wave, int boundary) {
    while (boundary + unusedCount + 4 * (unusedCount - wave) > queue.length) {
      growLists();
    }
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    int[] queue = this.queue;
    int[] unused = this.unused;
    int tail = boundary;
    for (int i = wave, end = unusedCount; i < end; i++) {
      int entry = unused[i];
      unused[i] = entry & ~3;
      int mark = ((entry & 3) - 1) >> 31;
      labels[slot(vertices[entry] ^ mark)] = (byte) (labelOffset + i);
      int first = mates[entry ^ 1];
      int second = mates[entry ^ 2];
      int third = mates[entry ^ 3];
      queue[tail] = first;
      tail += ~vertices[first & ~3] >>> 31;
      queue[tail] = second;
      tail += ~vertices[second & ~3] >>> 31;
      queue[tail] = third;
      tail += ~vertices[third & ~3] >>> 31;
    }
    return tail;
  }

  /** Undoes {@link #carve}, before which {@code unused} had this many cells. */
  private void restore(int count) {
    while (unusedCount > count) {
      int cell = unused[--unusedCount] & ~3;
      cells.vertices[cell] = ~cells.vertices[cell];
    }
  }

  private int sideOfSphere(int cell, int vertex) {
    int side = spheres == null ? SharedSpheres.UNKNOWN : spheres.recall(cell, vertex);
    if (side == SharedSpheres.UNKNOWN) {
      side = cells.points.sideOfSphere(cells.vertices, cell, vertex);
      if (side == 0 && spheres == null && !isPart) {
        spheres = new SharedSpheres(cells);
      }
      if (spheres != null) {
        spheres.remember(cell, vertex, side);
      }
    }
    return side != 0 ? side : cells.breakTie(cell, vertex);
  }

  /**
   * A ghost's sphere is the open half-space beyond its facet, with the facet's circumcircle. That
   * circle is where the sphere of the real cell behind the facet meets the plane.
   */
  private int sideOfGhost(int cell, int vertex) {
    int side = cells.sideOfFacet(cell + 3, vertex);
    if (side != 0) {
      return side;
    }
    int behind = cells.mates[cell + 3] & ~3;
    return cells.vertices[behind] < 0 ? 1 : sideOfSphere(behind, vertex);
  }

  /** Joins a vertex to the boundary, in the cells from {@code unused[unusedCount]} on. */
  private void fill(int vertex, int facets) {
    if (spheres != null) {
      spheres.inherit(vertex, queue, facets, unused, unusedCount);
    }
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    for (int i = 0; i < facets; i++) {
      int outer = queue[i];
      int cell = unused[unusedCount + i];
      int a = vertices[outer ^ 2];
      int b = vertices[outer ^ 1];
      int c = vertices[outer ^ 3];
      int slotOfC = c;
      if ((a | b | c) < 0) {
        // Turn the facet, so that the ghost is last.
        int first = c == Cells.GHOST ? a : a == Cells.GHOST ? b : c;
        b = c == Cells.GHOST ? b : a == Cells.GHOST ? c : a;
        a = first;
        c = Cells.GHOST;
        slotOfC = ghostSlot;
      }
      vertices[cell] = vertex;
      vertices[cell + 1] = a;
      vertices[cell + 2] = b;
      vertices[cell + 3] = c;
      mates[cell] = outer;
      mates[outer] = cell;
      queue[i] = enterEdges(cell, labels[a], labels[b], labels[slotOfC]);
    }
    if (fitsTable) {
      linkThroughTable(facets);
    } else {
      hash.link(unused, unusedCount, facets);
    }
  }

  /** Each two adjacent labels in the result index the reverse of one of the cell's edges. */
  private int enterEdges(int cell, int a, int b, int c) {
    int mask = edges.length - 1;
    edges[(b << LABEL_BITS | c) & mask] = cell + 1;
    edges[(c << LABEL_BITS | a) & mask] = cell + 2;
    edges[(a << LABEL_BITS | b) & mask] = cell + 3;
    return ((a << LABEL_BITS | c) << LABEL_BITS | b) << LABEL_BITS | a;
  }

  private void linkThroughTable(int facets) {
    int[] mates = cells.mates;
    int mask = edges.length - 1;
    for (int i = 0; i < facets; i++) {
      int cell = unused[unusedCount + i];
      int reversed = queue[i];
      mates[cell + 1] = edges[reversed >> LABEL_BITS & mask];
      mates[cell + 2] = edges[reversed >> (2 * LABEL_BITS) & mask];
      mates[cell + 3] = edges[reversed & mask];
    }
  }

  private int slot(int vertex) {
    return vertex == Cells.GHOST ? ghostSlot : vertex;
  }
}
