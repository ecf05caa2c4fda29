package org.plumbline.jts;

import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.LineString;

/** Lines or rings on flat arrays, with every point that they have, whether it is finite or not. */
final class FlatPaths {
  final double[] xy;
  final int[] starts;
  private int firstNotFinite = -1;

  FlatPaths(List<? extends LineString> paths) {
    starts = new int[paths.size() + 1];
    for (int i = 0; i < paths.size(); i++) {
      starts[i + 1] = Math.addExact(starts[i], paths.get(i).getNumPoints());
    }
    xy = new double[Math.multiplyExact(2, starts[paths.size()])];
    for (int i = 0; i < paths.size(); i++) {
      copy(paths.get(i).getCoordinateSequence(), starts[i]);
    }
  }

  /** Tests each point on the way, which saves a pass. */
  private void copy(CoordinateSequence points, int start) {
    for (int i = 0, size = points.size(); i < size; i++) {
      double x = points.getX(i);
      double y = points.getY(i);
      xy[2 * (start + i)] = x;
      xy[2 * (start + i) + 1] = y;
      if (!(Double.isFinite(x) && Double.isFinite(y)) && firstNotFinite < 0) {
        firstNotFinite = start + i;
      }
    }
  }

  /** The first point with an X or Y that is NaN or infinite, or -1. */
  int firstNotFinite() {
    return firstNotFinite;
  }

  boolean isSame(int point, int other) {
    return xy[2 * point] == xy[2 * other] && xy[2 * point + 1] == xy[2 * other + 1];
  }
}
