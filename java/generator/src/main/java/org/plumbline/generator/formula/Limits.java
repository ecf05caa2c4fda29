package org.plumbline.generator.formula;

/** The largest formula that is accepted. docs/formulas.md promises these. */
public final class Limits {
  /** Characters in the file. */
  public static final int CHARACTERS = 20_000;

  /** Characters in a name. */
  static final int NAME_LENGTH = 32;

  /** Axes, the weight included. */
  static final int AXES = 6;

  /** Coordinates of all points together. */
  static final int ARGUMENTS = 32;

  /** Distinct coordinates and differences that the polynomial uses. */
  static final int LEAVES = 48;

  /** Degree of the polynomial. */
  static final int DEGREE = 12;

  /** Nodes of the polynomial with every name replaced by its definition. */
  static final int NODES = 1000;

  /** Distinct sums, differences and products. Gappa's time grows with their square. */
  static final int OPERATIONS = 160;

  /**
   * The polynomial with every leaf 1 and every minus a plus. It keeps the error bound below 1/2.
   */
  static final long MAGNITUDE = 1_000_000_000_000L;

  /** Operations that each use the result of the last. Certificates grow with size times height. */
  static final int HEIGHT = 32;

  /** Terms of any part of the polynomial once it is multiplied out. */
  static final int TERMS = 20_000;

  /** Pairs of terms that one product has before equal ones are collected. */
  static final int TERM_PAIRS = 200_000;

  /** Depth of parentheses and minus signs. */
  static final int NESTING = 50;

  /** Magnitude of a coefficient or a constant. */
  static final long NUMBER = (1L << 32) - 1;

  /** Distinct operations of a construction, beyond which the JIT compiler could leave it alone. */
  static final int ROUNDED_OPERATIONS = 100;

  /** Coordinates of a construction. */
  static final int RESULTS = 6;

  private Limits() {}
}
