package org.plumbline.planar.graph;

import java.util.Arrays;
import org.plumbline.planar.support.Capacity;

/** A growing list of positions. */
public final class PointList {
  private double[] xy;
  private int size;

  public PointList(int capacity) {
    xy = new double[2 * capacity];
  }

  public int size() {
    return size;
  }

  public void add(double x, double y) {
    if (2 * size == xy.length) {
      xy = Arrays.copyOf(xy, 2 * Capacity.after(size));
    }
    xy[2 * size] = x;
    xy[2 * size++ + 1] = y;
  }

  public boolean endsWith(double x, double y) {
    return size > 0 && xy[2 * size - 2] == x && xy[2 * size - 1] == y;
  }

  /** The positions, which must be distinct and in order. */
  public Vertices asVertices() {
    return new Vertices(xy, size);
  }

  /** The coordinates, interleaved. This may be the list's own array. */
  public double[] finish() {
    return xy.length == 2 * size ? xy : Arrays.copyOf(xy, 2 * size);
  }
}
