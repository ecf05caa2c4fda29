package org.plumbline.planar.relate;

import org.plumbline.planar.sweep.ExactPoint;
import org.plumbline.planar.sweep.Segment;

/** A vertex or an unrounded crossing, with a box round it whose sides are input coordinates. */
record Center(ExactPoint point, double minX, double minY, double maxX, double maxY) {
  static Center vertex(double x, double y) {
    return new Center(new ExactPoint(x, y), x, y, x, y);
  }

  /** Of two segments that cross inside both. */
  static Center crossing(Segment a, Segment b) {
    return new Center(
        ExactPoint.unrounded(a, b),
        Math.max(a.px(), b.px()),
        Math.max(Math.min(a.py(), a.qy()), Math.min(b.py(), b.qy())),
        Math.min(a.qx(), b.qx()),
        Math.min(Math.max(a.py(), a.qy()), Math.max(b.py(), b.qy())));
  }

  /** The sign of its x less a value. */
  int compareX(double x) {
    return x < minX ? 1 : x > maxX ? -1 : minX == maxX ? 0 : point.compare(0, x);
  }

  int compareY(double y) {
    return y < minY ? 1 : y > maxY ? -1 : minY == maxY ? 0 : point.compare(1, y);
  }
}
