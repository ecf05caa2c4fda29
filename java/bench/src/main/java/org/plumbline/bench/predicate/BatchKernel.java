package org.plumbline.bench.predicate;

import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.plumbline.BatchPredicates;

/**
 * Tests many points against the same fixed points.
 *
 * @param test takes the fixed coordinates, and one array for each axis
 * @param sign reads one sign of the last test
 */
record BatchKernel(BiConsumer<double[], double[][]> test, IntUnaryOperator sign) {
  static BatchKernel plumbline(Shape shape, int points) {
    double[] signs = new double[points];
    BiConsumer<double[], double[][]> test =
        switch (shape) {
          case ORIENT2D ->
              (f, c) -> BatchPredicates.orient2d(f[0], f[1], f[2], f[3], c[0], c[1], signs);
          case INCIRCLE ->
              (f, c) ->
                  BatchPredicates.incircle(f[0], f[1], f[2], f[3], f[4], f[5], c[0], c[1], signs);
          case ORIENT3D ->
              (f, c) ->
                  BatchPredicates.orient3d(
                      f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7], f[8], c[0], c[1], c[2],
                      signs);
          case INSPHERE ->
              (f, c) ->
                  BatchPredicates.insphere(
                      f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7], f[8], f[9], f[10], f[11],
                      c[0], c[1], c[2], signs);
        };
    return new BatchKernel(test, i -> (int) signs[i]);
  }

  /** Returns a plain loop. The JIT compiler moves the fixed part out of it where it can. */
  static BatchKernel looping(Shape shape, Kernel kernel, int points) {
    int[] signs = new int[points];
    BiConsumer<double[], double[][]> test =
        switch (shape) {
          case ORIENT2D -> (f, c) -> loop((Kernel.Orient2d) kernel, f, c[0], c[1], signs);
          case INCIRCLE -> (f, c) -> loop((Kernel.Incircle) kernel, f, c[0], c[1], signs);
          case ORIENT3D -> (f, c) -> loop((Kernel.Orient3d) kernel, f, c[0], c[1], c[2], signs);
          case INSPHERE -> (f, c) -> loop((Kernel.Insphere) kernel, f, c[0], c[1], c[2], signs);
        };
    return new BatchKernel(test, i -> signs[i]);
  }

  private static void loop(
      Kernel.Orient2d kernel, double[] f, double[] x, double[] y, int[] signs) {
    double px = f[0];
    double py = f[1];
    double qx = f[2];
    double qy = f[3];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = kernel.sign(px, py, qx, qy, x[i], y[i]);
    }
  }

  private static void loop(
      Kernel.Incircle kernel, double[] f, double[] x, double[] y, int[] signs) {
    double px = f[0];
    double py = f[1];
    double qx = f[2];
    double qy = f[3];
    double rx = f[4];
    double ry = f[5];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = kernel.sign(px, py, qx, qy, rx, ry, x[i], y[i]);
    }
  }

  private static void loop(
      Kernel.Orient3d kernel, double[] f, double[] x, double[] y, double[] z, int[] signs) {
    double px = f[0];
    double py = f[1];
    double pz = f[2];
    double qx = f[3];
    double qy = f[4];
    double qz = f[5];
    double rx = f[6];
    double ry = f[7];
    double rz = f[8];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = kernel.sign(px, py, pz, qx, qy, qz, rx, ry, rz, x[i], y[i], z[i]);
    }
  }

  private static void loop(
      Kernel.Insphere kernel, double[] f, double[] x, double[] y, double[] z, int[] signs) {
    double px = f[0];
    double py = f[1];
    double pz = f[2];
    double qx = f[3];
    double qy = f[4];
    double qz = f[5];
    double rx = f[6];
    double ry = f[7];
    double rz = f[8];
    double sx = f[9];
    double sy = f[10];
    double sz = f[11];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = kernel.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, x[i], y[i], z[i]);
    }
  }
}
