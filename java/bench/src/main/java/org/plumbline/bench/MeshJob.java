package org.plumbline.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.plumbline.mesh.Defect;
import org.plumbline.mesh.MeshValidator;

/** One triangulation. */
final class MeshJob implements Job {
  private static final int MAX_WARM_UP_POINTS = 50_000;

  private final Mesher mesher;
  private final double[] points;
  private final int dimension;
  private final Pace pace;
  private final boolean isChecked;
  private final Supplier<Mesher.Mesh> build;
  private Mesher.Mesh mesh;

  MeshJob(Mesher mesher, double[] points, int dimension, Pace pace, boolean isChecked) {
    this.mesher = mesher;
    this.points = points;
    this.dimension = dimension;
    this.pace = pace;
    this.isChecked = isChecked;
    this.build = mesher.prepare(points);
  }

  static Verdict validate(double[] points, int dimension, int[] simplices) {
    Optional<Defect> defect =
        dimension == 2
            ? MeshValidator.check2d(points, simplices, MeshValidator.Winding.ANY)
            : MeshValidator.check3d(points, simplices, MeshValidator.Winding.ANY);
    return defect
        .map(found -> found.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .map(kind -> new Verdict("wrong: " + kind, ""))
        .orElse(Verdict.NO_ERRORS);
  }

  @Override
  public void warmUp() {
    if (pace == Pace.LONG_SHOT) {
      int count = Math.min(operations() / 25, MAX_WARM_UP_POINTS);
      Supplier<Mesher.Mesh> part = mesher.prepare(Arrays.copyOf(points, count * dimension));
      for (int i = 0; i < 3; i++) {
        mesh = part.get();
      }
    }
  }

  @Override
  public void reset() {
    mesh = null;
    System.gc();
  }

  @Override
  public long run() {
    mesh = build.get();
    return System.identityHashCode(mesh);
  }

  @Override
  public int operations() {
    return points.length / dimension;
  }

  @Override
  public Verdict check() {
    if (!isChecked) {
      return Verdict.UNCHECKED;
    }
    long before = liveHeap();
    mesh = build.get();
    long kept = Math.round((double) (liveHeap() - before) / operations());
    return validate(points, dimension, mesh.simplices()).withNote("keeps " + kept + " B");
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
