package org.plumbline;

/** Where a point lies, with respect to one or more {@link Rings}. */
public enum RingLocation {
  /** On no edge, and wound round an odd number of times. */
  INSIDE,
  /** On an edge, or at a vertex. */
  BOUNDARY,
  /** On no edge, and wound round an even number of times. */
  OUTSIDE
}
