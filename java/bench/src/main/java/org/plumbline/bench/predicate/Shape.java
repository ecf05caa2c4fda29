package org.plumbline.bench.predicate;

import java.util.Arrays;
import java.util.Locale;
import org.plumbline.Determinants;

/** The four main predicates, as far as their inputs go. */
public enum Shape {
  ORIENT2D(2, false),
  INCIRCLE(2, true),
  ORIENT3D(3, false),
  INSPHERE(3, true);

  final int dimension;
  final boolean isRound;

  Shape(int dimension, boolean isRound) {
    this.dimension = dimension;
    this.isRound = isRound;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  int points() {
    return dimension + (isRound ? 2 : 1);
  }

  /** Returns the exact sign of a case, from code that shares nothing with the timed predicates. */
  public int exactSign(double[] cases, int index) {
    double[][] points = new double[points()][];
    for (int i = 0; i < points.length; i++) {
      int start = (index * points.length + i) * dimension;
      points[i] = Arrays.copyOfRange(cases, start, start + dimension);
    }
    return isRound ? Determinants.insphere(points) : Determinants.orient(points);
  }
}
