package org.plumbline.bench.ring;

import static org.plumbline.bench.harness.Contender.PLUMBLINE;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.plumbline.RingLocation;
import org.plumbline.Rings;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.jts.PointInAreaLocator;

/** {@link Rings} against JTS's methods that have no index. */
public final class RingTables {
  private static final String COUNTER = "JTS RayCrossingCounter";
  private static final String LOCATOR = "JTS SimplePointInAreaLocator";

  private RingTables() {}

  public static List<Table> all() {
    return List.of(
        new Table(
            "Time a point",
            List.of(
                locating(4, false),
                locating(16, false),
                locating(100, false),
                locating(1000, false),
                locating(1000, true),
                locating(100_000, false),
                locating(100_000, true))),
        new Table("Time a ring", List.of(orienting(4), orienting(100), orienting(100_000))));
  }

  private static Table.Row locating(int vertices, boolean isJagged) {
    Input input = new Input(vertices, isJagged);
    return new Table.Row(
        "locate",
        input.label(),
        List.of(
            input.locating(PLUMBLINE, RingTables::onArrays),
            input.locating("PointInAreaLocator", ring -> with(PointInAreaLocator::new, ring)),
            input.locating(COUNTER, RingTables::withCounter),
            input.locating(LOCATOR, ring -> with(SimplePointInAreaLocator::new, ring))),
        List.of(Target.within(1, COUNTER), Target.within(1, LOCATOR)));
  }

  private static Table.Row orienting(int vertices) {
    Input input = new Input(vertices, true);
    return new Table.Row(
        "areaSign",
        input.label(),
        List.of(
            input.orienting(PLUMBLINE, ring -> i -> Rings.areaSign(ring.xy)),
            input.orienting("JTS isCCW", ring -> i -> Orientation.isCCW(ring.vertices) ? 1 : -1),
            input.orienting(
                "JTS isCCWArea", ring -> i -> Orientation.isCCWArea(ring.vertices) ? 1 : -1)),
        List.of());
  }

  private static IntUnaryOperator onArrays(Outline ring) {
    return i -> {
      Coordinate point = ring.points[i];
      RingLocation location = Rings.locate(ring.xy, point.x, point.y);
      if (location == RingLocation.BOUNDARY) {
        return Location.BOUNDARY;
      }
      return location == RingLocation.INSIDE ? Location.INTERIOR : Location.EXTERIOR;
    };
  }

  private static IntUnaryOperator withCounter(Outline ring) {
    return i -> RayCrossingCounter.locatePointInRing(ring.points[i], ring.vertices);
  }

  private static IntUnaryOperator with(
      Function<Geometry, PointOnGeometryLocator> kind, Outline ring) {
    PointOnGeometryLocator locator = kind.apply(ring.polygon);
    return i -> locator.locate(ring.points[i]);
  }

  private record Input(int vertices, boolean isJagged) {
    String label() {
      return Figures.count(vertices) + " vertices, " + (isJagged ? "jagged" : "smooth");
    }

    Contender locating(String name, Function<Outline, IntUnaryOperator> call) {
      return timing(name, call, ring -> ring::exactLocation);
    }

    Contender orienting(String name, Function<Outline, IntUnaryOperator> call) {
      return timing(name, call, ring -> i -> ring.exactAreaSign());
    }

    private Contender timing(
        String name,
        Function<Outline, IntUnaryOperator> call,
        Function<Outline, IntUnaryOperator> exact) {
      return new JvmContender(
          name,
          Pace.LOOP,
          () -> {
            Outline ring = new Outline(vertices, isJagged);
            return ring.job(call.apply(ring), exact.apply(ring));
          });
    }
  }
}
