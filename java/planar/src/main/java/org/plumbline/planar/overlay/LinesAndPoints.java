package org.plumbline.planar.overlay;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.sweep.Faces;

/**
 * The edges and vertices that a Boolean operation keeps beside its faces. Each operand is a closed
 * set, and has one bit in a <em>mask</em>. An edge or vertex is kept if the operation keeps its
 * mask and nothing that is kept covers it.
 */
public final class LinesAndPoints {
  private static final int BOTH = 3;

  private final Graph graph;
  private final Faces faces;
  private final int[] labels;
  private final int[] keptFaces;
  private final IntPredicate keeps;
  private final boolean hasContacts;

  /** For each arc, the operands whose lines go along it that way; for each edge, whose rings do. */
  private final byte[] lines;

  private final byte[] rings;

  /** How often a path comes to each vertex, or leaves it. */
  private final int[] visits;

  /** The arc of each edge that is kept. */
  private final BitSet keptArcs = new BitSet();

  /**
   * Chooses the edges.
   *
   * @param labels the mask of each face
   * @param keptFaces 1 for each face that is kept
   * @param hasContacts whether to keep where an area only touches something, or has collapsed
   */
  public LinesAndPoints(
      Subdivision subdivision,
      int[] labels,
      int[] keptFaces,
      IntPredicate keeps,
      boolean hasContacts) {
    graph = subdivision.graph();
    faces = subdivision.faces();
    this.labels = labels;
    this.keptFaces = keptFaces;
    this.keeps = keeps;
    this.hasContacts = hasContacts;
    lines = new byte[2 * graph.edgeCount()];
    rings = new byte[graph.edgeCount()];
    visits = new int[graph.vertices().count()];
    mark(subdivision);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (keeps.test(mask(edge))
          && (hasContacts || lineMask(edge) != 0)
          && (keptFaces[faces.above(edge)] | keptFaces[faces.below(edge)]) == 0) {
        // The first operand that has a line here gives the direction.
        int leader = Integer.lowestOneBit(lineMask(edge));
        keptArcs.set(2 * edge + ((lines[2 * edge] & leader) == leader ? 0 : 1));
      }
    }
  }

  private void mark(Subdivision subdivision) {
    Paths paths = subdivision.paths();
    for (int path = 0; path < paths.count(); path++) {
      int tag = subdivision.tags.get(path);
      for (int i = paths.start(path); i < paths.start(path + 1); i++) {
        int arc = paths.arc(i);
        if (tag < 0) {
          lines[arc] |= (byte) (1 << ~tag);
        } else {
          rings[arc >> 1] |= (byte) (1 << subdivision.groups.ownerOf(tag));
        }
        visits[graph.tail(arc)]++;
        visits[graph.head(arc)]++;
      }
    }
  }

  private int lineMask(int edge) {
    return lines[2 * edge] | lines[2 * edge + 1];
  }

  private int mask(int edge) {
    return lineMask(edge)
        | labels[faces.above(edge)]
        | labels[faces.below(edge)]
        | (hasContacts ? rings[edge] : 0);
  }

  /**
   * Joins the kept edges into lines. A line stops at the given vertices, and wherever more than one
   * path passes.
   *
   * @param starts gets the first point of each line, and last the number of points
   * @return the coordinates
   */
  public double[] lines(BitSet stops, IntList starts) {
    int[] onward = new int[visits.length];
    BitSet passed = new BitSet();
    for (int arc = keptArcs.nextSetBit(0); arc >= 0; arc = keptArcs.nextSetBit(arc + 1)) {
      onward[graph.tail(arc)] = arc + 1;
    }
    for (int arc = keptArcs.nextSetBit(0); arc >= 0; arc = keptArcs.nextSetBit(arc + 1)) {
      int vertex = graph.head(arc);
      passed.set(vertex, visits[vertex] == 2 && onward[vertex] != 0 && !stops.get(vertex));
    }
    PointList points = new PointList(8);
    for (int arc = keptArcs.nextSetBit(0); arc >= 0; arc = keptArcs.nextSetBit(arc + 1)) {
      if (!passed.get(graph.tail(arc))) {
        starts.add(points.size());
        add(points, graph.tail(arc));
        int vertex = graph.head(arc);
        for (; passed.get(vertex); vertex = graph.head(onward[vertex] - 1)) {
          add(points, vertex);
        }
        add(points, vertex);
      }
    }
    starts.add(points.size());
    return points.finish();
  }

  /** The coordinates of the kept vertices, given those that are points of each operand. */
  public double[] points(BitSet first, BitSet second) {
    int[] masks = faces.around(graph, labels);
    int[] covered = faces.around(graph, keptFaces);
    byte[] lineMasks = new byte[masks.length];
    for (int arc = 0; arc < lines.length; arc++) {
      masks[graph.tail(arc)] |= mask(arc >> 1);
      lineMasks[graph.tail(arc)] |= (byte) lineMask(arc >> 1);
      covered[graph.tail(arc)] |= keptArcs.get(arc) || keptArcs.get(arc ^ 1) ? 1 : 0;
    }
    PointList points = new PointList(8);
    for (int vertex = 0; vertex < masks.length; vertex++) {
      int given = (first.get(vertex) ? 1 : 0) | (second.get(vertex) ? 2 : 0);
      if (covered[vertex] == 0
          && keeps.test(masks[vertex] | given)
          && (hasContacts || given != 0 || lineMasks[vertex] == BOTH)) {
        add(points, vertex);
      }
    }
    return points.finish();
  }

  private void add(PointList points, int vertex) {
    points.add(graph.vertices().x(vertex), graph.vertices().y(vertex));
  }
}
