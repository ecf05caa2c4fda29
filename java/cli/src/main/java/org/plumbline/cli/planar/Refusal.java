package org.plumbline.cli.planar;

/** Why a result is not certified. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason);
  }

  /** For a row, counted from 1, with something that is no area. */
  static Refusal ofKind(String file, long row, String found) {
    return new Refusal(
        file + ": row " + row + " has " + found + ", and only polygons can be certified");
  }
}
