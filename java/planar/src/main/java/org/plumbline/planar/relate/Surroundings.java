package org.plumbline.planar.relate;

import static org.plumbline.planar.relate.Cells.EXTERIOR;
import static org.plumbline.planar.relate.Cells.INTERIOR;

import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.planar.index.EdgeIndex;

/**
 * What one shape has at the center of a star. The search counts crossings of a ray as {@link
 * Operand#locateInArea} does, without the edges through the center, and so finds which polygons
 * cover the sector just above the direction of the x axis. Each spoke then changes one of them.
 */
final class Surroundings {
  private final int side;
  private final Center center;
  private final List<Spoke> spokes;

  /** The number of polygons that cover the present sector. */
  private int depth;

  private boolean hasGap;
  private boolean isOnRing;
  private boolean isOnLineOrPoint;
  private int lineEnds;
  private int polygon = -1;
  private Parity parity;

  /** Whether one polygon covers the present sector. */
  static final class Parity {
    private boolean isOdd;
  }

  Surroundings(int side, Center center, List<Spoke> spokes) {
    this.side = side;
    this.center = center;
    this.spokes = spokes;
  }

  /** Adds the spokes of a shape, and returns the number of steps. */
  int search(Operand shape) {
    EdgeIndex index = shape.index();
    double[] xy = index.xy();
    int steps = 0;
    for (int node = 0; node < index.size(); steps++) {
      int path = index.path(node);
      if (!index.meets(node, center.minX(), center.minY(), Double.MAX_VALUE, center.maxY())) {
        node = index.after(node);
      } else if (index.minX(node) > center.maxX()) {
        if (path != EdgeIndex.SEVERAL
            && shape.isRing(path)
            && center.compareY(xy[2 * index.first(node) + 1]) < 0
                != center.compareY(xy[2 * index.last(node) + 1]) < 0) {
          cross(parityOf(shape, path));
        }
        node = index.after(node);
      } else {
        if (index.isLeaf(node)) {
          searchRun(shape, path, index.first(node), index.last(node));
        }
        node++;
      }
    }
    hasGap = depth == 0;
    return steps + spokes.size();
  }

  private void searchRun(Operand shape, int path, int first, int last) {
    double[] xy = shape.index().xy();
    int overQ = center.compareY(xy[2 * first + 1]);
    for (int edge = first; edge < last; edge++) {
      int overP = overQ;
      overQ = center.compareY(xy[2 * edge + 3]);
      if (overP * overQ > 0) {
        continue;
      }
      int pastP = center.compareX(xy[2 * edge]);
      int pastQ = center.compareX(xy[2 * edge + 2]);
      boolean isAtP = overP == 0 && pastP == 0;
      boolean isAtQ = overQ == 0 && pastQ == 0;
      // Positive if the center has the greater x at its height, and 0 if it is on the edge.
      int past;
      if (pastP * pastQ > 0) {
        past = pastP;
      } else if (isAtP || isAtQ || overP == overQ) {
        past = 0;
      } else {
        past = center.point().side(Edges.segment(xy, edge)) * (isRising(xy, edge) ? -1 : 1);
      }
      if (past == 0) {
        addEdge(shape, path, edge, isAtP, isAtQ);
      } else if (past < 0 && overP < 0 != overQ < 0 && shape.isRing(path)) {
        cross(parityOf(shape, path));
      }
    }
  }

  /** Whether an edge that is not level rises from its lesser end, by x and then y. */
  private static boolean isRising(double[] xy, int edge) {
    return xy[2 * edge] == xy[2 * edge + 2]
        || xy[2 * edge] < xy[2 * edge + 2] == xy[2 * edge + 1] < xy[2 * edge + 3];
  }

  private void addEdge(Operand shape, int path, int edge, boolean isAtP, boolean isAtQ) {
    EdgeIndex index = shape.index();
    double[] xy = index.xy();
    Parity owner = shape.isRing(path) ? parityOf(shape, path) : null;
    isOnRing |= owner != null;
    isOnLineOrPoint |= owner == null;
    if (shape.isLine(path)) {
      lineEnds += isAtP && edge == index.start(path) ? 1 : 0;
      lineEnds += isAtQ && edge + 2 == index.start(path + 1) ? 1 : 0;
    }
    int at = 2 * edge;
    if (!isAtQ) {
      spokes.add(new Spoke(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], side, owner));
    }
    if (!isAtP) {
      spokes.add(new Spoke(xy[at + 2], xy[at + 3], xy[at], xy[at + 1], side, owner));
    }
  }

  /** The index has the rings of a polygon together. */
  private Parity parityOf(Operand shape, int ring) {
    if (shape.polygonOf(ring) != polygon) {
      polygon = shape.polygonOf(ring);
      parity = new Parity();
    }
    return parity;
  }

  void cross(Parity crossed) {
    crossed.isOdd = !crossed.isOdd;
    depth += crossed.isOdd ? 1 : -1;
  }

  /** The location of the present sector, which counts as seen. */
  int sector() {
    hasGap |= depth == 0;
    return depth > 0 ? INTERIOR : EXTERIOR;
  }

  boolean isOnPath() {
    return isOnRing || isOnLineOrPoint;
  }

  /** That of the center, once all sectors have been seen. */
  int location(IntPredicate rule) {
    return Cells.location(!hasGap, isOnRing, lineEnds > 0 && rule.test(lineEnds), isOnLineOrPoint);
  }
}
