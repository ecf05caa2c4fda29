package org.plumbline.mesh;

import java.io.Serializable;

/**
 * Why a mesh is not a Delaunay triangulation of its points.
 *
 * @param kind which rule is broken
 * @param simplex the 0-based index of the offending simplex, or -1 if none is to blame
 * @param point the 0-based index of the point that shows the fault, or -1 if none does
 * @param message a sentence for people that names both
 */
public record Defect(Kind kind, int simplex, int point, String message) implements Serializable {
  /** The rules that a Delaunay triangulation keeps. */
  public enum Kind {
    /** A simplex names a point that does not exist. */
    BAD_INDEX,
    /** A simplex has no area or volume. */
    FLAT,
    /** A simplex is negatively oriented. */
    INVERTED,
    /** The interiors of two simplices meet, or a constraining segment enters a triangle. */
    OVERLAP,
    /**
     * A facet with no neighbor is not on the convex hull: the mesh has a hole or a dent, or
     * simplices that do not meet facet to facet. Or an enclosed mesh ends at no segment.
     */
    OPEN_FACET,
    /** Neither a point nor any duplicate of it is a vertex. */
    MISSING_POINT,
    /** A point is strictly inside the circumcircle or circumsphere of a simplex. */
    NOT_DELAUNAY
  }

  private Object writeReplace() {
    return SerialForms.OfDefect.of(this);
  }
}
