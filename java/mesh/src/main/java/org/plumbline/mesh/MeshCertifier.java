package org.plumbline.mesh;

import java.util.Objects;
import org.plumbline.DelaunayCertificates;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.check.Certificates;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Simplices;

/**
 * Puts a mesh from any library before the proved checker, {@link DelaunayCertificates}.
 *
 * <p>The checker accepts the meshes that {@link MeshValidator} does, unless they have no simplices,
 * but does not say why it refuses one. Building a certificate takes O(n log n). Each method throws
 * {@link IllegalArgumentException} if an array ends in the middle of a point or simplex, or a
 * coordinate is NaN or infinite, and {@link MeshTooLargeException} if it outgrows the heap.
 */
public final class MeshCertifier {
  private MeshCertifier() {}

  /**
   * Returns whether the proved checker accepts triangles as a Delaunay triangulation of points.
   *
   * @param winding with {@link Winding#ANY}, it gets a copy in which each clockwise triangle has
   *     two corners swapped
   */
  public static boolean certify2d(double[] xy, int[] triangles, Winding winding) {
    return certify(xy, 2, triangles, winding);
  }

  /** The same as {@link #certify2d} for tetrahedra. */
  public static boolean certify3d(double[] xyz, int[] tetrahedra, Winding winding) {
    return certify(xyz, 3, tetrahedra, winding);
  }

  /**
   * Returns a certificate for {@link DelaunayCertificates#accepts2d}. A mesh with a defect gets one
   * too, which is refused.
   */
  public static int[] certificate2d(double[] xy, int[] triangles) {
    return Guard.withinHeap(() -> Certificates.of(new PointSet(xy, 2), triangles));
  }

  /** The same as {@link #certificate2d} for {@link DelaunayCertificates#accepts3d}. */
  public static int[] certificate3d(double[] xyz, int[] tetrahedra) {
    return Guard.withinHeap(() -> Certificates.of(new PointSet(xyz, 3), tetrahedra));
  }

  private static boolean certify(double[] coordinates, int axes, int[] given, Winding winding) {
    Objects.requireNonNull(winding, "winding");
    return Guard.withinHeap(
        () -> {
          PointSet points = new PointSet(coordinates, axes);
          int[] simplices = winding == Winding.ANY ? oriented(points, given) : given;
          int[] certificate = Certificates.of(points, simplices);
          return Certificates.accepts(axes, coordinates, simplices, certificate);
        });
  }

  private static int[] oriented(PointSet points, int[] given) {
    int[] simplices = given.clone();
    int[] vertices = new int[points.axes + 1];
    for (int at = 0; at <= given.length - vertices.length; at += vertices.length) {
      for (int corner = 0; corner < vertices.length; corner++) {
        int point = given[at + corner];
        if (point < 0 || point >= points.pointCount()) {
          return given;
        }
        vertices[corner] = points.vertex(point);
      }
      if (points.orientation(vertices, 0) < 0) {
        Simplices.flip(simplices, at);
      }
    }
    return simplices;
  }
}
