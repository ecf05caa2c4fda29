package org.plumbline.bench.planar;

import static org.plumbline.bench.harness.Contender.JTS;
import static org.plumbline.bench.harness.Contender.PLUMBLINE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.SameJvmContender;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.jts.DistanceOp;
import org.plumbline.jts.IsValidOp;
import org.plumbline.jts.JtsShapes;
import org.plumbline.oracle.Flat;
import org.plumbline.oracle.Ogc;
import org.plumbline.oracle.PointSet;
import org.plumbline.oracle.Separation;
import org.plumbline.planar.Polygons;

/** Validity and distance, on JTS types, beside JTS and GEOS. */
public final class ValidityTables {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** The oracle judges the first cases if they are small. For the rest Plumbline stands in. */
  private static final int MOST_EXACT_VERTICES = 20;

  private static final int MOST_EXACT_CASES = 200;

  private ValidityTables() {}

  private interface Call extends BiFunction<Geometry, Geometry, Object> {}

  /** Whether an answer is right by the oracle. */
  private interface Oracle {
    boolean agrees(Geometry a, Geometry b, String answer);
  }

  /** One question on pairs, by its name in the program that runs GEOS. */
  private record Ask(String name, Call ours, Call jts, Oracle oracle) {}

  private record Calls(
      int operations, IntFunction<Object> call, Function<List<String>, Verdict> judge)
      implements Job {
    @Override
    public long run() {
      long sum = 0;
      for (int i = 0; i < operations; i++) {
        sum += call.apply(i).hashCode();
      }
      return sum;
    }

    @Override
    public Verdict check() {
      return judge.apply(IntStream.range(0, operations).mapToObj(i -> "" + call.apply(i)).toList());
    }
  }

  public static List<Table> all(Mode mode) {
    int many = mode.points(100_000);
    String circle = "a circle of " + Figures.count(many);
    Supplier<List<Geometry>> triangles =
        new Lazy<>(() -> Workload.touchingPairs(mode.points(2000)).operands());
    Supplier<List<Geometry>> counties = new Lazy<>(Atlas::counties);
    Supplier<Geometry> land = new Lazy<>(Atlas::land);
    Ask distance =
        new Ask(
            "distance",
            DistanceOp::distance,
            Geometry::distance,
            (a, b, answer) -> separation(a, b).roundsTo(Double.parseDouble(answer)));
    Ask within =
        new Ask(
            "within",
            (a, b) -> DistanceOp.isWithinDistance(a, b, 1),
            (a, b) -> a.isWithinDistance(b, 1),
            (a, b, answer) -> answer.equals("" + separation(a, b).isAtMost(1)));
    Ask indexed =
        new Ask(distance.name, distance.ours, IndexedFacetDistance::distance, distance.oracle);
    return List.of(
        new Table(
            "Time a geometry",
            List.of(
                validity("triangles", triangles),
                validity(
                    "triangles with a hole that nearly touches",
                    () -> nearlyTouching(mode.points(2000))),
                validity("counties", counties),
                validity("Afro-Eurasia", () -> List.of(Pairs.largestOf(land.get()))),
                validity("all land", () -> List.of(land.get())),
                validity("a circle of 100", () -> List.of(Workload.regular(100, 0, 0, 1))),
                validity(circle + " with a hole", () -> List.of(holed(many, 0.5))),
                validity(circle + " with a hole that touches", () -> List.of(holed(many, 1))),
                validity(
                    "a comb of " + many / 100 + " long teeth",
                    () -> Workload.combs(many / 100).operands()))),
        new Table(
            "Time a pair; within is at a distance of 1",
            List.of(
                row(distance, "triangles on a turned lattice", triangles, List.of()),
                row(distance, "counties", counties, List.of()),
                row(
                    indexed,
                    "Afro-Eurasia and three islands, JTS with its index",
                    () -> islands(land.get()),
                    List.of()),
                row(within, "triangles on a turned lattice", triangles, List.of()),
                row(within, "counties", counties, List.of()))));
  }

