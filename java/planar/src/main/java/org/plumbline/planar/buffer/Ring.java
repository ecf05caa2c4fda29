package org.plumbline.planar.buffer;

import java.util.Arrays;
import org.plumbline.planar.graph.PointList;

/** Gathers the vertices of a ring or a line, without repeating one at once. */
final class Ring {
  private final PointList points;

  Ring(int capacity) {
    points = new PointList(capacity);
  }

  void add(double x, double y) {
    if (!points.endsWith(x, y)) {
      points.add(x + 0.0, y + 0.0);
    }
  }

  double[] finish() {
    return points.finish();
  }

  /** A range of points, without repeats. */
  static double[] of(double[] xy, int from, int to) {
    Ring ring = new Ring(to - from);
    for (int point = from; point < to; point++) {
      ring.add(xy[2 * point], xy[2 * point + 1]);
    }
    return ring.finish();
  }

  static double[] reversed(double[] xy) {
    double[] back = new double[xy.length];
    for (int i = 0; i < xy.length; i += 2) {
      back[i] = xy[xy.length - 2 - i];
      back[i + 1] = xy[xy.length - 1 - i];
    }
    return back;
  }

  static boolean isClosed(double[] xy) {
    return xy.length > 2 && xy[0] == xy[xy.length - 2] && xy[1] == xy[xy.length - 1];
  }

  /** The ring that goes along a line and back. */
  static double[] thereAndBack(double[] line) {
    double[] ring = Arrays.copyOf(line, 2 * line.length - 4);
    System.arraycopy(reversed(line), 2, ring, line.length, line.length - 4);
    return ring;
  }

  /** The same ring from the start that makes it least, which takes linear time. */
  static double[] fromLeast(double[] ring) {
    int length = ring.length;
    int a = 0;
    int b = 2;
    for (int same = 0; same < length && b < length; ) {
      int order = Double.compare(ring[(a + same) % length], ring[(b + same) % length]);
      if (order == 0) {
        same++;
      } else {
        // No start within the part that matched can be the least.
        int skipped = same / 2 * 2 + 2;
        if (order < 0) {
          b += skipped;
        } else {
          a = Math.max(a + skipped, b);
          b = a + 2;
        }
        same = 0;
      }
    }
    double[] turned = Arrays.copyOfRange(ring, a, a + length);
    System.arraycopy(ring, 0, turned, length - a, a);
    return turned;
  }

  /** The width (0) or the height (1) of some points. */
  static double extent(double[] xy, int axis) {
    double least = xy[axis];
    double greatest = least;
    for (int i = axis; i < xy.length; i += 2) {
      least = Math.min(least, xy[i]);
      greatest = Math.max(greatest, xy[i]);
    }
    return greatest - least;
  }
}
