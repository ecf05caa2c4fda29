package org.plumbline;

import java.util.OptionalInt;
import org.plumbline.triangle.Enclosure;

/** The exact place of a point against a closed mesh, proved in Coq down to the bytecode. */
public final class Solids {
  private Solids() {}

  /**
   * Returns how often a closed mesh winds round a point; empty if the point is on a triangle. That
   * is how often a ray leaves the solid less how often it enters, along every ray that misses the
   * edges: 1 inside and 0 outside, if the triangles run counterclockwise as seen from outside.
   *
   * <p>A mesh is closed if as many edges lead from each position to another as lead back. That is
   * not tested: of an open mesh the number means nothing. Triangles may be flat, and may intersect.
   * The time is linear, and no other thread may write to the arrays meanwhile.
   *
   * @param xyz the coordinates x0, y0, z0, x1, y1, z1 and so on
   * @param triangles three 0-based point indices for each
   * @throws IllegalArgumentException if a length is no multiple of 3, an index is out of range, or
   *     a coordinate is NaN or infinite
   */
  public static OptionalInt windingNumber(
      double[] xyz, int[] triangles, double x, double y, double z) {
    return Enclosure.windingNumber(xyz, triangles, x, y, z);
  }
}
