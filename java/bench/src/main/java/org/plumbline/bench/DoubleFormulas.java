package org.plumbline.bench;

/** The constructions in plain doubles. They do not test whether a result exists. */
final class DoubleFormulas {
  private DoubleFormulas() {}

  static void intersection(double[] c, int i, long[] out, boolean onGrid) {
    double ux = c[i + 2] - c[i];
    double uy = c[i + 3] - c[i + 1];
    double vx = c[i + 6] - c[i + 4];
    double vy = c[i + 7] - c[i + 5];
    double along = ((c[i + 4] - c[i]) * vy - (c[i + 5] - c[i + 1]) * vx) / (ux * vy - uy * vx);
    out[0] = result(c[i] + along * ux, onGrid);
    out[1] = result(c[i + 1] + along * uy, onGrid);
  }

  static void circumcenter2d(double[] c, int i, long[] out, boolean onGrid) {
    double qx = c[i + 2] - c[i];
    double qy = c[i + 3] - c[i + 1];
    double rx = c[i + 4] - c[i];
    double ry = c[i + 5] - c[i + 1];
    double qq = qx * qx + qy * qy;
    double rr = rx * rx + ry * ry;
    double scale = 0.5 / (qx * ry - qy * rx);
    out[0] = result(c[i] + (qq * ry - rr * qy) * scale, onGrid);
    out[1] = result(c[i + 1] + (rr * qx - qq * rx) * scale, onGrid);
  }

  static void circumcenter3d(double[] c, int i, long[] out, boolean onGrid) {
    double qx = c[i + 3] - c[i];
    double qy = c[i + 4] - c[i + 1];
    double qz = c[i + 5] - c[i + 2];
    double rx = c[i + 6] - c[i];
    double ry = c[i + 7] - c[i + 1];
    double rz = c[i + 8] - c[i + 2];
    double sx = c[i + 9] - c[i];
    double sy = c[i + 10] - c[i + 1];
    double sz = c[i + 11] - c[i + 2];
    double qq = qx * qx + qy * qy + qz * qz;
    double rr = rx * rx + ry * ry + rz * rz;
    double ss = sx * sx + sy * sy + sz * sz;
    double scale =
        0.5 / (qx * (ry * sz - rz * sy) + rx * (sy * qz - sz * qy) + sx * (qy * rz - qz * ry));
    out[0] =
        result(
            c[i]
                + (qq * (ry * sz - rz * sy) + rr * (sy * qz - sz * qy) + ss * (qy * rz - qz * ry))
                    * scale,
            onGrid);
    out[1] =
        result(
            c[i + 1]
                + (qq * (rz * sx - rx * sz) + rr * (sz * qx - sx * qz) + ss * (qz * rx - qx * rz))
                    * scale,
            onGrid);
    out[2] =
        result(
            c[i + 2]
                + (qq * (rx * sy - ry * sx) + rr * (sx * qy - sy * qx) + ss * (qx * ry - qy * rx))
                    * scale,
            onGrid);
  }

  private static long result(double value, boolean onGrid) {
    return onGrid ? (long) Math.rint(value) : Double.doubleToRawLongBits(value);
  }
}
