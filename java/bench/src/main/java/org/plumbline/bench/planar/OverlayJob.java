package org.plumbline.bench.planar;

import java.util.function.IntFunction;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.Verdict;

/** All cases of a workload, by one library. */
record OverlayJob(Cases workload, IntFunction<Geometry> library, boolean isChecked) implements Job {
  @Override
  public long run() {
    long parts = 0;
    for (int i = 0; i < workload.cases(); i++) {
      parts += library.apply(i).getNumGeometries();
    }
    return parts;
  }

  @Override
  public int operations() {
    return workload.cases();
  }

  @Override
  public Verdict check() {
    return isChecked ? workload.judge(library) : Verdict.UNCHECKED;
  }

  @Override
  public void reset() {
    System.gc();
  }
}
