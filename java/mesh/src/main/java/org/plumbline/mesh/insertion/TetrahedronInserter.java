package org.plumbline.mesh.insertion;

import java.util.Arrays;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.topology.Limits;
import org.plumbline.mesh.topology.Simplices;

/**
 * Insertion in space. New cells find each other through a small table indexed by the ends of the
 * boundary's edges, as in Marot, Pellerin and Remacle, "One machine, one minute, three billion
 * tetrahedra".
 */
public final class TetrahedronInserter extends Inserter {
  private static final int LABEL_BITS = 6;

  /** A sphere of triangles on n vertices has 2n - 4 of them. */
  private static final int MOST_FACETS_IN_TABLE = 2 * (1 << LABEL_BITS) - 4;

  /** The multiplier of Fibonacci hashing: 2^64 over the golden ratio. */
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final Tetrahedra cells;

  /**
   * For each vertex (plus one, for the ghost), {@code firstLabel} plus its label in this cavity.
   */
  private final int[] labels;

  /** Entries of {@code labels} below this are left from earlier cavities. */
  private int firstLabel = 1;

  private int labelCount;

  /** For each directed edge between labels, the new facet that holds it. */
  private final int[] edges = new int[1 << (2 * LABEL_BITS)];

  private int[] waiting = new int[0];

  /** Null until the first tie, so that points in general position pay nothing for it. */
  private SharedSpheres spheres;

  public TetrahedronInserter(Tetrahedra cells) {
    super(cells);
    this.cells = cells;
    labels = new int[cells.points.vertexCount() + 1];
  }

  /** Uniformly random points have 6.77 tetrahedra each, and grids have 6. */
  @Override
  long expectedCells(int vertexCount) {
    return 7L * vertexCount;
  }

  @Override
  int carve(int start, int vertex) {
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    double[] xyz = cells.points.coordinates;
    double x = xyz[3 * vertex];
    double y = xyz[3 * vertex + 1];
    double z = xyz[3 * vertex + 2];
    int freed = unusedCount;
    if (freed == unused.length) {
      growLists();
    }
    unused[freed++] = start;
    vertices[start] = -1;
    System.arraycopy(mates, start, queue, 0, 4);
    int tail = 4;
    int boundary = 0;
    for (int head = 0; head < tail; head++) {
      int facet = queue[head];
      int cell = facet & ~3;
      int firstVertex = vertices[cell];
      if (firstVertex < 0) {
        continue;
      }
      if (tail + freed + 3 > queue.length) {
        growLists();
      }
      int side =
          vertices[cell + 3] == Cells.GHOST
              ? sideOfGhost(cell, vertex, x, y, z)
              : sideOfSphere(cell, vertex, x, y, z);
      int inside = -side >>> 31;
      vertices[cell] = firstVertex | -inside;
      queue[boundary] = facet;
      boundary += 1 - inside;
      queue[tail] = mates[facet ^ 1];
      queue[tail + 1] = mates[facet ^ 2];
      queue[tail + 2] = mates[facet ^ 3];
      tail += 3 * inside;
      unused[freed] = cell;
      freed += inside;
    }
    unusedCount = freed;
    return boundary;
  }

  private int sideOfSphere(int cell, int vertex, double x, double y, double z) {
    int side = spheres == null ? SharedSpheres.UNKNOWN : spheres.recall(cell, vertex);
    if (side == SharedSpheres.UNKNOWN) {
      side = insphere(cell, x, y, z);
      if (side == 0 && spheres == null) {
        spheres = new SharedSpheres(cells);
      }
      if (spheres != null) {
        spheres.remember(cell, vertex, side);
      }
    }
    return side != 0 ? side : cells.breakTie(cell, vertex);
  }

