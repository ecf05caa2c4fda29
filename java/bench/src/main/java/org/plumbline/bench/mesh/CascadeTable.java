package org.plumbline.bench.mesh;

import java.util.List;
import java.util.function.Supplier;
import org.plumbline.Predicates;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.predicate.Kernel;
import org.plumbline.bench.predicate.Naive;
import org.plumbline.bench.predicate.Peers;
import org.plumbline.exact.InsphereExact;
import org.plumbline.exact.Orient3dExact;
import org.plumbline.filter.Sign;
import org.plumbline.interval.InsphereInterval;
import org.plumbline.interval.Orient3dInterval;
import org.plumbline.mesh.KernelSigns;

/** Table 1 of Melquiond and Pion: one 3D Delaunay code with five kinds of arithmetic. */
public final class CascadeTable {
  private CascadeTable() {}

  public static Table of(Mode mode) {
    int count = mode.points(100_000);
    Supplier<double[]> points = new Lazy<>(() -> PointSets.random(count, 3));
    List<Contender> contenders =
        List.of(
            contender(
                Contender.PLUMBLINE, Pace.SHOT, points, Predicates::orient3d, Predicates::insphere),
            contender(Contender.NAIVE, Pace.SHOT, points, Naive::orient3d, Naive::insphere),
            contender(
                "interval + exact",
                Pace.SHOT,
                points,
                cascadeOrient3d(Orient3dInterval::sign, Orient3dExact::sign),
                cascadeInsphere(InsphereInterval::sign, InsphereExact::sign)),
            contender(
                "exact alone", Pace.COLD_SHOT, points, Orient3dExact::sign, InsphereExact::sign),
            contender(
                "Shewchuk's (JTK)", Pace.SHOT, points, Peers::jtkOrient3d, Peers::jtkInsphere));
    Table.Row row =
        new Table.Row(
            "3D Delaunay",
            Figures.count(count) + " random",
            contenders,
            List.of(Target.within(1.05, Contender.NAIVE)));
    return new Table("Time a point", List.of(row));
  }

  private static Contender contender(
      String name,
      Pace pace,
      Supplier<double[]> points,
      Kernel.Orient3d orient3d,
      Kernel.Insphere insphere) {
    // Checking takes another run, which is too long for exact arithmetic alone.
    Mesher mesher = xyz -> () -> KernelSigns.triangulate(xyz, orient3d, insphere)::simplices;
    return new JvmContender(
        name, pace, () -> new MeshJob(mesher, points.get(), 3, pace == Pace.SHOT));
  }

  private static Kernel.Orient3d cascadeOrient3d(Kernel.Orient3d first, Kernel.Orient3d second) {
    return (px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz) -> {
      int sign = first.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      return sign != Sign.UNCERTAIN
          ? sign
          : second.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    };
  }

  private static Kernel.Insphere cascadeInsphere(Kernel.Insphere first, Kernel.Insphere second) {
    return (px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz) -> {
      int sign = first.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      return sign != Sign.UNCERTAIN
          ? sign
          : second.sign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    };
  }
}
