package org.plumbline.oracle;

/** An exact point or direction in space. */
public record Vector3(Fraction x, Fraction y, Fraction z) {
  public static Vector3 of(double x, double y, double z) {
    return new Vector3(Fraction.of(x), Fraction.of(y), Fraction.of(z));
  }

  public static Vector3 at(double[] xyz, int point) {
    return of(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
  }

  Vector3 plus(Vector3 v) {
    return new Vector3(x.plus(v.x), y.plus(v.y), z.plus(v.z));
  }

  Vector3 minus(Vector3 v) {
    return plus(v.negate());
  }

  Vector3 negate() {
    return new Vector3(x.negate(), y.negate(), z.negate());
  }

  Vector3 times(Fraction factor) {
    return new Vector3(x.times(factor), y.times(factor), z.times(factor));
  }

  Fraction dot(Vector3 v) {
    return x.times(v.x).plus(y.times(v.y)).plus(z.times(v.z));
  }

  Vector3 cross(Vector3 v) {
    return new Vector3(
        y.times(v.z).minus(z.times(v.y)),
        z.times(v.x).minus(x.times(v.z)),
        x.times(v.y).minus(y.times(v.x)));
  }

  boolean isZero() {
    return x.signum() == 0 && y.signum() == 0 && z.signum() == 0;
  }

  /** The nearest doubles. */
  public double[] rounded() {
    return new double[] {x.nearestDouble(), y.nearestDouble(), z.nearestDouble()};
  }
}
