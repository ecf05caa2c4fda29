package org.plumbline.planar.buffer;

/** The corners of a regular polygon in the unit circle, counterclockwise from the x axis. */
public final class Compass {
  private final int perQuadrant;

  /** Those of the first quadrant, with both its ends. */
  private final double[] sines;

  public Compass(int perQuadrant) {
    this.perQuadrant = perQuadrant;
    sines = new double[perQuadrant + 1];
    for (int i = 0; i <= perQuadrant; i++) {
      sines[i] = StrictMath.sin(Math.PI / 2 * i / perQuadrant);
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

  /** The number of a corner may go on into a second turn. */
  double y(int corner) {
    int half = 2 * perQuadrant;
    int within = corner;
    double sign = 1;
    for (; within > half; within -= half) {
      sign = -sign;
    }
    return sign * sines[Math.min(within, half - within)];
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
