package org.plumbline.planar.overlay;

import org.plumbline.planar.graph.IntList;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Progress;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.Lattice;
import org.plumbline.planar.noding.Noder;

/**
 * Rings and lines on their way to be noded. Segment i goes from point i to the next of its ring or
 * line. A <em>group</em> is a set of rings that is filled by one rule; an operand is a union of
 * groups.
 */
public final class Linework {
  /** The group of a line. */
  public static final int NO_GROUP = -1;

  private final PointList points;
  private final IntList next;
  private final IntList groups;

  public Linework(int capacity) {
    points = new PointList(capacity);
    next = new IntList(capacity);
    groups = new IntList(capacity);
  }

  /** Adds the ring on a range of points, without the detail that is outside a window. */
  public void addRing(double[] xy, int from, int to, int group, Window window) {
    if (from == to) {
      return;
    }
    int first = points.size();
    int before = window.region(xy, to - 1);
    int here = window.region(xy, from);
    for (int point = from; point < to; point++) {
      int after = window.region(xy, point + 1 < to ? point + 1 : from);
      if (here == Window.INSIDE || before != here || after != here) {
        add(xy, point, group);
      }
      before = here;
      here = after;
    }
    if (points.size() > first) {
      next.set(points.size() - 1, first);
    }
  }

  /** Adds the line on a range of points. */
  public void addLine(double[] xy, int from, int to) {
    for (int point = from; point < to; point++) {
      add(xy, point, NO_GROUP);
    }
    if (to > from) {
      next.set(points.size() - 1, points.size() - 1);
    }
  }

  private void add(double[] xy, int point, int group) {
    points.add(xy[2 * point], xy[2 * point + 1]);
    next.add(points.size());
    groups.add(group);
  }

  public Arrangement node(Lattice lattice, boolean snaps, Progress progress) {
    return Noder.node(points.finish(), next.toArray(), lattice, snaps, progress);
  }

  int groupOf(int segment) {
    return groups.get(segment);
  }
}
