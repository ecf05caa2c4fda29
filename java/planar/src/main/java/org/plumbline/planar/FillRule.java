package org.plumbline.planar;

/** Which positions some rings enclose, by how often they wind round each. */
public enum FillRule {
  /** An odd number of times. The directions of the rings do not matter. */
  EVEN_ODD,
  /** Any number but zero. A hole must run against its shell. */
  NON_ZERO
}
