package org.plumbline.mesh.points;

import java.util.Arrays;

/**
 * The grid on which points are sorted along the curve: the low corner and the side of a cube round
 * them, once they are scaled.
 *
 * @param cells maps the unit interval, ends included, onto the grid's cells
 */
public record Cube(double scale, double x, double y, double z, double side, double cells) {
  /** A box is the least and the greatest coordinate on each axis in turn. */
  public static Cube round(double[]... boxes) {
    double[] all = Arrays.copyOf(boxes[0], 6);
    for (double[] box : boxes) {
      for (int i = 0; i < box.length; i += 2) {
        all[i] = Math.min(all[i], box[i]);
        all[i + 1] = Math.max(all[i + 1], box[i + 1]);
      }
    }
    double scale = side(all, 1) == Double.POSITIVE_INFINITY ? 0.5 : 1;
    double cells = HilbertCurve.of(boxes[0].length / 2).side() - 0.5;
    return new Cube(scale, all[0] * scale, all[2] * scale, all[4] * scale, side(all, scale), cells);
  }

  private static double side(double[] box, double scale) {
    double side = 0;
    for (int i = 0; i < box.length; i += 2) {
      side = Math.max(side, box[i + 1] * scale - box[i] * scale);
    }
    return side;
  }

  /** The cell of a coordinate, given that of the low corner. It never falls as the first grows. */
  public int cell(double coordinate, double low) {
    return (int) ((coordinate * scale - low) / side * cells);
  }
}
