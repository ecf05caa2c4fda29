package org.plumbline.planar;

/** The Boolean operations. */
enum Operation {
  INTERSECTION,
  UNION,
  DIFFERENCE,
  SYM_DIFFERENCE;

  boolean keeps(boolean inFirst, boolean inSecond) {
    return switch (this) {
      case INTERSECTION -> inFirst && inSecond;
      case UNION -> inFirst || inSecond;
      case DIFFERENCE -> inFirst && !inSecond;
      case SYM_DIFFERENCE -> inFirst != inSecond;
    };
  }
}
