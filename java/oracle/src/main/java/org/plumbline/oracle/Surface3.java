package org.plumbline.oracle;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/** Triangles in space, judged one by one and with no index. */
public record Surface3(List<Hull3> triangles) {
  public static Surface3 of(double[] xyz, int[] corners) {
    return new Surface3(
        IntStream.range(0, corners.length / 3)
            .mapToObj(
                t ->
                    IntStream.range(0, 9).mapToDouble(i -> xyz[3 * corners[3 * t + i / 3] + i % 3]))
            .map(coordinates -> Hull3.of(coordinates.toArray()))
            .toList());
  }

  public int[] intersectingPairs() {
    IntStream.Builder pairs = IntStream.builder();
    for (int i = 0; i < triangles.size(); i++) {
      for (int j = i + 1; j < triangles.size(); j++) {
        if (triangles.get(i).meetsBeyondShared(triangles.get(j))) {
          pairs.add(i).add(j);
        }
      }
    }
    return pairs.build().toArray();
  }

  public int volumeSign() {
    return triangles.stream()
        .map(triangle -> triangle.normal().dot(triangle.corner(0)))
        .reduce(Fraction.ZERO, Fraction::plus)
        .signum();
  }

  /** Tries random rays until one misses all edges. Empty for a point of the surface. */
  public OptionalInt windingNumber(double x, double y, double z) {
    Hull3 point = Hull3.of(x, y, z);
    if (triangles.stream().anyMatch(triangle -> triangle.meets(point))) {
      return OptionalInt.empty();
    }
    Vector3 p = point.corner(0);
    Random random = new Random(1);
    while (true) {
      Vector3 direction =
          Vector3.of(1 + random.nextInt(999), random.nextInt(999), random.nextInt(999));
      Vector3 q = p.plus(direction);
      List<Hull3> met = triangles.stream().filter(t -> t.firstOnRay(p, q).isPresent()).toList();
      if (met.stream()
          .flatMap(triangle -> IntStream.range(0, 3).mapToObj(triangle::edge))
          .allMatch(edge -> edge.firstOnRay(p, q).isEmpty())) {
        return OptionalInt.of(met.stream().mapToInt(t -> t.normal().dot(direction).signum()).sum());
      }
    }
  }
}
