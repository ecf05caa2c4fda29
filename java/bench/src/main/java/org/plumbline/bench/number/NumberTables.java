package org.plumbline.bench.number;

import static org.plumbline.bench.harness.Contender.NAIVE;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.plumbline.Interval;
import org.plumbline.Real;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Sweep;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.bench.predicate.Kernel;
import org.plumbline.bench.predicate.Naive;
import org.plumbline.bench.predicate.PredicateInput;
import org.plumbline.bench.predicate.PredicateTables;
import org.plumbline.bench.predicate.Shape;

/** Intervals and exact reals against doubles. */
public final class NumberTables {
  private NumberTables() {}

  public static List<Table> all() {
    Table operations =
        new Table(
            "Time an interval operation",
            List.of(
                operation("add", Interval::add, (a, b) -> a + b),
                operation("multiply", Interval::multiply, (a, b) -> a * b),
                operation("divide", Interval::divide, (a, b) -> a / b),
                operation(
                    "sqrt of abs", (a, b) -> a.abs().sqrt(), (a, b) -> Math.sqrt(Math.abs(a)))));
    Table predicates =
        new Table(
            "Time a call of orient2d written with each number type",
            List.of(orientation(PredicateInput.RANDOM), orientation(PredicateInput.DECIMAL_GRID)));
    return List.of(operations, predicates, DeterminantTable.of());
  }

  private static Table.Row operation(
      String name, BinaryOperator<Interval> onIntervals, DoubleBinaryOperator onDoubles) {
    Contender intervals =
        new JvmContender(
            "Interval",
            Pace.LOOP,
            () -> {
              Interval[] x =
                  Arrays.stream(operands())
                      .mapToObj(value -> Interval.of(value, Math.nextUp(value)))
                      .toArray(Interval[]::new);
              return new Sweep(
                  i -> {
                    Interval result = onIntervals.apply(x[i], x[i + 1]);
                    return Double.doubleToRawLongBits(result.lower() + result.upper());
                  },
                  () -> Verdict.UNCHECKED);
            });
    Contender doubles =
        new JvmContender(
            "double",
            Pace.LOOP,
            () -> {
              double[] x = operands();
              return new Sweep(
                  i -> Double.doubleToRawLongBits(onDoubles.applyAsDouble(x[i], x[i + 1])),
                  () -> Verdict.UNCHECKED);
            });
    return new Table.Row(name, "random signs", List.of(intervals, doubles), List.of());
  }

  private static double[] operands() {
    return new SplittableRandom(1999).doubles(Sweep.CASES + 1, -1, 1).map(x -> x * 3).toArray();
  }

  private static Table.Row orientation(PredicateInput input) {
    PredicateTables.Cases cases =
        new PredicateTables.Cases(Shape.ORIENT2D, () -> input.cases(Shape.ORIENT2D, Sweep.CASES));
    List<Contender> contenders =
        List.of(
            cases.contender("Real", () -> (Kernel.Orient2d) NumberTables::withReals),
            cases.contender(
                "Interval, then Real", () -> (Kernel.Orient2d) NumberTables::withIntervals),
            cases.contender(NAIVE, () -> (Kernel.Orient2d) Naive::orient2d));
    return new Table.Row("orient2d", input.label, contenders, List.of());
  }

  private static int withIntervals(
      double px, double py, double qx, double qy, double rx, double ry) {
    Interval x = Interval.of(px);
    Interval y = Interval.of(py);
    Interval left = Interval.of(qx).subtract(x).multiply(Interval.of(ry).subtract(y));
    Interval right = Interval.of(qy).subtract(y).multiply(Interval.of(rx).subtract(x));
    return left.subtract(right).sign().orElseGet(() -> withReals(px, py, qx, qy, rx, ry));
  }

  private static int withReals(double px, double py, double qx, double qy, double rx, double ry) {
    Real x = Real.of(px);
    Real y = Real.of(py);
    Real left = Real.of(qx).subtract(x).multiply(Real.of(ry).subtract(y));
    return left.compareTo(Real.of(qy).subtract(y).multiply(Real.of(rx).subtract(x)));
  }
}
