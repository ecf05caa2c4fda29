package org.plumbline.bench.predicate;

import java.util.function.IntToLongFunction;

/** An implementation of one of the four main predicates, with Plumbline's signs. */
public interface Kernel {
  /** Returns the function from the number of a case in the flat array to its sign. */
  IntToLongFunction over(double[] c);

  /** The signature of orient2d. */
  interface Orient2d extends Kernel {
    int sign(double px, double py, double qx, double qy, double rx, double ry);

    @Override
    default IntToLongFunction over(double[] c) {
      return index -> {
        int i = 6 * index;
        return sign(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5]);
      };
    }
  }

  /** The signature of incircle. */
  interface Incircle extends Kernel {
    int sign(
        double px, double py, double qx, double qy, double rx, double ry, double tx, double ty);

    @Override
    default IntToLongFunction over(double[] c) {
      return index -> {
        int i = 8 * index;
        return sign(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6], c[i + 7]);
      };
    }
  }

  /** The signature of orient3d. */
  interface Orient3d extends Kernel {
    int sign(
        double px,
        double py,
        double pz,
        double qx,
        double qy,
        double qz,
        double rx,
        double ry,
        double rz,
        double sx,
        double sy,
        double sz);

    @Override
    default IntToLongFunction over(double[] c) {
      return index -> {
        int i = 12 * index;
        return sign(
            c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6], c[i + 7], c[i + 8],
            c[i + 9], c[i + 10], c[i + 11]);
      };
    }
  }

  /** The signature of insphere. */
  interface Insphere extends Kernel {
    int sign(
        double px,
        double py,
        double pz,
        double qx,
        double qy,
        double qz,
        double rx,
        double ry,
        double rz,
        double sx,
        double sy,
        double sz,
        double tx,
        double ty,
        double tz);

    @Override
    default IntToLongFunction over(double[] c) {
      return index -> {
        int i = 15 * index;
        return sign(
            c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6], c[i + 7], c[i + 8],
            c[i + 9], c[i + 10], c[i + 11], c[i + 12], c[i + 13], c[i + 14]);
      };
    }
  }
}
