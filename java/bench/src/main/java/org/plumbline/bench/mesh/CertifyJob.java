package org.plumbline.bench.mesh;

import java.util.Arrays;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.mesh.Delaunay2d;
import org.plumbline.mesh.Delaunay3d;
import org.plumbline.mesh.Triangulation;

/** Building the certificate of a finished mesh, and running the proved checker on it. */
final class CertifyJob implements Job {
  private final Triangulation mesh;
  private final Triangulation part;

  CertifyJob(double[] points, int dimension) {
    int few = Math.min(points.length / dimension / 10, MeshJob.MAX_WARM_UP_POINTS);
    mesh = triangulate(points, dimension);
    part = triangulate(Arrays.copyOf(points, few * dimension), dimension);
  }

  private static Triangulation triangulate(double[] points, int dimension) {
    return dimension == 2 ? Delaunay2d.of(points) : Delaunay3d.of(points);
  }

  @Override
  public void warmUp() {
    long start = System.nanoTime();
    while (System.nanoTime() - start < MeshJob.WARM_UP_NANOS) {
      part.certify();
    }
  }

  @Override
  public void reset() {
    System.gc();
  }

  @Override
  public long run() {
    return mesh.certify() ? 1 : 0;
  }

  @Override
  public int operations() {
    return mesh.pointCount();
  }

  @Override
  public Verdict check() {
    return mesh.certify() ? Verdict.NO_ERRORS : new Verdict("wrong: refused", "");
  }
}
