package org.plumbline.bench.solid;

import static org.plumbline.bench.harness.Contender.CGAL;
import static org.plumbline.bench.harness.Contender.NAIVE;
import static org.plumbline.bench.harness.Contender.PLUMBLINE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.Solids;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.NativeContender;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Shot;
import org.plumbline.bench.harness.Sweep;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.mesh.TriangleMesh;
import org.plumbline.oracle.Hull3;

/** Triangles and meshes of them, against CGAL and against the same code on plain doubles. */
public final class SolidTables {
  private static final int CHECKED_PAIRS = 2000;

  /** Each is a scan of all triangles. */
  private static final int CHECKED_POINTS = 50;

  private SolidTables() {}

  private record Input(String name, int triangles, Supplier<Surface> surface) {
    static Input bunny(Mode mode, boolean isSmooth) {
      int cuts = mode == Mode.SMOKE ? 1 : 4;
      return new Input(
          isSmooth ? "smooth bunny" : "faceted bunny",
          Surface.BUNNY_TRIANGLES << (2 * cuts),
          new Lazy<>(() -> Surface.bunny(cuts, isSmooth).dented()));
    }

    static Input cone(int triangles) {
      return new Input("two fans", triangles, new Lazy<>(() -> Surface.cone(triangles)));
    }

    String label() {
      return name + ", " + Figures.count(triangles) + " triangles";
    }
  }

  public static List<Table> all(Mode mode) {
    Input smooth = Input.bunny(mode, true);
    return List.of(
        new Table(
            "Time a pair of triangles",
            Stream.of(PairInput.values()).map(SolidTables::pairs).toList()),
        new Table(
            "Time a triangle, with the index",
            List.of(
                searching(smooth, true),
                searching(Input.bunny(mode, false), true),
                searching(Input.cone(mode.points(2000)), true),
                searching(Input.cone(mode.points(20_000)), false),
                searching(Input.cone(mode.points(200_000)), false))),
        new Table("Time a point, once the index is built", List.of(locating(smooth, mode))));
  }

  private static Table.Row pairs(PairInput input) {
    Supplier<double[]> cases = new Lazy<>(() -> input.cases(Sweep.CASES));
    Supplier<int[]> exact =
        new Lazy<>(
            () ->
                IntStream.range(0, CHECKED_PAIRS)
                    .map(i -> meet(cases.get(), 18 * i) ? 1 : 0)
                    .toArray());
    Function<IntToLongFunction, Verdict> judge =
        answers -> Verdict.counting(CHECKED_PAIRS, i -> answers.applyAsLong(i) != exact.get()[i]);
    Function<IntToLongFunction, Job> sweep = call -> new Sweep(call, () -> judge.apply(call));
    return new Table.Row(
        "intersect",
        input.label,
        List.of(
            new JvmContender(
                PLUMBLINE, Pace.WARM_LOOP, () -> sweep.apply(new PairKernel(cases.get()))),
            new JvmContender(
                NAIVE, Pace.WARM_LOOP, () -> sweep.apply(PlainCopy.kernel(cases.get()))),
            new NativeContender(
                CGAL, "triangles", Pace.SHOT, cases, meet -> judge.apply(i -> meet[i]))),
        switch (input) {
          case RANDOM ->
              List.of(Target.within(1.5, NAIVE), Target.fasterBy(2, CGAL), Target.bytes(0));
          case LEVEL, TILTED -> List.of(Target.fasterBy(2, CGAL), Target.bytes(0));
          case NEARLY_COPLANAR, TOUCHING -> List.of();
        });
  }

  private static boolean meet(double[] xyz, int at) {
    return Hull3.of(Arrays.copyOfRange(xyz, at, at + 9))
        .meets(Hull3.of(Arrays.copyOfRange(xyz, at + 9, at + 18)));
  }

