package org.plumbline.bench.predicate;

import static org.plumbline.bench.harness.Contender.NAIVE;
import static org.plumbline.bench.harness.Contender.PLUMBLINE;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Sweep;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;

/** Many random points against one line, plane, circle or sphere. */
public final class BatchTable {
  private static final int POINTS = 4096;
  private static final int BATCHES = Sweep.CASES / POINTS;

  private BatchTable() {}

  public static Table of() {
    return new Table("Time a point", Arrays.stream(Shape.values()).map(BatchTable::row).toList());
  }

  private static Table.Row row(Shape shape) {
    List<Contender> contenders =
        List.of(
            contender("BatchPredicates", shape, () -> BatchKernel.plumbline(shape, POINTS)),
            contender(NAIVE, shape, () -> loop(shape, NAIVE)),
            contender("Predicates", shape, () -> loop(shape, PLUMBLINE)));
    return new Table.Row(
        "batch " + shape.label(),
        Figures.count(POINTS) + " random",
        contenders,
        List.of(Target.within(1, NAIVE)));
  }

  private static BatchKernel loop(Shape shape, String name) {
    Kernel kernel =
        shape == Shape.INSPHERE && name.equals(NAIVE)
            ? (Kernel.Insphere) Naive::insphereForLoops
            : PredicateTables.kernels(shape).get(name);
    return BatchKernel.looping(shape, kernel, POINTS);
  }

  private static Contender contender(String name, Shape shape, Supplier<BatchKernel> kernel) {
    return new JvmContender(name, Pace.LOOP, () -> new Batches(shape, kernel.get()));
  }

  /** Each run takes the next batch, which has fixed points of its own. */
  private static final class Batches implements Job {
    private final Shape shape;
    private final BatchKernel kernel;
    private final double[][] fixed = new double[BATCHES][];
    private final double[][][] axes;
    private int next;

    Batches(Shape shape, BatchKernel kernel) {
      this.shape = shape;
      this.kernel = kernel;
      axes = new double[BATCHES][shape.dimension][];
      SplittableRandom random = new SplittableRandom(4096);
      for (int batch = 0; batch < BATCHES; batch++) {
        fixed[batch] = random.doubles((shape.points() - 1L) * shape.dimension).toArray();
        Arrays.setAll(axes[batch], axis -> random.doubles(POINTS).toArray());
      }
    }

    @Override
    public long run() {
      next = (next + 1) % BATCHES;
      kernel.test().accept(fixed[next], axes[next]);
      return kernel.sign().applyAsInt(next);
    }

    @Override
    public int operations() {
      return POINTS;
    }

    @Override
    public Verdict check() {
      int[][] answers = new int[Sweep.CHECKED / POINTS][POINTS];
      for (int batch = 0; batch < answers.length; batch++) {
        kernel.test().accept(fixed[batch], axes[batch]);
        Arrays.setAll(answers[batch], kernel.sign());
      }
      return Verdict.counting(
          Sweep.CHECKED, i -> answers[i / POINTS][i % POINTS] != exactSign(i / POINTS, i % POINTS));
    }

    private int exactSign(int batch, int point) {
      int start = fixed[batch].length;
      double[] coordinates = Arrays.copyOf(fixed[batch], start + shape.dimension);
      for (int axis = 0; axis < shape.dimension; axis++) {
        coordinates[start + axis] = axes[batch][axis][point];
      }
      return shape.exactSign(coordinates, 0);
    }
  }
}
