package org.plumbline.bench.mesh;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.mesh.Defect;
import org.plumbline.mesh.MeshValidator;

/** One triangulation. */
public final class MeshJob implements Job {
  static final int MAX_WARM_UP_POINTS = 20_000;
  static final long WARM_UP_NANOS = 300_000_000;

  private final Mesher mesher;
  private final double[] points;
  private final int dimension;
  private final boolean isChecked;
  private final Supplier<Mesher.Mesh> build;
  private Mesher.Mesh mesh;

  MeshJob(Mesher mesher, double[] points, int dimension, boolean isChecked) {
    this.mesher = mesher;
    this.points = points;
    this.dimension = dimension;
    this.isChecked = isChecked;
    this.build = mesher.prepare(points);
  }

  public static Verdict validate(double[] points, int dimension, int[] simplices) {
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
    int count = Math.min(operations() / 10, MAX_WARM_UP_POINTS);
    Supplier<Mesher.Mesh> part = mesher.prepare(Arrays.copyOf(points, count * dimension));
    long start = System.nanoTime();
    while (System.nanoTime() - start < WARM_UP_NANOS) {
      mesh = part.get();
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

  /** What the collector left. The heap's use a moment later includes whole allocation buffers. */
  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
