package org.plumbline.mesh.solid;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import org.plumbline.Interval;

/** The exact sign of the volume within closed, oriented triangles. */
public final class Volume {
  private static final int FRACTION_BITS = 52;

  private record Arithmetic<T>(
      DoubleFunction<T> of,
      BinaryOperator<T> plus,
      BinaryOperator<T> minus,
      BinaryOperator<T> times) {}

  private Volume() {}

  public static int sign(Faces faces, int[] triangles) {
    Arithmetic<Interval> intervals =
        new Arithmetic<>(Interval::of, Interval::add, Interval::subtract, Interval::multiply);
    return sixfold(faces, triangles, intervals).sign().orElseGet(() -> exactSign(faces, triangles));
  }

  private static int exactSign(Faces faces, int[] triangles) {
    int least = Double.MAX_EXPONENT;
    for (int triangle : triangles) {
      for (int i = 0; i < 9; i++) {
        double value = faces.coordinate(triangle, i / 3, i % 3);
        least = value == 0 ? least : Math.min(least, Math.getExponent(value));
      }
    }
    int unit = least;
    Arithmetic<BigInteger> integers =
        new Arithmetic<>(
            value ->
                BigInteger.valueOf(
                        (long) Math.scalb(value, FRACTION_BITS - Math.getExponent(value)))
                    .shiftLeft(Math.getExponent(value) - unit),
            BigInteger::add,
            BigInteger::subtract,
            BigInteger::multiply);
    return sixfold(faces, triangles, integers).signum();
  }

  /**
   * By the divergence theorem: each triangle's shadow along x, times the sum of its corners' x.
   * These count from the first vertex, and so cancel less than from a distant origin.
   */
  private static <T> T sixfold(Faces faces, int[] triangles, Arithmetic<T> in) {
    T sum = in.of.apply(0);
    for (int t : triangles) {
      T shadow =
          in.minus.apply(
              in.times.apply(side(faces, t, 1, 1, in), side(faces, t, 2, 2, in)),
              in.times.apply(side(faces, t, 1, 2, in), side(faces, t, 2, 1, in)));
      T start = in.of.apply(faces.coordinate(triangles[0], 0, 0));
      T height = in.of.apply(0);
      for (int corner = 0; corner < 3; corner++) {
        T x = in.of.apply(faces.coordinate(t, corner, 0));
        height = in.plus.apply(height, in.minus.apply(x, start));
      }
      sum = in.plus.apply(sum, in.times.apply(shadow, height));
    }
    return sum;
  }

  private static <T> T side(Faces faces, int triangle, int corner, int axis, Arithmetic<T> in) {
    return in.minus.apply(
        in.of.apply(faces.coordinate(triangle, corner, axis)),
        in.of.apply(faces.coordinate(triangle, 0, axis)));
  }
}
