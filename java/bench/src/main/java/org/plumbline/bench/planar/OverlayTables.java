package org.plumbline.bench.planar;

import java.util.List;
import java.util.function.Supplier;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;

/** Polygon overlay beside JTS's OverlayNGRobust and GEOS. */
public final class OverlayTables {
  private OverlayTables() {}

  public static List<Table> all(Mode mode) {
    int teeth = mode.points(100_000);
    Contender fewer = ours(Figures.count(teeth / 10) + " teeth", () -> Workload.combs(teeth / 10));
    return List.of(
        new Table(
            "Time an operation",
            List.of(
                row("intersection", "land and a turned copy", () -> Workload.land("intersection")),
                row("union", "land and a turned copy", () -> Workload.land("union")),
                row("union", "all counties", Workload::allCounties),
                row("intersection", "each county and a turned copy", Workload::countyPairs),
                row(
                    "intersection",
                    "triangles that nearly touch",
                    () -> Workload.touchingPairs(mode.points(20_000))),
                row(
                    "intersection",
                    "combs of " + teeth / 200 + " long teeth",
                    () -> Workload.combs(teeth / 200)))),
        new Table(
            "Time to compute and certify, beside JTS's to compute unchecked",
            List.of(
                certified(
                    "intersection", "land and a turned copy", () -> Workload.land("intersection")),
                certified("union", "all counties", Workload::allCounties))),
        new Table(
            "Plumbline's time as long parallel edges multiply",
            List.of(
                new Table.Row(
                    "intersection",
                    "combs",
                    List.of(
                        ours(Figures.count(teeth) + " teeth", () -> Workload.combs(teeth)), fewer),
                    List.of(Target.within(15, fewer.name()))))));
  }

  private static Table.Row row(String work, String input, Supplier<Workload> source) {
    Supplier<Workload> cases = new Lazy<>(source);
    return new Table.Row(
        work,
        input,
        List.of(
            new JvmContender(
                Contender.PLUMBLINE,
                Pace.WARM_SHOT,
                () -> new OverlayJob(cases.get(), cases.get()::plumbline, true)),
            new JvmContender(
                Contender.JTS,
                Pace.WARM_SHOT,
                () -> new OverlayJob(cases.get(), cases.get()::jts, true)),
            new GeosContender(Pace.SHOT, cases)),
        List.of(
            Target.fasterBy(2, Contender.JTS),
            Target.within(1, GeosContender.NAME),
            Target.allocatesLessThan(Contender.JTS)));
  }

  /** The first table judges JTS's results, and a refusal of ours throws. */
  private static Table.Row certified(String work, String input, Supplier<Workload> source) {
    Supplier<Workload> cases = new Lazy<>(source);
    return new Table.Row(
        "certified " + work,
        input,
        List.of(
            new JvmContender(
                Contender.PLUMBLINE,
                Pace.WARM_SHOT,
                () -> new OverlayJob(cases.get(), cases.get()::certified, true)),
            new JvmContender(
                Contender.JTS,
                Pace.WARM_SHOT,
                () -> new OverlayJob(cases.get(), cases.get()::jts, false))),
        List.of(Target.within(2, Contender.JTS)));
  }

  /** JTS's test of validity is quadratic on these, so they are not checked. */
  private static Contender ours(String name, Supplier<Workload> source) {
    return new JvmContender(
        name,
        Pace.WARM_SHOT,
        () -> {
          Workload cases = source.get();
          return new OverlayJob(cases, cases::plumbline, false);
        });
  }
}
