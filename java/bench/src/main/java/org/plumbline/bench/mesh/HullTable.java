package org.plumbline.bench.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.NativeContender;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Shot;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.mesh.ConvexHull;

/** Hulls in space, beside Qhull. */
public final class HullTable {
  private static final String QHULL = "Qhull";

  private HullTable() {}

  public static Table of(Mode mode) {
    int count = mode.points(1_000_000);
    return new Table(
        "Time a point",
        List.of(
            row(Figures.count(count) + " in a cube", () -> PointSets.random(count, 3), 0.67),
            row(Figures.count(count) + " in a ball", () -> ball(count), 0.67),
            row(Figures.count(count / 10) + " on a sphere", () -> sphere(count / 10), 1)));
  }

  private static double[] ball(int count) {
    SplittableRandom random = new SplittableRandom(2005);
    return Stream.generate(() -> random.doubles(3, -1, 1).toArray())
        .filter(p -> p[0] * p[0] + p[1] * p[1] + p[2] * p[2] < 1)
        .limit(count)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] sphere(int count) {
    return AwkwardShape.ROUND.points(count, 3);
  }

  private static Table.Row row(String input, Supplier<double[]> source, double ratio) {
    Supplier<double[]> xyz = new Lazy<>(source);
    return new Table.Row(
        "3D hull",
        input,
        List.of(
            new JvmContender(
                Contender.PLUMBLINE,
                Pace.WARM_SHOT,
                () ->
                    new Shot<>(
                        () -> ConvexHull.of3d(xyz.get()),
                        xyz.get().length / 3,
                        hull ->
                            new Verdict("", Figures.count(hull.vertices().length) + " corners"))),
            new NativeContender(QHULL, "hull3d", Pace.SHOT, xyz, found -> judge(found, xyz.get()))),
        List.of(Target.within(ratio, QHULL)));
  }

  private static Verdict judge(int[] corners, double[] xyz) {
    Arrays.sort(corners);
    return new Verdict(
        Arrays.equals(corners, ConvexHull.of3d(xyz).vertices()) ? "" : "other corners", "");
  }
}
