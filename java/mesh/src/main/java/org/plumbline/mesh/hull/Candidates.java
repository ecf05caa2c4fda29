package org.plumbline.mesh.hull;

/** Ascending numbers of the points that may be corners of a hull. */
public final class Candidates {
  private Candidates() {}

  static int[] all(int count) {
    int[] points = new int[count];
    for (int point = 0; point < count; point++) {
      points[point] = point;
    }
    return points;
  }

  /** The coordinates of the candidates alone. This may be the same array. */
  public static double[] coordinates(double[] all, int axes, int[] candidates) {
    if (axes * candidates.length == all.length) {
      return all;
    }
    double[] chosen = new double[axes * candidates.length];
    int last = axes - 1;
    for (int i = 0; i < candidates.length; i++) {
      chosen[axes * i] = all[axes * candidates[i]];
      chosen[axes * i + 1] = all[axes * candidates[i] + 1];
      chosen[axes * i + last] = all[axes * candidates[i] + last];
    }
    return chosen;
  }
}
