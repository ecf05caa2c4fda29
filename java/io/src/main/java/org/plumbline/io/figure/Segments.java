package org.plumbline.io.figure;

/** Segments between points, and the holes among them that a .poly file may list. */
public final class Segments {
  public static final Segments NONE = new Segments(new int[0], new double[0]);

  private final int[] ends;
  private final double[] holes;

  public Segments(int[] ends, double[] holes) {
    this.ends = ends;
    this.holes = holes;
  }

  /** Two points for each. */
  public int[] ends() {
    return ends;
  }

  /** The x and y of a position in each. */
  public double[] holes() {
    return holes;
  }
}
