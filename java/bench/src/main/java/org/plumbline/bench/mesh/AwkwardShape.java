package org.plumbline.bench.mesh;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Ordinary input that is hard on mesh codes. Each point depends on its place, as in a file. */
enum AwkwardShape {
  RANDOM("random"),
  SORTED("random, sorted by x"),
  DECIMAL_LINE("decimal line"),
  SCAN_LINES("scan lines"),
  TURNED_GRID("turned decimal grid"),
  ROUND("circle or sphere"),
  CLUSTERS("clusters of ten sizes"),
  TILTED("tilted line or plane");

  final String label;

  AwkwardShape(String label) {
    this.label = label;
  }

  double[] points(int count, int dimension) {
    SplittableRandom random = new SplittableRandom(count);
    double[] coordinates = new double[count * dimension];
    for (int i = 0; i < count; i++) {
      System.arraycopy(
          point(i, count, dimension, random), 0, coordinates, i * dimension, dimension);
    }
    return coordinates;
  }

  private double[] point(int i, int count, int dimension, SplittableRandom random) {
    double u = random.nextDouble();
    double v = random.nextDouble();
    return switch (this) {
      case RANDOM -> new double[] {u, v, random.nextDouble()};
      case SORTED -> new double[] {(i + u) / count, v, random.nextDouble()};
      case DECIMAL_LINE -> new double[] {i / 10.0, 3.0 * i / 10, 7.0 * i / 10};
      case SCAN_LINES -> {
        int perLine = (int) Math.sqrt(10.0 * count);
        int line = i / perLine;
        double along = i % perLine / 10.0;
        yield turned(along, line, Math.sin(along / 5) + Math.cos(line / 7.0));
      }
      case TURNED_GRID -> {
        int side = (int) Math.ceil(Math.pow(count, 1.0 / dimension));
        int row = i / side;
        int layer = row / side;
        yield turned(i % side / 10.0, row % side / 10.0, layer / 10.0);
      }
      case ROUND -> {
        double angle = 2 * Math.PI * (dimension == 2 ? (double) i / count : u);
        double z = dimension == 2 ? 0 : 2 * v - 1;
        double radius = Math.sqrt(1 - z * z);
        yield new double[] {radius * Math.cos(angle), radius * Math.sin(angle), z};
      }
      case CLUSTERS -> {
        int cluster = i % 10;
        double[] center = {cluster * cluster % 7, cluster, cluster % 3};
        yield Arrays.stream(center)
            .map(c -> c + Math.scalb(random.nextGaussian(), -3 * cluster))
            .toArray();
      }
      case TILTED -> new double[] {u, dimension == 2 ? 0.3 * u + 0.1 : v, 0.3 * u + 0.7 * v + 0.1};
    };
  }

  private static double[] turned(double x, double y, double z) {
    return new double[] {0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y, z};
  }
}
