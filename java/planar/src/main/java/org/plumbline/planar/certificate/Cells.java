package org.plumbline.planar.certificate;

import java.util.Arrays;
import org.plumbline.planar.support.Capacity;

/** The array {@code sides} of a certificate, while it is filled. */
final class Cells {
  private static final int ORIGIN = 0;
  private static final int MATE = 1;
  private static final int LABEL = 2;
  private static final int FIELDS = 3;

  private int[] sides = {};

  Cells(long sideCount) {
    extend(sideCount);
  }

  /** Makes room for more sides. */
  void extend(long sideCount) {
    if (sides.length + FIELDS * sideCount > Capacity.MAX_ARRAY_LENGTH) {
      throw new Capacity.Exceeded(
          "the certificate needs a longer array than Java has; divide the input");
    }
    sides = Arrays.copyOf(sides, sides.length + FIELDS * (int) sideCount);
  }

  void set(int side, int origin, int label) {
    sides[FIELDS * side + ORIGIN] = origin;
    setLabel(side, label);
  }

  void pair(int side, int mate) {
    sides[FIELDS * side + MATE] = mate;
    sides[FIELDS * mate + MATE] = side;
  }

  int label(int side) {
    return sides[FIELDS * side + LABEL];
  }

  void setLabel(int side, int label) {
    sides[FIELDS * side + LABEL] = label;
  }

  int[] array() {
    return sides;
  }
}
