package org.plumbline.planar.noding;

import java.util.function.IntSupplier;

/**
 * The values that a coordinate of a result can have. Each owns a <em>cell</em>: the numbers that
 * are nearer to it than to its neighbors, and some of the ties. Cells need not be equal.
 */
public interface Lattice {
  /** Every finite double. Ties go to even. */
  Lattice DOUBLES =
      new Lattice() {
        @Override
        public double round(double value, IntSupplier error) {
          return value;
        }

        @Override
        public double next(double value) {
          return Math.min(Double.MAX_VALUE, Math.nextUp(value));
        }

        @Override
        public boolean winsTie(double value, double neighbor) {
          return (Double.doubleToRawLongBits(value) & 1) == 0;
        }
      };

  /** Every finite float. Ties go to even. */
  Lattice FLOATS =
      new Lattice() {
        @Override
        public double round(double value, IntSupplier error) {
          double nearest = (float) value;
          double other = value > nearest ? next(nearest) : previous(nearest);
          return 2 * value == nearest + other && error.getAsInt() == Double.compare(other, nearest)
              ? other
              : nearest;
        }

        @Override
        public double next(double value) {
          return Math.min(Float.MAX_VALUE, Math.nextUp((float) value));
        }

        @Override
        public boolean winsTie(double value, double neighbor) {
          return (Float.floatToRawIntBits((float) value) & 1) == 0;
        }
      };

  /** The integers, as far as doubles hold their halves. Ties go up, or else to even. */
  record Integers(boolean tiesGoUp) implements Lattice {
    @Override
    public double round(double value, IntSupplier error) {
      double nearest = Math.rint(value);
      if (Math.abs(value - nearest) != 0.5) {
        return nearest;
      }
      int beyondTie = error.getAsInt();
      return beyondTie < 0 ? value - 0.5 : beyondTie > 0 || tiesGoUp ? value + 0.5 : nearest;
    }

    @Override
    public double next(double value) {
      return value + 1;
    }

    @Override
    public boolean winsTie(double value, double neighbor) {
      return tiesGoUp ? value > neighbor : ((long) value & 1) == 0;
    }
  }

  /** Rounds a number, given as its nearest double and the sign of what that leaves. */
  double round(double value, IntSupplier error);

  /** The next greater value, or the same if there is none. */
  double next(double value);

  /** Whether the number halfway to a neighbor is in the cell of a value. */
  boolean winsTie(double value, double neighbor);

  default double round(double value) {
    return round(value, () -> 0);
  }

  /** The values are symmetric about zero. */
  default double previous(double value) {
    return -next(-value);
  }

  /** At least the width of any cell between two values. */
  default double widestCell(double a, double b) {
    double largest = Math.max(Math.abs(a), Math.abs(b));
    return Math.max(next(largest) - largest, largest - previous(largest));
  }
}
