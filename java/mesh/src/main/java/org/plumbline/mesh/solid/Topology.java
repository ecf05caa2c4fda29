package org.plumbline.mesh.solid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.planar.support.Buckets;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Partition;

/**
 * How triangles are joined. A side is named by the corner at which it starts, and an edge is all
 * the sides between two vertices. A collapsed triangle has no sides, since they would cancel.
 */
public final class Topology {
  private final Faces faces;

  /** Edge after edge. */
  private final int[] sides;

  private final int[] edgeStarts;
  private final boolean isClosed;
  private final boolean isOriented;

  public Topology(Faces faces) {
    this.faces = faces;
    int[] starts = new int[faces.pointCount() + 1];
    long[] keys = sidesByLowerEnd(starts);
    sides = new int[keys.length];
    IntList edges = new IntList(keys.length / 2 + 1);
    for (int vertex = 0; vertex < faces.pointCount(); vertex++) {
      Arrays.sort(keys, starts[vertex], starts[vertex + 1]);
      for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
        sides[i] = (int) keys[i];
        if (i == starts[vertex] || keys[i] >> Integer.SIZE != keys[i - 1] >> Integer.SIZE) {
          edges.add(i);
        }
      }
    }
    edges.add(keys.length);
    edgeStarts = edges.toArray();
    boolean closed = true;
    boolean oriented = true;
    for (int edge = 0; edge < edgeCount(); edge++) {
      closed &= sideCount(edge) % 2 == 0;
      oriented &= isBalanced(edge);
    }
    isClosed = closed;
    isOriented = oriented;
  }

  /** Each key is a side's higher end, and then the side. */
  private long[] sidesByLowerEnd(int[] starts) {
    for (int side = 0; side < faces.corners.length; side++) {
      if (!faces.isCollapsed(side / 3)) {
        starts[Math.min(from(side), to(side)) + 1]++;
      }
    }
    Buckets.accumulate(starts);
    int[] free = starts.clone();
    long[] keys = new long[starts[starts.length - 1]];
    for (int side = 0; side < faces.corners.length; side++) {
      if (!faces.isCollapsed(side / 3)) {
        keys[free[Math.min(from(side), to(side))]++] =
            (long) Math.max(from(side), to(side)) << Integer.SIZE | side;
      }
    }
    return keys;
  }

  private int from(int side) {
    return faces.corners[side];
  }

  private int to(int side) {
    return faces.corners[Faces.next(side)];
  }

  public boolean isClosed() {
    return isClosed;
  }

  public boolean isOriented() {
    return isOriented;
  }

  public boolean isManifold() {
    for (int edge = 0; edge < edgeCount(); edge++) {
      if (sideCount(edge) > 2) {
        return false;
      }
    }
    return pinches().isEmpty();
  }

  public int edgeCount() {
    return edgeStarts.length - 1;
  }

  public int sideCount(int edge) {
    return edgeStarts[edge + 1] - edgeStarts[edge];
  }

  /** Whether as many sides run each way as their number allows. */
  public boolean isBalanced(int edge) {
    int surplus = 0;
    for (int i = edgeStarts[edge]; i < edgeStarts[edge + 1]; i++) {
      surplus += Integer.compare(from(sides[i]), to(sides[i]));
    }
    return Math.abs(surplus) <= 1;
  }

  /** In the direction of its first triangle. */
  public int[] endsOf(int edge) {
    int side = sides[edgeStarts[edge]];
    return new int[] {from(side), to(side)};
  }

  public int[] trianglesOf(int edge) {
    return Arrays.stream(sides, edgeStarts[edge], edgeStarts[edge + 1]).map(s -> s / 3).toArray();
  }

  /** The vertices whose triangles are not all joined by edges there, each with its triangles. */
  public Map<Integer, IntList> pinches() {
    Partition fans = new Partition(faces.corners.length);
    for (int edge = 0; edge < edgeCount(); edge++) {
      int first = sides[edgeStarts[edge]];
      for (int i = edgeStarts[edge] + 1; i < edgeStarts[edge + 1]; i++) {
        boolean isParallel = from(sides[i]) == from(first);
        fans.join(first, isParallel ? sides[i] : Faces.next(sides[i]));
        fans.join(Faces.next(first), isParallel ? Faces.next(sides[i]) : sides[i]);
      }
    }
    BitSet hasFan = new BitSet();
    BitSet isPinched = new BitSet();
    for (int corner = 0; corner < faces.corners.length; corner++) {
      if (fans.find(corner) == corner && !faces.isCollapsed(corner / 3)) {
        (hasFan.get(from(corner)) ? isPinched : hasFan).set(from(corner));
      }
    }
    Map<Integer, IntList> pinches = new TreeMap<>();
    for (int corner = 0; corner < faces.corners.length; corner++) {
      if (isPinched.get(from(corner)) && !faces.isCollapsed(corner / 3)) {
        pinches.computeIfAbsent(from(corner), vertex -> new IntList()).add(corner / 3);
      }
    }
    return pinches;
  }

  /** For each triangle, the least of those that can be reached from it across edges. */
  int[] shells() {
    Partition shells = new Partition(faces.count());
    for (int edge = 0; edge < edgeCount(); edge++) {
      for (int i = edgeStarts[edge] + 1; i < edgeStarts[edge + 1]; i++) {
        shells.join(sides[i - 1] / 3, sides[i] / 3);
      }
    }
    int[] least = new int[faces.count()];
    Arrays.setAll(least, shells::find);
    return least;
  }
}
