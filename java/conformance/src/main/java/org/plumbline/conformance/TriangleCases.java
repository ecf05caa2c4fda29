package org.plumbline.conformance;

import java.util.Arrays;
import org.plumbline.Triangles;
import org.plumbline.io.figure.Points;
import org.plumbline.io.terminal.Failure;
import org.plumbline.oracle.Hull3;

/** Two triangles in space, with the answer "intersect" or "disjoint". */
final class TriangleCases {
  private TriangleCases() {}

  /** Tries every order of the corners and of the triangles, and asks the oracle too. */
  static String check(Points points, String expected) {
    if (points.dimension() != 3 || points.count() != 6) {
      throw new Failure("triangles3d needs six points in space");
    }
    double[] given = points.coordinates();
    Hull3 first = Hull3.of(Arrays.copyOf(given, 9));
    require("the oracle", first.meets(Hull3.of(Arrays.copyOfRange(given, 9, 18))), expected);
    for (int i = 0; i < 36; i++) {
      double[] a = reordered(given, 0, i / 6);
      double[] b = reordered(given, 9, i % 6);
      require("triangles3d", intersect(a, b), expected);
      require("triangles3d", intersect(b, a), expected);
    }
    return "triangles3d " + expected;
  }

  /** The orders from 0 to 2 turn the corners, and those from 3 to 5 also reverse them. */
  private static double[] reordered(double[] xyz, int start, int order) {
    double[] triangle = new double[9];
    Arrays.setAll(
        triangle, i -> xyz[start + 3 * ((order + (1 + order / 3) * (i / 3)) % 3) + i % 3]);
    return triangle;
  }

  private static boolean intersect(double[] a, double[] b) {
    return Triangles.intersect(
        a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], b[0], b[1], b[2], b[3], b[4], b[5],
        b[6], b[7], b[8]);
  }

  private static void require(String judge, boolean meet, String expected) {
    String answer = meet ? "intersect" : "disjoint";
    if (!answer.equals(expected)) {
      throw new Failure(judge + " gave '" + answer + "', expected '" + expected + "'");
    }
  }
}
