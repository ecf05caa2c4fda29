package org.plumbline.planar;

/** Where points of a small lattice are put. A turn makes what touched miss by a rounding error. */
enum Placement {
  AS_IS(1, 0, 0),
  TURNED(0.6, 0.8, 0.1),
  SUBNORMAL(Double.MIN_VALUE, 0, 0),
  HUGE(0.6e306, 0.8e306, 0);

  private final double cos;
  private final double sin;
  private final double shift;

  Placement(double cos, double sin, double shift) {
    this.cos = cos;
    this.sin = sin;
    this.shift = shift;
  }

  /** The oracle is slow on numbers of a thousand bits. */
  int cases(int usual) {
    return this == SUBNORMAL || this == HUGE ? (usual + 7) / 8 : usual;
  }

  double[] of(double[] xy) {
    double[] moved = new double[xy.length];
    for (int i = 0; i < xy.length; i += 2) {
      moved[i] = cos * xy[i] - sin * xy[i + 1] + shift;
      moved[i + 1] = sin * xy[i] + cos * xy[i + 1];
    }
    return moved;
  }
}
