package org.plumbline.jts;

import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.LineString;

/** Lines or rings on flat arrays, with every point that they have, whether it is finite or not. */
final class FlatPaths {
  final double[] xy;
  final int[] starts;

  FlatPaths(List<? extends LineString> paths) {
    starts = new int[paths.size() + 1];
    for (int i = 0; i < paths.size(); i++) {
      starts[i + 1] = Math.addExact(starts[i], paths.get(i).getNumPoints());
    }
    xy = new double[Math.multiplyExact(2, starts[paths.size()])];
    for (int i = 0; i < paths.size(); i++) {
      CoordinateSequence points = paths.get(i).getCoordinateSequence();
      for (int point = 0, at = 2 * starts[i]; at < 2 * starts[i + 1]; point++) {
        xy[at++] = points.getX(point);
        xy[at++] = points.getY(point);
      }
    }
  }

  /** The first point with an X or Y that is NaN or infinite, or -1. */
  int firstNotFinite() {
    for (int i = 0; i < xy.length; i++) {
      if (!Double.isFinite(xy[i])) {
        return i / 2;
      }
    }
    return -1;
  }

  boolean isSame(int point, int other) {
    return xy[2 * point] == xy[2 * other] && xy[2 * point + 1] == xy[2 * other + 1];
  }
}
