package org.plumbline.io.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.Predicates;
import org.plumbline.Rings;
import org.plumbline.io.figure.Points;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Polygons;

/** Polygons in space, which need not be convex nor lie in one plane. */
final class Facets {
  private Facets() {}

  /** Newell's, in rounded arithmetic. It is zero where that finds no area. */
  static double[] unitNormal(Points points, int[] corners) {
    double[] steps = new double[3 * corners.length];
    Arrays.setAll(
        steps,
        i ->
            points.coordinate(corners[i / 3], i % 3) / 2
                - points.coordinate(corners[0], i % 3) / 2);
    double size = Arrays.stream(steps).map(Math::abs).max().orElseThrow();
    double[] normal = new double[3];
    for (int at = 3; at + 3 < steps.length; at += 3) {
      for (int axis = 0; axis < 3; axis++) {
        int u = at + (axis + 1) % 3;
        int v = at + (axis + 2) % 3;
        normal[axis] +=
            steps[u] / size * (steps[v + 3] / size) - steps[v] / size * (steps[u + 3] / size);
      }
    }
    double length = Math.hypot(normal[0], Math.hypot(normal[1], normal[2]));
    Arrays.setAll(normal, axis -> length > 0 ? normal[axis] / length + 0.0 : 0);
    return normal;
  }

  /**
   * Cuts a polygon into triangles with its own corners and direction, as it is seen along the axis
   * nearest to its normal. That is a fan from its first corner, unless the fan folds over and other
   * triangles do not.
   */
  static int[] triangles(Points points, int[] corners) {
    double[] normal = unitNormal(points, corners);
    int nearer = Math.abs(normal[1]) > Math.abs(normal[0]) ? 1 : 0;
    int axis = Math.abs(normal[2]) > Math.abs(normal[nearer]) ? 2 : nearer;
    double[] xy = new double[2 * corners.length];
    Arrays.setAll(xy, i -> points.coordinate(corners[i / 2], (axis + 1 + i % 2) % 3));
    if (Rings.areaSign(xy) < 0) {
      Arrays.setAll(xy, i -> i % 2 == 0 ? -xy[i] : xy[i]);
    }
    int[] places = new int[3 * (corners.length - 2)];
    Arrays.setAll(places, i -> i % 3 == 0 ? 0 : i / 3 + i % 3);
    if (!isFan(xy)) {
      ConstrainedDelaunay2d inside =
          ConstrainedDelaunay2d.ofPolygons(Polygons.ofRings(xy), FillRule.EVEN_ODD);
      if (inside.pointCount() == corners.length && inside.simplexCount() == corners.length - 2) {
        places = inside.simplices();
      }
    }
    return Arrays.stream(places).map(place -> corners[place]).toArray();
  }

  private static boolean isFan(double[] xy) {
    return IntStream.range(1, xy.length / 2 - 1)
        .allMatch(
            i ->
                Predicates.orient2d(
                        xy[0], xy[1], xy[2 * i], xy[2 * i + 1], xy[2 * i + 2], xy[2 * i + 3])
                    > 0);
  }
}