  /** The oracle confirms each pair that is found, and CGAL that none is missing. */
  private static Table.Row searching(Input input, boolean withPeer) {
    Supplier<Surface> surface = input.surface;
    Supplier<int[]> search = () -> surface.get().mesh().intersectingPairs();
    Pace pace = input.triangles < 100_000 ? Pace.WARM_SHOT : Pace.LONG_SHOT;
    Contender own =
        new JvmContender(
            PLUMBLINE,
            pace,
            () ->
                new Shot<>(
                    search,
                    surface.get().triangles().length / 3,
                    pairs -> confirm(surface.get(), pairs)));
    Contender peer =
        new NativeContender(
            CGAL,
            "self-intersections",
            Pace.LONG_SHOT,
            () -> surface.get().packed(),
            pairs -> compare(surface.get(), setOf(search.get()), setOf(pairs)));
    return new Table.Row(
        "self-intersections",
        input.label(),
        withPeer ? List.of(own, peer) : List.of(own),
        withPeer ? List.of(Target.within(1, CGAL)) : List.of());
  }

  private static Verdict confirm(Surface surface, int[] pairs) {
    return Verdict.counting(
            pairs.length / 2,
            i -> !surface.exact(pairs[2 * i]).meetsBeyondShared(surface.exact(pairs[2 * i + 1])))
        .withNote(Figures.count(pairs.length / 2) + " pairs");
  }

  /** The oracle judges each pair that only the peer has found. */
  private static Verdict compare(
      Surface surface, Set<Set<Integer>> ours, Set<Set<Integer>> theirs) {
    long extra = theirs.stream().filter(pair -> !ours.contains(pair)).count();
    for (Set<Integer> pair : theirs) {
      List<Integer> both = List.copyOf(pair);
      if (!ours.contains(pair)
          && both.size() == 2
          && surface.exact(both.get(0)).meetsBeyondShared(surface.exact(both.get(1)))) {
        throw new IllegalStateException("Plumbline misses the triangles " + both);
      }
    }
    long missing = ours.size() + extra - theirs.size();
    return new Verdict(
        "",
        extra + missing == 0
            ? ""
            : "%d pairs more and %d fewer than the oracle confirms".formatted(extra, missing));
  }

  private static Set<Set<Integer>> setOf(int[] pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(
            i -> IntStream.of(pairs[2 * i], pairs[2 * i + 1]).boxed().collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }

  private static Table.Row locating(Input input, Mode mode) {
    Supplier<Surface> surface = input.surface;
    Supplier<double[]> points = new Lazy<>(() -> surface.get().randomPoints(mode.points(200_000)));
    Function<int[], Verdict> judge =
        sides ->
            Verdict.counting(
                CHECKED_POINTS, i -> sides[i] != scannedSide(surface.get(), points.get(), 3 * i));
    Supplier<Job> job =
        () -> {
          TriangleMesh mesh = surface.get().mesh();
          return new Shot<>(() -> sides(mesh, points.get()), points.get().length / 3, judge);
        };
    return new Table.Row(
        "locate",
        input.label(),
        List.of(
            new JvmContender(PLUMBLINE, Pace.SHOT, job),
            new NativeContender(
                CGAL, "locate", Pace.SHOT, () -> surface.get().packed(points.get()), judge)),
        List.of(Target.within(1, CGAL)));
  }

  /** 1 inside, 0 on the boundary and -1 outside, as CGAL has it. */
  private static int[] sides(TriangleMesh mesh, double[] points) {
    int[] sides = new int[points.length / 3];
    for (int i = 0; i < sides.length; i++) {
      sides[i] =
          switch (mesh.locate(points[3 * i], points[3 * i + 1], points[3 * i + 2])) {
            case INSIDE -> 1;
            case BOUNDARY -> 0;
            case OUTSIDE -> -1;
          };
    }
    return sides;
  }

  private static int scannedSide(Surface surface, double[] points, int at) {
    return Solids.windingNumber(
            surface.xyz(), surface.triangles(), points[at], points[at + 1], points[at + 2])
        .stream()
        .map(winding -> winding % 2 == 0 ? -1 : 1)
        .findFirst()
        .orElse(0);
  }
}
