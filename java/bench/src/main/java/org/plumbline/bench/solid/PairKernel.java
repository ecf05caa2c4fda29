package org.plumbline.bench.solid;

import java.util.function.IntToLongFunction;
import org.plumbline.Triangles;

/** 1 if the two triangles of a case meet, and otherwise 0. */
public final class PairKernel implements IntToLongFunction {
  private final double[] xyz;

  public PairKernel(double[] xyz) {
    this.xyz = xyz;
  }

  @Override
  public long applyAsLong(int index) {
    double[] v = xyz;
    int i = 18 * index;
    return Triangles.intersect(
            v[i], v[i + 1], v[i + 2], v[i + 3], v[i + 4], v[i + 5], v[i + 6], v[i + 7], v[i + 8],
            v[i + 9], v[i + 10], v[i + 11], v[i + 12], v[i + 13], v[i + 14], v[i + 15], v[i + 16],
            v[i + 17])
        ? 1
        : 0;
  }
}
