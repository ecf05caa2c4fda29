package org.plumbline.bench.planar;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** The inputs of the overlay's tables that other topics use too. */
public final class Samples {
  private Samples() {}

  public static List<Geometry> counties() {
    return Atlas.counties();
  }

  public static Geometry turned(Geometry shape, double angle) {
    return Workload.turned(shape, angle);
  }

  /** Triangles that touch up to rounding: the first and the second, and so on. */
  public static List<Geometry> touchingPairs(int count) {
    return Workload.touchingPairs(count).operands();
  }
}
