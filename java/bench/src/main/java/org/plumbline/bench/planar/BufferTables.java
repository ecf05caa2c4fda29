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

/** Round buffers beside JTS's BufferOp and GEOS. */
public final class BufferTables {
  private static final List<Target> TARGETS =
      List.of(Target.within(1, Contender.JTS), Target.within(1, GeosContender.NAME));

  private BufferTables() {}

  public static List<Table> all(Mode mode) {
    int count = mode.points(100_000);
    String points = Figures.count(count) + " points, dissolved";
    String land = "the largest land polygon";
    return List.of(
        new Table(
            "Time a buffer",
            List.of(
                many("by 0.01°", "each county", () -> BufferCases.counties(0.01)),
                many("by -0.01°", "each county", () -> BufferCases.counties(-0.01)),
                many("by 0.5°", "each county", () -> BufferCases.counties(0.5)),
                many("by 0.5°", "each county's outline", () -> BufferCases.countyOutlines(0.5)),
                one("disks 2 deep", points, limit(mode, 12), () -> BufferCases.points(count, 2)),
                one("by 0.01°", land, limit(mode, 3), () -> BufferCases.largestLand(0.01)),
                one("by 1°", land, limit(mode, 3), () -> BufferCases.largestLand(1)),
                one("by 10°", land, limit(mode, 3), () -> BufferCases.largestLand(10)))));
  }

  /** The seconds after which a peer is stopped. */
  private static int limit(Mode mode, int ifQuick) {
    return mode == Mode.FULL ? 60 : mode == Mode.QUICK ? ifQuick : 1;
  }

  private static Table.Row many(String work, String input, Supplier<BufferCases> source) {
    Supplier<BufferCases> cases = new Lazy<>(source);
    Contender jts =
        new JvmContender(
            Contender.JTS,
            Pace.WARM_SHOT,
            () -> new OverlayJob(cases.get(), cases.get()::jts, true));
    return new Table.Row(
        work,
        input,
        List.of(ours(Pace.WARM_SHOT, cases), jts, new GeosContender(Pace.LONG_SHOT, cases)),
        TARGETS);
  }

  /** Like the peers, Plumbline gets no warm-up. */
  private static Table.Row one(
      String work, String input, int seconds, Supplier<BufferCases> source) {
    Supplier<BufferCases> cases = new Lazy<>(source);
    return new Table.Row(
        work,
        input,
        List.of(
            ours(Pace.COLD_SHOT, cases),
            StoppedPeer.jts(seconds, cases),
            StoppedPeer.geos(seconds, cases)),
        TARGETS);
  }

  private static Contender ours(Pace pace, Supplier<BufferCases> cases) {
    return new JvmContender(
        Contender.PLUMBLINE, pace, () -> new OverlayJob(cases.get(), cases.get()::plumbline, true));
  }
}
