package org.plumbline.bench.predicate;

import static org.plumbline.bench.harness.Contender.CGAL;
import static org.plumbline.bench.harness.Contender.JTK;
import static org.plumbline.bench.harness.Contender.JTS;
import static org.plumbline.bench.harness.Contender.NAIVE;
import static org.plumbline.bench.harness.Contender.PLUMBLINE;
import static org.plumbline.bench.harness.Contender.TINFOUR;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.Predicates;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.NativeContender;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Sweep;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;

/** The four main predicates, one call at a time. */
public final class PredicateTables {
  private PredicateTables() {}

  public static List<Table> all() {
    List<Table.Row> rows = new ArrayList<>();
    for (Shape shape : Shape.values()) {
      for (PredicateInput input : PredicateInput.values()) {
        rows.add(row(shape, input));
      }
    }
    return List.of(new Table("Time a call", rows));
  }

  /** Returns the implementations on the JVM, Plumbline's first. */
  public static Map<String, Kernel> kernels(Shape shape) {
    Map<String, Kernel> kernels = new LinkedHashMap<>();
    switch (shape) {
      case ORIENT2D -> {
        kernels.put(PLUMBLINE, (Kernel.Orient2d) Predicates::orient2d);
        kernels.put(NAIVE, (Kernel.Orient2d) Naive::orient2d);
        kernels.put(JTK, (Kernel.Orient2d) Peers::jtkOrient2d);
        kernels.put(JTS, Peers.JTS_ORIENT2D);
        kernels.put(TINFOUR, (Kernel.Orient2d) Peers::tinfourOrient2d);
      }
      case INCIRCLE -> {
        kernels.put(PLUMBLINE, (Kernel.Incircle) Predicates::incircle);
        kernels.put(NAIVE, (Kernel.Incircle) Naive::incircle);
        kernels.put(JTK, (Kernel.Incircle) Peers::jtkIncircle);
        kernels.put(JTS, Peers.JTS_INCIRCLE);
        kernels.put(TINFOUR, (Kernel.Incircle) Peers::tinfourIncircle);
      }
      case ORIENT3D -> {
        kernels.put(PLUMBLINE, (Kernel.Orient3d) Predicates::orient3d);
        kernels.put(NAIVE, (Kernel.Orient3d) Naive::orient3d);
        kernels.put(JTK, (Kernel.Orient3d) Peers::jtkOrient3d);
      }
      case INSPHERE -> {
        kernels.put(PLUMBLINE, (Kernel.Insphere) Predicates::insphere);
        kernels.put(NAIVE, (Kernel.Insphere) Naive::insphere);
        kernels.put(JTK, (Kernel.Insphere) Peers::jtkInsphere);
      }
    }
    return kernels;
  }

  private static Table.Row row(Shape shape, PredicateInput input) {
    Cases cases = new Cases(shape, () -> input.cases(shape, Sweep.CASES));
    List<Contender> contenders = new ArrayList<>();
    kernels(shape).forEach((name, kernel) -> contenders.add(cases.contender(name, () -> kernel)));
    List<Target> targets = new ArrayList<>();
    if (input == PredicateInput.RANDOM) {
      targets.add(Target.within(slowdownAllowed(shape), NAIVE));
      contenders.stream().skip(2).forEach(peer -> targets.add(Target.within(1, peer.name())));
    } else {
      targets.add(Target.fasterBy(2, CGAL));
    }
    if (input == PredicateInput.NEAR_DEGENERATE) {
      correctPeers(shape).forEach(peer -> targets.add(Target.within(1, peer)));
    }
    targets.add(Target.bytes(0));
    contenders.add(
        2,
        new NativeContender(
            Contender.CGAL,
            shape.label(),
            Pace.LOOP,
            cases.coordinates,
            signs -> cases.check(i -> signs[i], -1)));
    return new Table.Row(shape.label(), input.label, contenders, targets);
  }

  private static double slowdownAllowed(Shape shape) {
    return switch (shape) {
      case ORIENT2D -> 1.1;
      case ORIENT3D -> 1.4;
      case INCIRCLE, INSPHERE -> 1.5;
    };
  }

  /** The peers on the JVM that answer near-degenerate input correctly. JTS's incircle does not. */
  private static List<String> correctPeers(Shape shape) {
    return switch (shape) {
      case ORIENT2D -> List.of(JTK, JTS, TINFOUR);
      case INCIRCLE -> List.of(JTK, TINFOUR);
      case ORIENT3D, INSPHERE -> List.of(JTK);
    };
  }

  /** The input of one row, with its exact signs. */
  public static final class Cases {
    final Supplier<double[]> coordinates;
    private final Supplier<int[]> exact;

    public Cases(Shape shape, Supplier<double[]> source) {
      coordinates = new Lazy<>(source);
      exact =
          new Lazy<>(
              () ->
                  IntStream.range(0, Sweep.CHECKED)
                      .map(i -> shape.exactSign(coordinates.get(), i))
                      .toArray());
    }

    public Contender contender(String name, Supplier<Kernel> source) {
      return new JvmContender(
          name,
          name.equals(NAIVE) ? Pace.LOOP : Pace.WARM_LOOP,
          () -> {
            Kernel kernel = source.get();
            IntToLongFunction signs = kernel.over(coordinates.get());
            return new Sweep(signs, () -> check(signs, kernel == Peers.JTS_INCIRCLE ? 0 : -1));
          });
    }

    /** An implementation that cannot tell -1 from 0 gives 0 as its least answer. */
    Verdict check(IntToLongFunction signs, int leastAnswer) {
      int[] expected = exact.get();
      return Verdict.counting(
          expected.length, i -> signs.applyAsLong(i) != Math.max(expected[i], leastAnswer));
    }
  }
}
