package org.plumbline.planar.overlay;

import org.plumbline.planar.noding.Lattice;

/**
 * A box outside which the result is known to be empty. It divides the plane into nine convex
 * regions. A run of vertices in one outer region can be cut short without changing any winding
 * number in the box, so a small operand costs little more than reading the large one.
 */
public record Window(double minX, double minY, double maxX, double maxY) {
  public static final Window EVERYTHING =
      new Window(-Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);

  static final int INSIDE = 0;

  /** The box of some points, with room for their cells. */
  public static Window around(double[] xy, Lattice lattice) {
    if (xy.length == 0) {
      return new Window(0, 0, 0, 0);
    }
    double[] least = {xy[0], xy[1]};
    double[] greatest = {xy[0], xy[1]};
    for (int i = 2; i < xy.length; i++) {
      least[i & 1] = xy[i] < least[i & 1] ? xy[i] : least[i & 1];
      greatest[i & 1] = xy[i] > greatest[i & 1] ? xy[i] : greatest[i & 1];
    }
    return new Window(
        lattice.previous(lattice.round(least[0])),
        lattice.previous(lattice.round(least[1])),
        lattice.next(lattice.round(greatest[0])),
        lattice.next(lattice.round(greatest[1])));
  }

  int region(double[] xy, int point) {
    double x = xy[2 * point];
    double y = xy[2 * point + 1];
    return (x < minX ? 1 : x > maxX ? 2 : 0) | (y < minY ? 4 : y > maxY ? 8 : 0);
  }
}
