package org.plumbline.mesh.points;

/**
 * Positions along the Hilbert curve through a square or cubic grid. The curve is the state machine
 * of Hamilton's "Compact Hilbert indices", tabulated for several levels at a time.
 */
final class HilbertCurve {
  private static final HilbertCurve PLANE = new HilbertCurve(2, 4, 4);
  private static final HilbertCurve SPACE = new HilbertCurve(3, 2, 5);

  private final int axes;
  private final int levelsPerStep;
  private final int steps;

  /** Maps a state (high bits) and coordinate digits (low bits) to the next state and key digits. */
  private final char[] transitions;

  private HilbertCurve(int axes, int levelsPerStep, int steps) {
    this.axes = axes;
    this.levelsPerStep = levelsPerStep;
    this.steps = steps;
    int states = axes * (1 << axes);
    transitions = new char[states << (axes * levelsPerStep)];
    for (int i = 0; i < transitions.length; i++) {
      transitions[i] = transition(i);
    }
  }

  static HilbertCurve of(int axes) {
    return axes == 2 ? PLANE : SPACE;
  }

  /** The number of grid cells along each axis. */
  int side() {
    return 1 << (levelsPerStep * steps);
  }

  /** The position of a cell of the square grid, as an unsigned int. */
  static int key(int x, int y) {
    int key = 0;
    int state = 0;
    for (int shift = 12; shift >= 0; shift -= 4) {
      int next = PLANE.transitions[state | (x >> shift & 15) | (y >> shift & 15) << 4];
      key = key << 8 | (next & 255);
      state = next & ~255;
    }
    return key;
  }

  /** The position of a cell of the cubic grid. */
  static int key(int x, int y, int z) {
    int key = 0;
    int state = 0;
    for (int shift = 8; shift >= 0; shift -= 2) {
      int digits = (x >> shift & 3) | (y >> shift & 3) << 2 | (z >> shift & 3) << 4;
      int next = SPACE.transitions[state | digits];
      key = key << 6 | (next & 63);
      state = next & ~63;
    }
    return key;
  }

  /** A state is the corner at which the curve enters a cell and the axis along which it leaves. */
  private char transition(int input) {
    int state = input >> (axes * levelsPerStep);
    int entry = state & ((1 << axes) - 1);
    int direction = state >> axes;
    int digits = 0;
    for (int level = levelsPerStep - 1; level >= 0; level--) {
      int corner = 0;
      for (int axis = 0; axis < axes; axis++) {
        corner |= (input >> (axis * levelsPerStep + level) & 1) << axis;
      }
      int gray = rotateLeft(corner ^ entry, axes - direction - 1);
      int child = gray ^ (gray >> 1) ^ (gray >> 2);
      digits = digits << axes | child;
      int turn = 0;
      if (child > 0) {
        int even = (child - 1) & ~1;
        entry ^= rotateLeft(even ^ (even >> 1), direction + 1);
        turn = Integer.numberOfTrailingZeros(~((child - 1) | 1));
      }
      direction = (direction + turn + 1) % axes;
    }
    return (char) ((direction << axes | entry) << (axes * levelsPerStep) | digits);
  }

  private int rotateLeft(int bits, int distance) {
    return (bits << distance | bits >> (axes - distance)) & ((1 << axes) - 1);
  }
}
