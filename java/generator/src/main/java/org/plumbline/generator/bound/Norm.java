package org.plumbline.generator.bound;

import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node.Operation;

/** Where the first filter of a main predicate takes its error bound from. */
public enum Norm {
  /** The magnitudes of the two terms of a 2 x 2 determinant: coq/Theory/Stages/Orientation.v. */
  TERMS,

  /** The rows of a 3 x 3 determinant, of which only the last is not squared: the same file. */
  ROWS,

  /** The Euclidean norm of all differences, for an even degree: coq/Theory/Stages/NormFilter.v. */
  EUCLIDEAN,

  /** The same for degree five, with the test squared: coq/Theory/Stages/SquaredNorm.v. */
  SQUARED;

  /** The error of an orientation, relative to its size: 4.125 roundoffs. */
  public static final Dyadic ORIENTATION_DELTA = new Dyadic(33, -56);

  /** The exponent of what is added to a size for each degree, so that it covers underflow. */
  public int floor(Bounds bounds) {
    return switch (this) {
      case TERMS -> -450;
      case ROWS -> -300;
      case EUCLIDEAN -> bounds.floor();
      case SQUARED -> -90;
    };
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

  /** The square of delta, and a sixty-fourth more for the roundings in a squared test. */
  public static Dyadic squaredDelta(Bounds bounds) {
    double delta = bounds.delta().value();
    return Dyadic.of(Math.nextUp(Math.nextUp(delta * delta) * 65 / 64));
  }
}
