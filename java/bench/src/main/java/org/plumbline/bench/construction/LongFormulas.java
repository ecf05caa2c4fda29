package org.plumbline.bench.construction;

/** The grid constructions in 64-bit integers, which is exact for short coordinates only. */
final class LongFormulas {
  private LongFormulas() {}

  static void intersection(int[] c, int i, long[] out) {
    long ux = (long) c[i + 2] - c[i];
    long uy = (long) c[i + 3] - c[i + 1];
    long vx = (long) c[i + 6] - c[i + 4];
    long vy = (long) c[i + 7] - c[i + 5];
    long along = (c[i + 4] - c[i]) * vy - (c[i + 5] - c[i + 1]) * vx;
    long denominator = ux * vy - uy * vx;
    out[0] = nearest(c[i], along * ux, denominator);
    out[1] = nearest(c[i + 1], along * uy, denominator);
  }

  static void circumcenter2d(int[] c, int i, long[] out) {
    long qx = (long) c[i + 2] - c[i];
    long qy = (long) c[i + 3] - c[i + 1];
    long rx = (long) c[i + 4] - c[i];
    long ry = (long) c[i + 5] - c[i + 1];
    long qq = qx * qx + qy * qy;
    long rr = rx * rx + ry * ry;
    long denominator = 2 * (qx * ry - qy * rx);
    out[0] = nearest(c[i], qq * ry - rr * qy, denominator);
    out[1] = nearest(c[i + 1], rr * qx - qq * rx, denominator);
  }

  static void circumcenter3d(int[] c, int i, long[] out) {
    long qx = (long) c[i + 3] - c[i];
    long qy = (long) c[i + 4] - c[i + 1];
    long qz = (long) c[i + 5] - c[i + 2];
    long rx = (long) c[i + 6] - c[i];
    long ry = (long) c[i + 7] - c[i + 1];
    long rz = (long) c[i + 8] - c[i + 2];
    long sx = (long) c[i + 9] - c[i];
    long sy = (long) c[i + 10] - c[i + 1];
    long sz = (long) c[i + 11] - c[i + 2];
    long qq = qx * qx + qy * qy + qz * qz;
    long rr = rx * rx + ry * ry + rz * rz;
    long ss = sx * sx + sy * sy + sz * sz;
    long denominator =
        2 * (qx * (ry * sz - rz * sy) + rx * (sy * qz - sz * qy) + sx * (qy * rz - qz * ry));
    out[0] =
        nearest(
            c[i],
            qq * (ry * sz - rz * sy) + rr * (sy * qz - sz * qy) + ss * (qy * rz - qz * ry),
            denominator);
    out[1] =
        nearest(
            c[i + 1],
            qq * (rz * sx - rx * sz) + rr * (sz * qx - sx * qz) + ss * (qz * rx - qx * rz),
            denominator);
    out[2] =
        nearest(
            c[i + 2],
            qq * (rx * sy - ry * sx) + rr * (sx * qy - sy * qx) + ss * (qx * ry - qy * rx),
            denominator);
  }

  /** Rounds origin + numerator / denominator to nearest, with ties to even. */
  private static long nearest(long origin, long numerator, long denominator) {
    long quotient = numerator / denominator;
    long twiceRest = 2 * Math.abs(numerator - quotient * denominator);
    long truncated = origin + quotient;
    long away = (Math.abs(denominator) - twiceRest - (truncated & 1)) >>> 63;
    return truncated + away * (((numerator ^ denominator) >> 63) | 1);
  }
}
