package org.plumbline.planar.noding;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Vertices;

/**
 * The multiples of a step, each as a double. Noding works on the integers that count the steps,
 * where points that are collinear as decimals are so exactly.
 */
public final class Grid {
  /** Keeps the multiples distinct, and far closer to their exact values than a step. */
  private static final double MAX_STEPS = 0x1p48;

  private static final int EXACT_POWERS_OF_TEN = 22;
  private static final int SHORT_DECIMAL = 6;

  private final double numerator;
  private final double denominator;

  /** Another library's rounding to the grid. If null, multiple k is k * numerator / denominator. */
  private final DoubleUnaryOperator model;

  private Grid(double numerator, double denominator, DoubleUnaryOperator model) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.model = model;
  }

  /** A step such as 0.01 or 0.25 stands for that decimal, and 1.0 / 3 for a third. */
  public static Grid of(double step) {
    double perUnit = Math.rint(1 / requireStep(step));
    if (1 / perUnit == step) {
      return new Grid(1, perUnit, null);
    }
    BigDecimal decimal = BigDecimal.valueOf(step).stripTrailingZeros();
    return decimal.scale() > 0
            && decimal.scale() <= EXACT_POWERS_OF_TEN
            && decimal.precision() <= SHORT_DECIMAL
        ? new Grid(
            decimal.unscaledValue().doubleValue(),
            BigInteger.TEN.pow(decimal.scale()).doubleValue(),
            null)
        : new Grid(step, 1, null);
  }

  /** The values that a model rounds to. Ties go up. */
  public static Grid of(double step, DoubleUnaryOperator model) {
    Grid own = of(step);
    return new Grid(own.numerator, own.denominator, model);
  }

  private static double requireStep(double step) {
    if (!(step >= 1e-290 && step <= 1e290)) {
      throw new IllegalArgumentException("the step must be from 1e-290 to 1e290, but is " + step);
    }
    return step;
  }

  /**
   * How far an edge can move, among coordinates up to some magnitude. Beyond half a step, and in
   * ulps: 2 for a coordinate in steps, 1.5 for a multiple, 1 for the corners of the checker's box,
   * and less than 1 for this sum. A model may add 4 to each of the first two.
   */
  double reach(double largest) {
    double step = numerator / denominator;
    boolean isExact = step == Math.scalb(1.0, Math.getExponent(step));
    return step / 2 + (isExact ? 0 : (model == null ? 6 : 14) * Math.ulp(largest + step));
  }

  Lattice lattice() {
    return new Lattice.Integers(model != null);
  }

  /** A coordinate in steps. That of a multiple is a whole number. */
  double toSteps(double value) {
    double steps = value * denominator / numerator;
    if (!(Math.abs(steps) <= MAX_STEPS)) {
      throw new IllegalArgumentException(
          "the coordinate "
              + value
              + " is more than 2^48 steps of "
              + numerator / denominator
              + " from zero; use a larger step");
    }
    if (multiple(Math.rint(steps)) == value) {
      return Math.rint(steps);
    }
    if (model == null) {
      return steps;
    }
    // Near a tie the model's arithmetic decides the cell, and not this division.
    double cell = Math.rint(model.applyAsDouble(value) * denominator / numerator);
    if (!(Math.abs(cell - steps) < 1)) {
      throw offTheGrid(value);
    }
    return Math.max(cell - 0.5, Math.min(Math.nextDown(cell + 0.5), steps));
  }

  double multiple(double steps) {
    double own = steps * numerator / denominator + 0.0;
    if (model == null) {
      return own;
    }
    double theirs = model.applyAsDouble(own) + 0.0;
    if (!(Math.abs(theirs - own) <= 4 * Math.ulp(own))) {
      throw offTheGrid(own);
    }
    return theirs;
  }

  private IllegalArgumentException offTheGrid(double value) {
    return new IllegalArgumentException(
        "the model does not round "
            + value
            + " to the nearest multiple of "
            + numerator / denominator);
  }

  /**
   * Turns an arrangement on the integers into one on their multiples. Those are rounded, so a
   * vertex can pass an edge that is very long. Such an edge is pulled taut round it.
   */
  Arrangement toMultiples(Arrangement onIntegers) {
    Graph graph = onIntegers.graph();
    Vertices integers = graph.vertices();
    double[] xy = integers.toArray();
    Arrays.setAll(xy, i -> multiple(xy[i]));
    Vertices multiples = new Vertices(xy, integers.count());
    if (IntStream.range(0, graph.edgeCount()).allMatch(edge -> keepsSides(graph, edge))) {
      return onIntegers.on(multiples);
    }
    Router router = new Router(integers, multiples, graph.edgeCount(), graph.edgeCount());
    Track track = new Track(lattice());
    BitSet noneHot = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (keepsSides(graph, edge)) {
        router.goStraight(graph.from(edge), graph.to(edge));
      } else {
        track.set(Line.Through.edge(graph, edge), integers, graph.from(edge), graph.to(edge));
        router.route(track, graph.from(edge), graph.to(edge), noneHot);
      }
    }
    return router.finish(onIntegers.paths());
  }

  /**
   * A vertex in the box of an edge has a determinant of at least 1 with it. Rounding changes each
   * difference by e <= 2^-51 times the largest coordinate, and so the determinant by less than 2e
   * (width + height + e).
   */
  private static boolean keepsSides(Graph graph, int edge) {
    Vertices v = graph.vertices();
    int p = graph.from(edge);
    int q = graph.to(edge);
    double extent = Math.abs(v.x(q) - v.x(p)) + Math.abs(v.y(q) - v.y(p));
    return (Math.abs(v.x(p)) + Math.abs(v.y(p)) + extent) * (extent + 1) < 0x1p49;
  }
}
