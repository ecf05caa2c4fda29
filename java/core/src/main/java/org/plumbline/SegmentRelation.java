package org.plumbline;

/** How two closed segments meet. A segment of length zero is a point, and is its own end. */
public enum SegmentRelation {
  /** No common point. */
  DISJOINT,
  /** Exactly one common point, which is an end of neither segment. */
  CROSSING,
  /** Exactly one common point, which is an end of at least one segment. */
  TOUCHING,
  /** The common points form a segment of positive length. */
  OVERLAPPING
}
