package org.plumbline.mesh.terrain;

import org.plumbline.Predicates;
import org.plumbline.Real;
import org.plumbline.planar.noding.Line;
import org.plumbline.rounded.PlaneHeightConstruction;

/** The plane through three points that are counterclockwise from above, as x, y and z of each. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Plane(double[] c) {
  /** The height at a position, correctly rounded. */
  double heightAt(double x, double y) {
    return c[2] == c[5] && c[5] == c[8]
        ? c[2]
        : PlaneHeightConstruction.planeHeight(
                c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], x, y)
            + 0.0;
  }

  /** The line on which it has a height, with the higher ground on its left. */
  Line contour(double level) {
    return new Line() {
      @Override
      public int side(double x, double y) {
        return -Predicates.orient3d(
            c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], x, y, level);
      }

      @Override
      public int sideOfMidpoint(double rx, double ry, double sx, double sy) {
        int side = side(rx, ry);
        return side == side(sx, sy)
            ? side
            : exactHeight(rx, ry)
                .add(exactHeight(sx, sy))
                .compareTo(Real.of(level).add(Real.of(level)));
      }
    };
  }

  private Real exactHeight(double x, double y) {
    Real weighted = Real.of(0);
    Real total = Real.of(0);
    for (int corner = 0; corner < 9; corner += 3) {
      int p = (corner + 3) % 9;
      int q = (corner + 6) % 9;
      Real weight =
          from(c[p], x)
              .multiply(from(c[q + 1], y))
              .subtract(from(c[p + 1], y).multiply(from(c[q], x)));
      weighted = weighted.add(weight.multiply(Real.of(c[corner + 2])));
      total = total.add(weight);
    }
    return weighted.divide(total);
  }

  private static Real from(double value, double origin) {
    return Real.of(value).subtract(Real.of(origin));
  }
}
