package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.plumbline.planar.Planar;

/** The Z and M of some input, by position. NaN stands for none. No value depends on any order. */
final class Ordinates {
  static final int Z = 0;
  static final int M = 1;

  private final Planar planar;
  private final List<CoordinateSequence> sequences = new ArrayList<>();
  private final boolean[] has = new boolean[2];

  /** The vertices that have either; null if there are none. */
  private Positions vertices;

  /** The Z and the M of each. */
  private double[] values;

  private Interpolation interpolation;

  /** Some values, whose mean does not depend on their order. NaN is left out. */
  static final class Mean {
    private double[] values = new double[2];
    private int count;

    void add(double value) {
      if (!Double.isNaN(value)) {
        values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
        values[count++] = value;
      }
    }

    /** NaN if there are none. */
    double get() {
      Arrays.sort(values, 0, count);
      DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
      for (int i = 0; i < count; i++) {
        sum.accept(values[i]);
      }
      return count == 0 ? Double.NaN : sum.getAverage();
    }
  }

  Ordinates(List<Parts> inputs, Planar planar) {
    this.planar = planar;
    int size = 0;
    for (Parts input : inputs) {
      for (CoordinateSequence points : input.sequences()) {
        if (hasAny(points)) {
          sequences.add(points);
          size = Math.addExact(size, points.size());
        }
      }
    }
    if (size > 0) {
      vertices = new Positions(size);
      values = new double[2 * size];
      Arrays.fill(values, Double.NaN);
      sequences.forEach(this::add);
    }
  }

  private static boolean hasAny(CoordinateSequence points) {
    boolean hasZ = points.hasZ();
    boolean hasM = points.hasM();
    for (int i = 0, size = hasZ || hasM ? points.size() : 0; i < size; i++) {
      if ((hasZ && !Double.isNaN(points.getZ(i))) || (hasM && !Double.isNaN(points.getM(i)))) {
        return true;
      }
    }
    return false;
  }

  private void add(CoordinateSequence points) {
    for (int i = 0; i < points.size(); i++) {
      int vertex = vertices.add(planar.round(points.getX(i)), planar.round(points.getY(i)));
      add(vertex, Z, points.getZ(i));
      add(vertex, M, points.getM(i));
    }
  }

  private void add(int vertex, int which, double value) {
    if (!Double.isNaN(value)) {
      has[which] = true;
      values[2 * vertex + which] = least(values[2 * vertex + which], value);
    }
  }

  boolean has(int which) {
    return has[which];
  }

  /** The least value of the vertices that fall on a position. */
  static double givenAt(List<Ordinates> inputs, int which, double x, double y) {
    double value = Double.NaN;
    for (Ordinates input : inputs) {
      int vertex = input.has(which) ? input.vertices.find(x, y) : Positions.NONE;
      value = vertex == Positions.NONE ? value : least(value, input.values[2 * vertex + which]);
    }
    return value;
  }

  /** The mean over the segments through a position. If there are none, Z is that of the area. */
  static double estimate(List<Ordinates> inputs, int which, double x, double y) {
    Mean along = new Mean();
    for (Ordinates input : inputs) {
      if (input.has(which)) {
        input.interpolation().alongSegments(which, x, y, along);
      }
    }
    double mean = along.get();
    if (!Double.isNaN(mean) || which != Z) {
      return mean;
    }
    Mean around = new Mean();
    for (Ordinates input : inputs) {
      if (input.has(Z)) {
        around.add(input.interpolation().heightAround(x, y));
      }
    }
    return around.get();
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
