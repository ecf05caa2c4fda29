package org.plumbline.bench.number;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.plumbline.Determinants;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.bench.predicate.Naive;

/** Signs of 50 x 50 determinants against plain elimination. */
final class DeterminantTable {
  private static final int ORDER = 50;
  private static final String PLAIN = "plain elimination";

  /** Each has about a thousand comparisons that choose its pivots. */
  private static final int MATRICES = 256;

  private static final int CHECKED_SINGULAR = 8;

  private DeterminantTable() {}

  static Table of() {
    return new Table(
        "Time the sign of a 50 × 50 determinant",
        List.of(
            row("random", false, false, Target.within(10, PLAIN)),
            row("random, exponents ±1000", true, false, Target.within(10, PLAIN)),
            row("singular", false, true, Target.underOneSecond()),
            row("singular, exponents ±1000", true, true, Target.underOneSecond())));
  }

  private static Table.Row row(String input, boolean mixed, boolean singular, Target target) {
    Supplier<double[][][]> matrices = new Lazy<>(() -> matrices(mixed, singular));
    ToIntFunction<double[][]> truth = singular ? matrix -> 0 : Determinants::sign;
    int checked = singular ? CHECKED_SINGULAR : MATRICES;
    List<Contender> contenders =
        List.of(
            // Only a singular matrix has a sign that is known without Plumbline.
            contender(
                Contender.PLUMBLINE, matrices, Determinants::sign, truth, singular ? checked : 0),
            contender(PLAIN, matrices, DeterminantTable::eliminate, truth, checked));
    return new Table.Row("determinant", input, contenders, List.of(target));
  }

  private static Contender contender(
      String name,
      Supplier<double[][][]> source,
      ToIntFunction<double[][]> sign,
      ToIntFunction<double[][]> truth,
      int checked) {
    return new JvmContender(
        name,
        Pace.LOOP,
        () ->
            new Job() {
              private final double[][][] matrices = source.get();
              private int next;

              @Override
              public long run() {
                next = (next + 1) % MATRICES;
                return sign.applyAsInt(matrices[next]);
              }

              @Override
              public int operations() {
                return 1;
              }

              @Override
              public Verdict check() {
                return checked == 0
                    ? Verdict.UNCHECKED
                    : Verdict.counting(
                        checked,
                        i -> sign.applyAsInt(matrices[i]) != truth.applyAsInt(matrices[i]));
              }
            });
  }

  private static double[][][] matrices(boolean mixed, boolean singular) {
    SplittableRandom random = new SplittableRandom(1998);
    double[][][] matrices = new double[MATRICES][ORDER][ORDER];
    for (double[][] matrix : matrices) {
      for (double[] row : matrix) {
        Arrays.setAll(
            row,
            j -> Math.scalb(random.nextDouble(-1, 1), mixed ? random.nextInt(-1000, 1001) : 0));
        if (singular) {
          row[ORDER - 1] = row[0];
        }
      }
    }
    return matrices;
  }

  /** Gaussian elimination with partial pivoting, on a copy. */
  private static int eliminate(double[][] matrix) {
    double[][] rows = new double[ORDER][];
    Arrays.setAll(rows, i -> matrix[i].clone());
    int sign = 1;
    for (int k = 0; k < ORDER && sign != 0; k++) {
      int largest = k;
      for (int i = k + 1; i < ORDER; i++) {
        largest = Math.abs(rows[i][k]) > Math.abs(rows[largest][k]) ? i : largest;
      }
      double[] pivot = rows[largest];
      rows[largest] = rows[k];
      sign *= (largest == k ? 1 : -1) * Naive.sign(pivot[k]);
      for (int i = k + 1; i < ORDER; i++) {
        double[] row = rows[i];
        double factor = row[k] / pivot[k];
        for (int j = k + 1; j < ORDER; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
    return sign;
  }
}
