package org.plumbline.planar.overlay;

import org.plumbline.planar.noding.Lattice;
import org.plumbline.planar.noding.Precision;

/**
 * A box outside which the result is known to be empty. It divides the plane into nine convex
 * regions. A run of vertices in one outer region can be cut short without changing any winding
 * number in the box, so a small operand costs little more than reading the large one.
 */
public record Window(double minX, double minY, double maxX, double maxY) {
  public static final Window EVERYTHING =
      new Window(-Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);

  static final int INSIDE = 0;

  /** The box of some points, in units and with room for their cells. */
  public static Window around(Precision precision, double[]... coordinates) {
    double[] box = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    for (double[] xy : coordinates) {
      for (int i = 0; i < xy.length; i++) {
        box[i & 1] = xy[i] < box[i & 1] ? xy[i] : box[i & 1];
        box[2 + (i & 1)] = xy[i] > box[2 + (i & 1)] ? xy[i] : box[2 + (i & 1)];
      }
    }
    if (box[0] > box[2]) {
      return new Window(0, 0, 0, 0);
    }
    double[] units = precision.inUnits(box);
    Lattice lattice = precision.lattice();
    return new Window(
        lattice.previous(lattice.round(units[0])),
        lattice.previous(lattice.round(units[1])),
        lattice.next(lattice.round(units[2])),
        lattice.next(lattice.round(units[3])));
  }

  int region(double[] xy, int point) {
    double x = xy[2 * point];
    double y = xy[2 * point + 1];
    return (x < minX ? 1 : x > maxX ? 2 : 0) | (y < minY ? 4 : y > maxY ? 8 : 0);
  }
}
