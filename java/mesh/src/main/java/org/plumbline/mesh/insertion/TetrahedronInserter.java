package org.plumbline.mesh.insertion;

import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Range;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.topology.Workers;

/**
 * Insertion in space. New cells find each other through a small table indexed by the ends of the
 * boundary's edges, as in Marot, Pellerin and Remacle, "One machine, one minute, three billion
 * tetrahedra".
 */
final class TetrahedronInserter extends Inserter {
  private static final int LABEL_BITS = 6;

  /** Keeps the slots that two threads write out of one cache line. */
  private static final int SLOT_SPACING = 128;

  private final Tetrahedra cells;

  /**
   * For each vertex of the cavity, a small number that no other has: that of the last cell that was
   * entered opposite it. The parts share this, and each has two slots of its own.
   */
  private final byte[] labels;

  private final int ghostSlot;

  /** Takes the label of a vertex that is not known to be in the cavity. */
  private final int wasteSlot;

  private int labelCount;

  /** For each directed edge between labels, the new facet that holds it. */
  private final int[] edges = new int[1 << (2 * LABEL_BITS)];

  private final EdgeHash hash;

  /** Null until the first tie, so that points in general position pay nothing for it. */
  private SharedSpheres spheres;

  TetrahedronInserter(Tetrahedra cells) {
    this(
        cells,
        Range.ALL,
        new byte[cells.points.vertexCount() + SLOT_SPACING * (Workers.MOST + 2)],
        0);
  }

  private TetrahedronInserter(Tetrahedra cells, Range range, byte[] labels, int number) {
    super(cells, range);
    this.cells = cells;
    this.labels = labels;
    ghostSlot = cells.points.vertexCount() + SLOT_SPACING * (number + 1);
    wasteSlot = ghostSlot + 1;
    hash = new EdgeHash(cells);
  }

  @Override
  Inserter forPart(int number, Range part) {
    TetrahedronInserter inserter = new TetrahedronInserter(cells, part, labels, number);
    inserter.spheres = spheres == null ? null : spheres.fork();
    return inserter;
  }

  /** Uniformly random points have 6.77 tetrahedra each, and grids have 6. */
  @Override
  int cellsPerVertex() {
    return 7;
  }

  /** The cells of the cavity are marked by the complement of their first vertex. */
  @Override
  int carve(int start, int vertex) {
    int[] vertices = cells.vertices;
    int[] mates = cells.mates;
    double[] xyz = cells.points.coordinates;
    double x = xyz[3 * vertex];
    double y = xyz[3 * vertex + 1];
    double z = xyz[3 * vertex + 2];
    if (unusedCount == unused.length) {
      growLists();
    }
    for (int corner = 0; corner < 4; corner++) {
      labels[slot(vertices[start + corner])] = (byte) corner;
      queue[corner] = mates[start + corner];
    }
    int firstLabel = 3 - unusedCount;
    int freed = unusedCount;
    unused[freed++] = start;
    vertices[start] = ~vertices[start];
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
      int apex = vertices[facet];
      int side =
          vertices[cell + 3] == Cells.GHOST
              ? sideOfGhost(cell, vertex, x, y, z)
              : sideOfSphere(cell, vertex, x, y, z);
      int inside = -side >>> 31;
      if (!range.has(apex)) {
        if (apex != Cells.GHOST && inside == 1) {
          unusedCount = freed;
          return OUT_OF_RANGE;
        }
        apex = ghostSlot;
      }
      labels[wasteSlot ^ ((wasteSlot ^ apex) & -inside)] = (byte) (firstLabel + freed);
      vertices[cell] = firstVertex ^ -inside;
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
    labelCount = firstLabel + freed;
    return boundary;
  }

  @Override
  void restore(int count) {
    while (unusedCount > count) {
      int cell = unused[--unusedCount];
      cells.vertices[cell] = ~cells.vertices[cell];
    }
  }

  private int sideOfSphere(int cell, int vertex, double x, double y, double z) {
    int side = spheres == null ? SharedSpheres.UNKNOWN : spheres.recall(cell, vertex);
    if (side == SharedSpheres.UNKNOWN) {
      side = insphere(cell, x, y, z);
      if (side == 0 && spheres == null && range.equals(Range.ALL)) {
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
    if (labelCount <= 1 << LABEL_BITS) {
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
