package org.plumbline.oracle;

/** An exact position. */
public record Spot(Fraction x, Fraction y) {
  public static Spot of(double x, double y) {
    return new Spot(Fraction.of(x), Fraction.of(y));
  }

  /** A point of interleaved coordinates, counted round as in a ring. */
  public static Spot of(double[] xy, int point) {
    int at = 2 * (point % (xy.length / 2));
    return of(xy[at], xy[at + 1]);
  }

  public Fraction coordinate(int axis) {
    return axis == 0 ? x : y;
  }

  /** Twice the signed area of the triangle from here to q and r. */
  public Fraction turn(Spot q, Spot r) {
    return q.x.minus(x).times(r.y.minus(y)).minus(q.y.minus(y).times(r.x.minus(x)));
  }

  /** The position at a share of the way to another. */
  public Spot towards(Spot other, Fraction share) {
    return new Spot(x.plus(share.times(other.x.minus(x))), y.plus(share.times(other.y.minus(y))));
  }

  public Fraction squaredDistance(Spot other) {
    Fraction across = other.x.minus(x);
    Fraction up = other.y.minus(y);
    return across.times(across).plus(up.times(up));
  }
}
