package org.plumbline.generator.formula;

/** A polynomial as it is written. */
sealed interface Term {
  /** The number of operations and operands, with every name written out. */
  default int size() {
    return 1;
  }

  record Argument(Node.Coordinate coordinate) implements Term {}

  record Whole(long value) implements Term {}

  record Negation(Term operand, int size) implements Term {}

  record Combination(Node.Operator operator, Term left, Term right, int size) implements Term {}
}
