package org.plumbline.bench.namesake;

import static org.plumbline.bench.harness.Contender.JTS;
import static org.plumbline.bench.harness.Contender.PLUMBLINE;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;

/**
 * One job as a class of ours does it and as JTS does, from JTS's types to JTS's types.
 *
 * @param amount how much a result holds, such as its area
 */
record Match<T, R>(
    Class<?> type,
    String work,
    Function<T, R> ours,
    Function<T, R> theirs,
    ToDoubleFunction<R> amount) {
  /**
   * JTS is no oracle, and the tests judge our results. The check here only sees to it that neither
   * side skips a part of the job.
   */
  private static final double MOST_DIFFERENCE = 0.1;

  /** Rows in which we are to be no slower. */
  Stream<Cell> on(Function<Size, Input<T>> inputs) {
    return Stream.of(Size.values()).map(size -> on(inputs.apply(size), 1));
  }

  /** A row in which we are to take at most a multiple of JTS's time. */
  Cell on(Input<T> input, double ratio) {
    return new Cell(type, mode -> row(input, ratio, mode));
  }

  private Table.Row row(Input<T> input, double ratio, Mode mode) {
    return new Table.Row(
        "`" + type.getSimpleName() + "`" + (work.isEmpty() ? "" : ", " + work),
        input.label(),
        List.of(
            new JvmContender(
                PLUMBLINE,
                Pace.WARM_SHOT,
                () -> new Calls<>(input.cases().get(), ours, () -> compare(input), mode)),
            new JvmContender(
                JTS,
                Pace.WARM_SHOT,
                () -> new Calls<>(input.cases().get(), theirs, () -> Verdict.UNCHECKED, mode))),
        List.of(Target.within(ratio, JTS)));
  }

  private Verdict compare(Input<T> input) {
    double own = input.cases().get().stream().map(ours).mapToDouble(amount).sum();
    double other = input.cases().get().stream().map(theirs).mapToDouble(amount).sum();
    return Math.abs(own - other) <= MOST_DIFFERENCE * Math.abs(other)
        ? Verdict.NO_ERRORS
        : new Verdict("the results hold " + own + ", and JTS's " + other, "");
  }
}
