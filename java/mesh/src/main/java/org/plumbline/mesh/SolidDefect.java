package org.plumbline.mesh;

import java.io.Serializable;
import java.util.List;

/**
 * A reason why a {@link TriangleMesh} does not bound a solid.
 *
 * @param kind which rule is broken
 * @param triangles the 0-based indices of the offending triangles, ascending
 * @param vertices the ends of the offending edge, or the offending vertex; otherwise none
 */
public record SolidDefect(Kind kind, List<Integer> triangles, List<Integer> vertices)
    implements Serializable {
  /** The rules that the surface of a solid keeps. */
  public enum Kind {
    /** A triangle has no area. */
    FLAT_TRIANGLE,
    /** An edge has only one triangle. */
    OPEN_EDGE,
    /** An edge has more than two triangles. */
    NON_MANIFOLD_EDGE,
    /** Parts of the surface are joined at a vertex, and by no edge of it. */
    NON_MANIFOLD_VERTEX,
    /** The two triangles of an edge run along it the same way, so they face opposite ways. */
    INCONSISTENT_ORIENTATION,
    /** Two triangles meet elsewhere than in a vertex or an edge that they share. */
    INTERSECTION,
    /** A connected part of the surface faces into the solid. */
    INSIDE_OUT
  }

  /** Copies the lists. */
  public SolidDefect {
    triangles = List.copyOf(triangles);
    vertices = List.copyOf(vertices);
  }
}
