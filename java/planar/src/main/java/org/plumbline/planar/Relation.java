package org.plumbline.planar;

/** The named relations of a shape A to a shape B, with the DE-9IM patterns that define them. */
public enum Relation {
  /** They have a common point. */
  INTERSECTS,
  /** They have no common point: {@code FF*FF****}. */
  DISJOINT,
  /** A covers B, and their interiors meet: {@code T*****FF*}. */
  CONTAINS,
  /** B is in the interior of A: {@code T**FF*FF*}. */
  CONTAINS_PROPERLY,
  /** B contains A: {@code T*F**F***}. */
  WITHIN,
  /** B has a point, and each is a point of A. */
  COVERS,
  /** B covers A. */
  COVERED_BY,
  /** Each covers the other. */
  EQUALS,
  /** They have a common point, but their interiors have none. */
  TOUCHES,
  /**
   * The interior of the one with the lower dimension meets the other's interior and exterior; or
   * both are lines, whose interiors meet in points only.
   */
  CROSSES,
  /** They and their common interior have one dimension, and each has interior outside the other. */
  OVERLAPS
}
