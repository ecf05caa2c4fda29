package org.plumbline.mesh;

import org.plumbline.bench.predicate.Kernel;
import org.plumbline.mesh.points.Signs;

/** Runs the mesh code on other predicates. It is in this package to pass its {@link Signs}. */
public final class KernelSigns extends Signs {
  private final Kernel.Orient3d orient3d;
  private final Kernel.Insphere insphere;

  private KernelSigns(Kernel.Orient3d orient3d, Kernel.Insphere insphere) {
    this.orient3d = orient3d;
    this.insphere = insphere;
  }

  /** Triangulates the points with these predicates. */
  public static Delaunay3d triangulate(
      double[] xyz, Kernel.Orient3d orient3d, Kernel.Insphere insphere) {
    return Delaunay3d.of(xyz, 1, done -> {}, new KernelSigns(orient3d, insphere));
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
    return orient3d.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
    return insphere.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
  }
}
