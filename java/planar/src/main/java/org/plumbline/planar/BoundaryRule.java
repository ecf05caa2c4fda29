package org.plumbline.planar;

/** Which ends of lines are boundary. A closed line has two ends at one point. */
public enum BoundaryRule {
  /** Points where an odd number of lines end, as the OGC has it. */
  MOD_2,
  /** All ends. */
  ENDPOINT,
  /** Points with several ends. */
  MULTIVALENT_ENDPOINT,
  /** Points with one end. */
  MONOVALENT_ENDPOINT;

  boolean isBoundary(int ends) {
    return switch (this) {
      case MOD_2 -> ends % 2 == 1;
      case ENDPOINT -> true;
      case MULTIVALENT_ENDPOINT -> ends > 1;
      case MONOVALENT_ENDPOINT -> ends == 1;
    };
  }
}
