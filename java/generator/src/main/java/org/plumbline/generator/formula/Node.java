package org.plumbline.generator.formula;

/** A polynomial as the tree of operations that evaluates it. Equal trees are one value. */
public sealed interface Node {
  /** The degree, a weight counting as two. */
  int degree();

  /** The number of nodes, counting a shared subtree each time it is used. */
  int size();

  /** One argument of a predicate: a point's coordinate or weight, a scalar or a constant. */
  record Coordinate(int index, String point, Axis axis) {
    /** The name of the parameter, such as px. */
    public String name() {
      return axis.isOfPoints() ? point + axis.name() : point;
    }
  }

  /** A direction of space, or the weight, which has degree two. */
  record Axis(int index, String name, int degree) {
    /** The axes on which scalars and constants lie. No axis of a point has so long a name. */
    static final Axis SCALARS = new Axis(Limits.AXES, "Scalar", 1);

    static final Axis CONSTANTS = new Axis(Limits.AXES + 1, "Constant", 1);

    boolean isOfPoints() {
      return name.length() == 1;
    }
  }

  /** Where rounding starts. All leaves of one axis share a bound on their magnitude. */
  sealed interface Leaf extends Node {
    /** The coordinate, or the one from which the other is subtracted. */
    Coordinate first();

    @Override
    default int degree() {
      return first().axis().degree();
    }

    @Override
    default int size() {
      return 1;
    }
  }

  /** A coordinate used as it is. */
  record Plain(Coordinate first) implements Leaf {}

  /** The difference of two coordinates on one axis. */
  record Difference(Coordinate first, Coordinate second) implements Leaf {}

  /** The three ring operations. */
  enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    /** The symbol in formulas, Java, Gappa and Coq alike. */
    public String symbol() {
      return symbol;
    }
  }

  /** An operator applied to two polynomials. */
  record Operation(Operator operator, Node left, Node right) implements Node {
    /** Whether the operator multiplies. */
    public boolean isProduct() {
      return operator == Operator.MULTIPLY;
    }

    @Override
    public int degree() {
      return isProduct() ? left.degree() + right.degree() : left.degree();
    }

    @Override
    public int size() {
      return 1 + left.size() + right.size();
    }
  }
}
