package org.plumbline.jts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.CoordinateSequence;
import org.plumbline.Point2;
import org.plumbline.planar.Planar;

/** The Z and M of some input, by position. NaN stands for none. No value depends on any order. */
final class Ordinates {
  static final int Z = 0;
  static final int M = 1;

  private final Planar planar;
  private final List<CoordinateSequence> sequences = new ArrayList<>();
  private final Map<Point2, double[]> atVertices = new HashMap<>();
  private final boolean[] has = new boolean[2];
  private Interpolation interpolation;

  Ordinates(List<Parts> inputs, Planar planar) {
    this.planar = planar;
    inputs.forEach(input -> input.sequences().forEach(this::add));
  }

  private void add(CoordinateSequence points) {
    boolean hasAny = false;
    for (int i = 0; (points.hasZ() || points.hasM()) && i < points.size(); i++) {
      double z = points.getZ(i);
      double m = points.getM(i);
      if (!Double.isNaN(z) || !Double.isNaN(m)) {
        hasAny = true;
        has[Z] |= !Double.isNaN(z);
        has[M] |= !Double.isNaN(m);
        atVertices.merge(
            new Point2(planar.round(points.getX(i)), planar.round(points.getY(i))),
            new double[] {z, m},
            (a, b) -> new double[] {least(a[Z], b[Z]), least(a[M], b[M])});
      }
    }
    if (hasAny) {
      sequences.add(points);
    }
  }

  boolean has(int which) {
    return has[which];
  }

  /** The least value of the vertices that fall on a position. */
  static double givenAt(List<Ordinates> inputs, int which, double x, double y) {
    double value = Double.NaN;
    for (Ordinates input : inputs) {
      double[] both = input.atVertices.get(new Point2(x, y));
      value = both == null ? value : least(value, both[which]);
    }
    return value;
  }

  /** The mean over the segments through a position. If there are none, Z is that of the area. */
  static double estimate(List<Ordinates> inputs, int which, double x, double y) {
    List<Interpolation> all =
        inputs.stream().filter(input -> input.has(which)).map(Ordinates::interpolation).toList();
    double along = mean(all.stream().flatMapToDouble(input -> input.alongSegments(which, x, y)));
    return Double.isNaN(along) && which == Z
        ? mean(all.stream().mapToDouble(input -> input.heightAround(x, y)))
        : along;
  }

  /** Of the values that are not NaN. They are sorted so that their order does not show. */
  static double mean(DoubleStream values) {
    return values.filter(value -> !Double.isNaN(value)).sorted().average().orElse(Double.NaN);
  }

  private synchronized Interpolation interpolation() {
    interpolation = interpolation == null ? new Interpolation(sequences, planar) : interpolation;
    return interpolation;
  }

  /** NaN is last in this order. */
  private static double least(double a, double b) {
    return Double.compare(a, b) <= 0 ? a : b;
  }
}