  private int insphere(int cell, double x, double y, double z) {
    double[] xyz = cells.points.coordinates;
    int a = 3 * cells.vertices[cell];
    int b = 3 * cells.vertices[cell + 1];
    int c = 3 * cells.vertices[cell + 2];
    int d = 3 * cells.vertices[cell + 3];
    return cells.signs.insphere(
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
  }

  /**
   * A ghost's sphere is the open half-space beyond its facet, with the facet's circumcircle. That
   * circle is where the sphere of the real cell behind the facet meets the plane.
   */
  private int sideOfGhost(int cell, int vertex, double x, double y, double z) {
    int side = cells.sideOfFacet(cell + 3, vertex);
    if (side != 0) {
      return side;
    }
    int behind = cells.mates[cell + 3] & ~3;
    return cells.vertices[behind] < 0 ? 1 : sideOfSphere(behind, vertex, x, y, z);
  }

  @Override
  void fill(int vertex, int facets) {
    if (spheres != null) {
      spheres.inherit(vertex, queue, facets, unused, unusedCount);
    }
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    for (int i = 0; i < facets; i++) {
      int outer = queue[i];
      int cell = unused[unusedCount + i];
      vertices[cell] = vertex;
      vertices[cell + 1] = vertices[Tetrahedra.second(outer)];
      vertices[cell + 2] = vertices[Tetrahedra.first(outer)];
      vertices[cell + 3] = vertices[Tetrahedra.third(outer)];
      mates[cell] = outer;
      mates[outer] = cell;
    }
    if (facets <= MOST_FACETS_IN_TABLE) {
      linkThroughTable(facets);
    } else {
      linkThroughHash(facets);
    }
  }

  private void linkThroughTable(int facets) {
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    startLabels();
    for (int i = 0; i < facets; i++) {
      int cell = unused[unusedCount + i];
      int a = label(vertices[cell + 1]);
      int b = label(vertices[cell + 2]);
      int c = label(vertices[cell + 3]);
      edges[b << LABEL_BITS | c] = cell + 1;
      edges[c << LABEL_BITS | a] = cell + 2;
      edges[a << LABEL_BITS | b] = cell + 3;
      // Each two adjacent labels in this word index the reverse of one of those edges.
      queue[i] = ((a << LABEL_BITS | c) << LABEL_BITS | b) << LABEL_BITS | a;
    }
    int mask = edges.length - 1;
    for (int i = 0; i < facets; i++) {
      int cell = unused[unusedCount + i];
      int reversed = queue[i];
      mates[cell + 1] = edges[reversed >> LABEL_BITS & mask];
      mates[cell + 2] = edges[reversed >> (2 * LABEL_BITS) & mask];
      mates[cell + 3] = edges[reversed & mask];
    }
  }

  /** For a large cavity: each new facet waits in a hash table for the other one on its edge. */
  private void linkThroughHash(int facets) {
    int size = Limits.capacity(4L * facets, 0, 1);
    if (waiting.length < size) {
      waiting = new int[Limits.capacity(size, 2L * size, 1)];
    }
    Arrays.fill(waiting, 0, size, Simplices.OPEN);
    for (int i = 0; i < 3 * facets; i++) {
      int facet = unused[unusedCount + i / 3] + 1 + i % 3;
      long edge = boundaryEdge(facet);
      int slot = (int) ((((edge * GOLDEN_RATIO) >>> 32) * size) >>> 32);
      while (waiting[slot] != Simplices.OPEN && boundaryEdge(waiting[slot]) != edge) {
        slot = slot + 1 == size ? 0 : slot + 1;
      }
      if (waiting[slot] == Simplices.OPEN) {
        waiting[slot] = facet;
      } else {
        cells.mates[facet] = waiting[slot];
        cells.mates[waiting[slot]] = facet;
      }
    }
  }

  /** The two vertices of a new facet other than the inserted one, whatever their order. */
  private long boundaryEdge(int facet) {
    int cell = facet & ~3;
    int a = cells.vertices[facet == cell + 1 ? cell + 2 : cell + 1];
    int b = cells.vertices[facet == cell + 3 ? cell + 2 : cell + 3];
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  private void startLabels() {
    firstLabel += labelCount;
    labelCount = 0;
    if (firstLabel > Integer.MAX_VALUE - (1 << LABEL_BITS)) {
      Arrays.fill(labels, 0);
      firstLabel = 1;
    }
  }

  /** Numbers the boundary's vertices from 0 as they come, without a branch. */
  private int label(int vertex) {
    int known = labels[vertex + 1] - firstLabel;
    int isNew = known >> 31;
    int label = known ^ ((known ^ labelCount) & isNew);
    labelCount -= isNew;
    labels[vertex + 1] = firstLabel + label;
    return label;
  }
}
