package org.plumbline.planar.relate;

import org.plumbline.Predicates;

/**
 * An edge that leaves the center of a star, which is on it, in the direction from p to q. Spokes
 * are ordered counterclockwise, from just above the direction of the x axis.
 *
 * @param polygon null for an edge of a line
 */
record Spoke(double px, double py, double qx, double qy, int side, Surroundings.Parity polygon)
    implements Comparable<Spoke> {
  @Override
  public int compareTo(Spoke other) {
    if (isInUpperHalf() != other.isInUpperHalf()) {
      return isInUpperHalf() ? -1 : 1;
    }
    return qx == other.qx && qy == other.qy
        ? 0
        : -Predicates.orient2d(px, py, qx, qy, other.qx, other.qy);
  }

  private boolean isInUpperHalf() {
    return qy > py || (qy == py && qx < px);
  }
}
