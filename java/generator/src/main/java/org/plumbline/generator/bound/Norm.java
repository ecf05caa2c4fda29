package org.plumbline.generator.bound;

import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node.Operation;

/**
 * Where the first filter of a main predicate takes its error bound from. coq/Theory/Stages has the
 * proofs, in OrientationBound.v and LiftedBound.v.
 */
public enum Norm {
  /** The magnitudes of the two terms of a 2 x 2 determinant. */
  TERMS(-450),

  /** The rows of a 3 x 3 determinant, of which only the last is not squared. */
  ROWS(-300),

  /** The Euclidean norm of all differences, for degree four. */
  EUCLIDEAN(-225),

  /** The same for degree five, with the test squared. */
  SQUARED(-90);

  /** The error relative to each of the sizes: 4.125 roundoffs. */
  public static final double DELTA = 33 * 0x1p-56;

  /** The square of that, and a sixty-fourth more for the roundings in a squared test. */
  public static final double SQUARED_DELTA = DELTA * DELTA * 65 / 64;

  /** The exponent of what is added to a size for each degree, so that it covers underflow. */
  public final int floor;

  Norm(int floor) {
    this.floor = floor;
  }

  /** A formula with squares has most of the Euclidean norm at hand. */
  public static Norm of(Formula formula) {
    boolean hasSquares =
        formula.nodes().stream()
            .anyMatch(node -> node instanceof Operation each && each.left().equals(each.right()));
    boolean isEven = formula.polynomial().degree() % 2 == 0;
    if (hasSquares) {
      return isEven ? EUCLIDEAN : SQUARED;
    }
    return isEven ? TERMS : ROWS;
  }
}
