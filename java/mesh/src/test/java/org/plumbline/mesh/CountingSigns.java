package org.plumbline.mesh;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.plumbline.mesh.points.Signs;

/** Counts each thread's predicate calls, and can do something before each. */
final class CountingSigns extends Signs {
  final Map<Thread, LongAdder> calls = new ConcurrentHashMap<>();
  private final Runnable before;

  CountingSigns() {
    this(() -> {});
  }

  CountingSigns(Runnable before) {
    this.before = before;
  }

  long total() {
    return calls.values().stream().mapToLong(LongAdder::sum).sum();
  }

  private void count() {
    before.run();
    calls.computeIfAbsent(Thread.currentThread(), thread -> new LongAdder()).increment();
  }

  @Override
  public int compareDistance(int axes, double[] p, int i, double[] c, int a, int b) {
    count();
    return super.compareDistance(axes, p, i, c, a, b);
  }

  @Override
  public int orient2d(double px, double py, double qx, double qy, double rx, double ry) {
    count();
    return super.orient2d(px, py, qx, qy, rx, ry);
  }

  @Override
  public int incircle(
      double px, double py, double qx, double qy, double rx, double ry, double tx, double ty) {
    count();
    return super.incircle(px, py, qx, qy, rx, ry, tx, ty);
  }

  @Override
  public int orient3d(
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
    count();
    return super.orient3d(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  @Override
  public int insphere(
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
    count();
    return super.insphere(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
  }
}
