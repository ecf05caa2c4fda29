package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/** Counts predicate calls, which shows quadratic behavior without a clock. */
class WorkTest {
  @ParameterizedTest
  @EnumSource(
      mode = Mode.EXCLUDE,
      names = {"MIXED_MAGNITUDES", "EXTREMES"})
  void callsPerPointStayBounded(Shape shape) {
    CountingSigns plane = new CountingSigns();
    Delaunay2d.of(shape.points(2, 20_000, 1), done -> {}, plane);
    assertTrue(0 < plane.calls && plane.calls < 25 * 20_000, plane.calls + " calls in 2D");
    CountingSigns space = new CountingSigns();
    Delaunay3d.of(shape.points(3, 4_000, 1), done -> {}, space);
    assertTrue(0 < space.calls && space.calls < 100 * 4_000, space.calls + " calls in 3D");
  }

  private static final class CountingSigns extends Signs {
    long calls;

    @Override
    int orient2d(double px, double py, double qx, double qy, double rx, double ry) {
      calls++;
      return super.orient2d(px, py, qx, qy, rx, ry);
    }

    @Override
    int incircle(
        double px, double py, double qx, double qy, double rx, double ry, double tx, double ty) {
      calls++;
      return super.incircle(px, py, qx, qy, rx, ry, tx, ty);
    }

    @Override
    int orient3d(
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
        double sz) {
      calls++;
      return super.orient3d(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    }

    @Override
    int insphere(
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
        double tz) {
      calls++;
      return super.insphere(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    }
  }
}
