package org.plumbline.planar.buffer;

/** The corners of a regular polygon in the unit circle, counterclockwise from the x axis. */
public final class Compass {
  private final int perQuadrant;

  /** Those of two turns, so that an arc need not wrap round, and of a quarter for the cosines. */
  private final double[] sines;

  public Compass(int perQuadrant) {
    this.perQuadrant = perQuadrant;
    sines = new double[9 * perQuadrant + 1];
    int half = 2 * perQuadrant;
    for (int i = 0; i < sines.length; i++) {
      if (i <= perQuadrant) {
        sines[i] = StrictMath.sin(Math.PI / 2 * i / perQuadrant);
      } else {
        sines[i] = i <= half ? sines[half - i] : -sines[i - half];
      }
    }
  }

  /** How far the middle of a side is from the circle. */
  public static double error(int perQuadrant) {
    double sine = StrictMath.sin(Math.PI / 8 / perQuadrant);
    return 2 * sine * sine;
  }

  public double error() {
    return error(perQuadrant);
  }

  int count() {
    return 4 * perQuadrant;
  }

  /** The cosine of the angle between neighbors. */
  double stepCosine() {
    return sines[perQuadrant - 1];
  }

  double x(int corner) {
    return y(corner + perQuadrant);
  }

  double y(int corner) {
    return sines[corner];
  }

  /** The first corner that is counterclockwise from a unit vector by more than a small sine. */
  int after(double x, double y, double margin) {
    int quadrant = y >= 0 ? (x > 0 ? 0 : 1) : (x < 0 ? 2 : 3);
    int low = quadrant * perQuadrant;
    int high = low + perQuadrant + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x * y(middle) - y * x(middle) > margin) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
