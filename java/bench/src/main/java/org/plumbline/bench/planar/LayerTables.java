package org.plumbline.bench.planar;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;

/** Input that overlaps heavily, and whole layers, beside JTS and GEOS. */
public final class LayerTables {
  private static final int SMALL_HEAP = 256;

  private LayerTables() {}

  public static List<Table> all(Mode mode) {
    int polygons = mode.points(10_000);
    int rectangles = mode.points(20_000);
    int segments = mode.points(20_000);
    String heap = "overlapping 16-gons";
    String skyline = "rectangles on one baseline";
    String star = "segments through one point";
    return List.of(
        new Table(
            "Time an operation, with a heap of "
                + SMALL_HEAP
                + " MB for Plumbline and 4 GB for JTS",
            List.of(
                overlapping("union", polygons, heap, Workload::heap),
                overlapping("union", rectangles, skyline, Workload::skyline),
                // The peers test every pair.
                overlapping("node", segments / 10, star, Star::of))),
        new Table(
            "Plumbline's time on ten times the input, in the same heap",
            List.of(
                growth("union", polygons, heap, Workload::heap),
                growth("union", rectangles, skyline, Workload::skyline),
                growth("node", segments, star, Star::of))),
        new Table(
            "Time a whole layer",
            List.of(
                row(
                    "dissolve",
                    "counties by state",
                    CountyLayers::byState,
                    JvmContender.LARGE_HEAP,
                    1),
                row(
                    "pieces",
                    "counties and a turned copy",
                    CountyLayers::againstTurnedCopy,
                    JvmContender.LARGE_HEAP,
                    3))));
  }

  private static Table.Row overlapping(
      String work, int count, String input, IntFunction<Cases> source) {
    return row(work, Figures.count(count) + " " + input, () -> source.apply(count), SMALL_HEAP, 1);
  }

  private static Table.Row row(
      String work, String input, Supplier<Cases> source, int heap, int lead) {
    Supplier<Cases> cases = new Lazy<>(source);
    return new Table.Row(
        work,
        input,
        List.of(
            ours(Contender.PLUMBLINE, cases, heap),
            new JvmContender(
                Contender.JTS,
                Pace.WARM_SHOT,
                () -> new OverlayJob(cases.get(), cases.get()::jts, true)),
            new GeosContender(Pace.SHOT, cases)),
        List.of(Target.fasterBy(lead, Contender.JTS)));
  }

  private static Table.Row growth(String work, int count, String input, IntFunction<Cases> source) {
    Contender tenth = ours("a tenth", new Lazy<>(() -> source.apply(count / 10)), SMALL_HEAP);
    return new Table.Row(
        work,
        Figures.count(count) + " " + input,
        List.of(ours("all", new Lazy<>(() -> source.apply(count)), SMALL_HEAP), tenth),
        List.of(Target.within(15, tenth.name())));
  }

  private static Contender ours(String name, Supplier<Cases> cases, int heap) {
    return new JvmContender(
        name,
        Pace.WARM_SHOT,
        heap,
        () -> new OverlayJob(cases.get(), cases.get()::plumbline, true));
  }
}
