package org.plumbline.planar.noding;

import java.util.function.IntSupplier;

/**
 * The values that a coordinate of a result can have. Each owns a <em>cell</em>: the numbers that
 * are nearer to it than to its neighbors, and the ties if it is even. Cells need not be equal.
 */
public interface Lattice {
  /** Every finite double. */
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
        public boolean isEven(double value) {
          return (Double.doubleToRawLongBits(value) & 1) == 0;
        }
      };

  /** The integers, as far as doubles hold their halves. */
  Lattice INTEGERS =
      new Lattice() {
        @Override
        public double round(double value, IntSupplier error) {
          double nearest = Math.rint(value);
          int beyondTie = Math.abs(value - nearest) == 0.5 ? error.getAsInt() : 0;
          return beyondTie == 0 ? nearest : value + 0.5 * beyondTie;
        }

        @Override
        public double next(double value) {
          return value + 1;
        }

        @Override
        public boolean isEven(double value) {
          return ((long) value & 1) == 0;
        }
      };

  /** Rounds a number, given as its nearest double and the sign of what that leaves. */
  double round(double value, IntSupplier error);

  /** The next greater value, or the same if there is none. */
  double next(double value);

  boolean isEven(double value);

  default double round(double value) {
    return round(value, () -> 0);
  }

  /** A lattice is symmetric about zero. */
  default double previous(double value) {
    return -next(-value);
  }

  /** At least the width of any cell between two values. */
  default double widestCell(double a, double b) {
    double largest = Math.max(Math.abs(a), Math.abs(b));
    return Math.max(next(largest) - largest, largest - previous(largest));
  }
}