  private static Table.Row validity(String input, Supplier<List<Geometry>> shapes) {
    Ask ask =
        new Ask(
            "valid",
            (a, unused) -> IsValidOp.isValid(a),
            (a, unused) -> a.isValid(),
            (a, unused, answer) -> answer.equals("" + Ogc.isValid(shape(a))));
    Supplier<List<Geometry>> pairs =
        () -> Pairs.eachWith(shapes.get(), shape -> FACTORY.createGeometryCollection());
    return row(ask, input, pairs, List.of(Target.within(1, JTS)));
  }

  private static Table.Row row(
      Ask ask, String input, Supplier<List<Geometry>> source, List<Target> targets) {
    Supplier<List<Geometry>> pairs = new Lazy<>(source);
    Function<List<String>, Verdict> judge =
        answers -> Verdict.counting(answers.size(), isWrong(ask, pairs.get(), answers));
    BiFunction<String, Call, Contender> contender =
        (name, call) ->
            new SameJvmContender(
                name,
                () -> {
                  Geometry[] all = pairs.get().toArray(Geometry[]::new);
                  return new Calls(
                      all.length / 2, i -> call.apply(all[2 * i], all[2 * i + 1]), judge);
                });
    return new Table.Row(
        ask.name,
        input,
        List.of(
            contender.apply(PLUMBLINE, ask.ours),
            contender.apply(JTS, ask.jts),
            new GeosRelations(ask.name, pairs, judge)),
        targets);
  }

  private static IntPredicate isWrong(Ask ask, List<Geometry> pairs, List<String> answers) {
    return i -> {
      Geometry a = pairs.get(2 * i);
      Geometry b = pairs.get(2 * i + 1);
      if (i < MOST_EXACT_CASES && a.getNumPoints() + b.getNumPoints() <= MOST_EXACT_VERTICES) {
        return !ask.oracle.agrees(a, b, answers.get(i));
      }
      Object ours = ask.ours.apply(a, b);
      return ours instanceof Double distance
          ? distance != Double.parseDouble(answers.get(i))
          : !ours.toString().equals(answers.get(i));
    };
  }

  /** A corner of each hole is on a side of its shell, until both are turned. */
  private static List<Geometry> nearlyTouching(int count) {
    Random random = new Random(27);
    Geometry shape =
        FACTORY.createPolygon(ring(0, 0, 9, 0, 0, 9), new LinearRing[] {ring(3, 0, 4, 2, 2, 2)});
    return random
        .doubles(count)
        .mapToObj(angle -> AffineTransformation.rotationInstance(angle).transform(shape))
        .toList();
  }

  /** The hole reaches east as far as this, and the circle to 1. */
  private static Geometry holed(int corners, double reach) {
    Polygon circle = (Polygon) Workload.regular(corners, 0, 0, 1);
    return FACTORY.createPolygon(
        circle.getExteriorRing(), new LinearRing[] {ring(reach, 0, 0, 0.5, 0, -0.5)});
  }

  private static LinearRing ring(double... xy) {
    Coordinate[] ring = new Coordinate[xy.length / 2 + 1];
    Arrays.setAll(ring, i -> new Coordinate(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]));
    return FACTORY.createLinearRing(ring);
  }

  /** The polygon with the most vertices, with each of the next three. */
  private static List<Geometry> islands(Geometry land) {
    List<Geometry> sorted =
        IntStream.range(0, land.getNumGeometries())
            .mapToObj(land::getGeometryN)
            .sorted(Comparator.comparingInt(Geometry::getNumPoints).reversed())
            .toList();
    List<Geometry> pairs = new ArrayList<>();
    sorted.subList(1, 4).forEach(island -> pairs.addAll(List.of(sorted.get(0), island)));
    return pairs;
  }

  private static Separation separation(Geometry a, Geometry b) {
    return new Separation(new PointSet(shape(a), List.of()), new PointSet(shape(b), List.of()));
  }

  private static List<double[][]> shape(Geometry area) {
    Polygons flat = JtsShapes.toPolygons(area);
    return Flat.shape(flat.coordinates(), flat.ringStarts(), flat.polygonStarts());
  }
}
