package org.plumbline.bench.construction;

import static org.plumbline.bench.construction.Construction.CIRCUMCENTER2D;
import static org.plumbline.bench.construction.Construction.CIRCUMCENTER3D;
import static org.plumbline.bench.construction.Construction.INTERSECTION;
import static org.plumbline.bench.harness.Contender.JTS;
import static org.plumbline.bench.harness.Contender.NAIVE;
import static org.plumbline.bench.harness.Contender.PLUMBLINE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.bench.construction.ConstructionKernels.Constructor;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Sweep;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.construction.GridFilterProbe;

/** The three tables of Devillers and Guigue on the grid, and the same constructions on doubles. */
public final class ConstructionTables {
  private static final int MAX_BITS = 24;

  private ConstructionTables() {}

  public static List<Table> all() {
    return List.of(
        new Table(
            "Time a construction on the integer grid",
            List.of(
                onGrid(INTERSECTION, 9),
                onGrid(INTERSECTION, 20),
                onGrid(INTERSECTION, MAX_BITS),
                onGrid(CIRCUMCENTER2D, 8),
                onGrid(CIRCUMCENTER2D, 19),
                onGrid(CIRCUMCENTER2D, MAX_BITS),
                onGrid(CIRCUMCENTER3D, 14),
                onGrid(CIRCUMCENTER3D, MAX_BITS))),
        new Table(
            "Time a construction on doubles",
            List.of(
                onDoubles(INTERSECTION, false),
                onDoubles(INTERSECTION, true),
                onDoubles(CIRCUMCENTER2D, false),
                onDoubles(CIRCUMCENTER3D, false))));
  }

  private static Table.Row onGrid(Construction kind, int bits) {
    int limit = 1 << bits;
    Supplier<double[]> doubles =
        new Lazy<>(() -> kind.cases(Sweep.CASES, random -> random.nextInt(1 - limit, limit)));
    Supplier<int[]> ints =
        new Lazy<>(() -> Arrays.stream(doubles.get()).mapToInt(x -> (int) x).toArray());
    Supplier<Constructor> exact =
        () -> {
          int[] c = ints.get();
          return (i, out) -> kind.exactOnGrid(c, i, out);
        };
    Judge judge = new Judge(kind, exact);
    List<Contender> contenders = new ArrayList<>();
    contenders.add(
        judge.contender(
            PLUMBLINE,
            () -> ConstructionKernels.plumblineOnGrid(kind, ints.get()),
            () -> filterFailures(kind, ints.get())));
    contenders.add(judge.contender(NAIVE, () -> DoubleFormulas.onGrid(kind, ints.get())));
    if (bits < MAX_BITS) {
      contenders.add(
          judge.contender("64-bit integers", () -> ConstructionKernels.longs(kind, ints.get())));
    } else {
      contenders.add(
          judge.contender(
              "naive, from doubles", () -> DoubleFormulas.onDoubles(kind, doubles.get(), true)));
      contenders.add(judge.contender("exact rationals", exact));
    }
    return new Table.Row(kind.label, bits + " bits", contenders, List.of(Target.within(2, NAIVE)));
  }

  private static String filterFailures(Construction kind, int[] c) {
    long failures =
        IntStream.range(0, Sweep.CASES)
            .filter(
                i ->
                    GridFilterProbe.fails(
                        Arrays.copyOfRange(c, i * kind.size, (i + 1) * kind.size)))
            .count();
    return "filter fails on " + Figures.percent(failures, Sweep.CASES);
  }

  private static Table.Row onDoubles(Construction kind, boolean ofLines) {
    Supplier<double[]> cases =
        new Lazy<>(() -> kind.cases(Sweep.CASES, random -> 1000 * random.nextDouble()));
    Judge judge = new Judge(kind, () -> (i, out) -> kind.exactOnDoubles(cases.get(), i, out));
    List<Contender> contenders = new ArrayList<>();
    contenders.add(
        judge.contender(
            PLUMBLINE,
            () ->
                ofLines
                    ? ConstructionKernels.plumblineLines(cases.get())
                    : ConstructionKernels.plumbline(kind, cases.get())));
    contenders.add(
        judge.contender(NAIVE, () -> DoubleFormulas.onDoubles(kind, cases.get(), false)));
    List<Target> targets = new ArrayList<>();
    if (kind.dimension == 2) {
      contenders.add(judge.contender(JTS, () -> ConstructionKernels.jts(kind, cases.get())));
      targets.add(Target.within(1, JTS));
    }
    return new Table.Row(ofLines ? "line intersection" : kind.label, "random", contenders, targets);
  }

  /** Makes contenders whose answers are compared with the exact ones of a row. */
  private static final class Judge {
    private final int size;
    private final Supplier<long[][]> expected;

    Judge(Construction kind, Supplier<Constructor> exact) {
      size = kind.size;
      expected = new Lazy<>(() -> answers(exact.get()));
    }

    Contender contender(String name, Supplier<Constructor> source) {
      return contender(name, source, () -> "");
    }

    Contender contender(String name, Supplier<Constructor> source, Supplier<String> note) {
      return new JvmContender(
          name,
          name.startsWith(NAIVE) ? Pace.LOOP : Pace.WARM_LOOP,
          () -> {
            Constructor constructor = source.get();
            long[] out = new long[3];
            int stride = size;
            return new Sweep(
                i -> {
                  constructor.build(i * stride, out);
                  return out[0] + out[1] + out[2];
                },
                () -> check(answers(constructor)).withNote(note.get()));
          });
    }

    private Verdict check(long[][] answers) {
      return Verdict.counting(answers.length, i -> !Arrays.equals(answers[i], expected.get()[i]));
    }

    private long[][] answers(Constructor constructor) {
      long[][] answers = new long[Sweep.CHECKED][3];
      for (int i = 0; i < answers.length; i++) {
        constructor.build(i * size, answers[i]);
      }
      return answers;
    }
  }
}
