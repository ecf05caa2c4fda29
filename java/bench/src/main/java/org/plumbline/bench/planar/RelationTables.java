package org.plumbline.bench.planar;

import static org.plumbline.bench.harness.Contender.JTS;
import static org.plumbline.bench.harness.Contender.PLUMBLINE;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.locationtech.jts.operation.relateng.TopologyPredicate;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.SameJvmContender;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.jts.IndexedPointInAreaLocator;
import org.plumbline.jts.PointInAreaLocator;
import org.plumbline.jts.RelateNG;
import org.plumbline.planar.Relation;

/** Relations and indexed point tests, on JTS types, beside both engines of JTS and GEOS. */
public final class RelationTables {
  private static final String NEW = "JTS RelateNG";
  private static final String OLD = "JTS RelateOp";
  private static final int CHECKED_POINTS = 5000;

  private RelationTables() {}

  private interface Call extends BiFunction<Geometry, Geometry, Object> {}

  /** One question, as each library on the JVM asks it, and as it is read off a matrix. */
  private record Ask(
      String name, Call ours, Call newer, Call older, Function<IntersectionMatrix, Object> exact) {
    static Ask named(
        Relation relation,
        Supplier<TopologyPredicate> predicate,
        Call older,
        Function<IntersectionMatrix, Object> exact) {
      return new Ask(
          predicate.get().name(),
          (a, b) -> RelateNG.relate(a, b, relation),
          (a, b) -> org.locationtech.jts.operation.relateng.RelateNG.relate(a, b, predicate.get()),
          older,
          exact);
    }
  }

  private record Input(
      String name, Supplier<List<Geometry>> pairs, Supplier<List<IntersectionMatrix>> matrices) {
    static Input of(String name, Supplier<List<Geometry>> source) {
      Supplier<List<Geometry>> pairs = new Lazy<>(source);
      return new Input(name, pairs, new Lazy<>(() -> Pairs.matrices(pairs.get())));
    }
  }

  private record Calls(
      int operations, IntFunction<Object> call, Function<List<String>, Verdict> judge)
      implements Job {
    @Override
    public long run() {
      long count = 0;
      for (int i = 0; i < operations; i++) {
        count += call.apply(i) instanceof Boolean truth && truth ? 1 : 0;
      }
      return count;
    }

    @Override
    public Verdict check() {
      return judge.apply(IntStream.range(0, operations).mapToObj(i -> "" + call.apply(i)).toList());
    }
  }

  public static List<Table> all(Mode mode) {
    Supplier<List<Geometry>> triangles =
        new Lazy<>(() -> Workload.touchingPairs(mode.points(4000)).operands());
    Supplier<List<Geometry>> counties = new Lazy<>(Atlas::counties);
    Supplier<List<Geometry>> land = new Lazy<>(() -> List.of(Atlas.land()));
    Supplier<List<Geometry>> largest =
        new Lazy<>(() -> List.of(Pairs.largestOf(land.get().get(0))));
    List<Input> inputs =
        List.of(
            Input.of("triangles that nearly touch", triangles),
            Input.of("neighboring counties", () -> Pairs.neighbors(counties.get())),
            Input.of(
                "a county and a turned copy", () -> Pairs.eachWith(counties.get(), Pairs::turned)),
            Input.of(
                "a county and a clipped part",
                () -> Pairs.eachWith(counties.get(), Pairs::clipped)),
            Input.of(
                "Afro-Eurasia and a turned copy",
                () -> Pairs.eachWith(largest.get(), Pairs::turned)),
            Input.of(
                "Afro-Eurasia and a clipped part",
                () -> Pairs.eachWith(largest.get(), Pairs::clipped)));
    Stream<Ask> asks =
        Stream.of(
            Ask.named(
                Relation.INTERSECTS,
                RelatePredicate::intersects,
                Geometry::intersects,
                IntersectionMatrix::isIntersects),
            Ask.named(
                Relation.COVERS,
                RelatePredicate::covers,
                Geometry::covers,
                IntersectionMatrix::isCovers),
            new Ask(
                "matrix",
                RelateNG::relate,
                org.locationtech.jts.operation.relateng.RelateNG::relate,
                Geometry::relate,
                matrix -> matrix));
    int points = mode.points(50_000);
    return List.of(
        new Table(
            "Time a point, with the index built",
            List.of(
                locating("triangles", () -> triangles.get().subList(0, 50), points),
                locating("counties", counties, points),
                locating("Afro-Eurasia", largest, points),
                locating("all land", land, points))),
        new Table(
            "Time a pair, with nothing prepared",
            asks.flatMap(ask -> inputs.stream().map(input -> relating(ask, input))).toList()));
  }

  private static Table.Row relating(Ask ask, Input input) {
    Function<List<String>, Verdict> judge =
        answers ->
            Verdict.counting(
                answers.size(),
                i -> !answers.get(i).equals("" + ask.exact.apply(input.matrices.get().get(i))));
    BiFunction<String, Call, Contender> contender =
        (name, call) ->
            new SameJvmContender(
                name,
                () -> {
                  Geometry[] pairs = input.pairs.get().toArray(Geometry[]::new);
                  return new Calls(
                      pairs.length / 2, i -> answer(call, pairs[2 * i], pairs[2 * i + 1]), judge);
                });
    return new Table.Row(
        ask.name,
        input.name,
        List.of(
            contender.apply(PLUMBLINE, ask.ours),
            contender.apply(NEW, ask.newer),
            contender.apply(OLD, ask.older),
            new GeosRelations(ask.name, input.pairs, judge)),
        List.of(Target.within(1, NEW), Target.within(1, OLD)));
  }

  private static Object answer(Call call, Geometry a, Geometry b) {
    try {
      return call.apply(a, b);
    } catch (TopologyException e) {
      return "fails";
    }
  }

  /** The judge is the proved winding number, which has no index. */
  private static Table.Row locating(String input, Supplier<List<Geometry>> shapes, int count) {
    Supplier<List<Geometry>> pairs = new Lazy<>(() -> Pairs.withPoints(shapes.get(), count));
    Function<List<String>, Verdict> judge =
        answers -> {
          Queries exact = new Queries(pairs.get(), PointInAreaLocator::new, null);
          return Verdict.counting(
              Math.min(CHECKED_POINTS, answers.size()),
              i -> !answers.get(i).equals(exact.answer(i)));
        };
    return new Table.Row(
        "locate",
        input,
        List.of(
            new SameJvmContender(
                PLUMBLINE, () -> new Queries(pairs.get(), IndexedPointInAreaLocator::new, judge)),
            new SameJvmContender(
                JTS,
                () ->
                    new Queries(
                        pairs.get(),
                        org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator::new,
                        judge)),
            new GeosRelations("locate", pairs, judge)),
        List.of(Target.fasterBy(2, JTS), Target.within(1, GeosContender.NAME)));
  }
}
