package org.plumbline.planar.relate;

import java.util.HashSet;
import java.util.Set;
import org.plumbline.Interval;
import org.plumbline.Real;

/** An exact position, moved infinitely little in a direction that may be zero. */
record RealPoint(Vector at, Vector push) {
  /** Two exact numbers. */
  record Vector(Real x, Real y) {
    static final Vector ZERO = of(0, 0);

    static Vector of(double x, double y) {
      return new Vector(Real.of(x), Real.of(y));
    }

    Vector plus(Vector other) {
      return new Vector(x.add(other.x), y.add(other.y));
    }

    Vector minus(Vector other) {
      return new Vector(x.subtract(other.x), y.subtract(other.y));
    }

    Vector times(Real factor) {
      return new Vector(x.multiply(factor), y.multiply(factor));
    }

    Vector turnedLeft() {
      return new Vector(y.negate(), x);
    }

    Real dot(Vector other) {
      return x.multiply(other.x).add(y.multiply(other.y));
    }

    Real cross(Vector other) {
      return x.multiply(other.y).subtract(y.multiply(other.x));
    }
  }

  /** Whether it is inside a polygon. For a point that stays on a ring either answer is given. */
  boolean isIn(Operand area) {
    Interval x = at.x.toInterval();
    Interval y = at.y.toInterval();
    if (Double.isFinite(x.lower() + x.upper() + y.lower() + y.upper())
        && !area.ringMeets(x.lower(), y.lower(), x.upper(), y.upper())) {
      return area.locateInArea(x.lower(), y.lower()) != Cells.EXTERIOR;
    }
    Set<Integer> odd = new HashSet<>();
    area.index()
        .edgesIn(
            x.lower(),
            y.lower(),
            Double.MAX_VALUE,
            y.upper(),
            (path, edge) -> {
              if (area.isRing(path)
                  && isCrossed(area.index().xy(), edge)
                  && !odd.add(area.polygonOf(path))) {
                odd.remove(area.polygonOf(path));
              }
              return false;
            });
    return !odd.isEmpty();
  }

  /** Whether an edge crosses the ray to the right. */
  private boolean isCrossed(double[] xy, int edge) {
    Vector p = Vector.of(xy[2 * edge], xy[2 * edge + 1]);
    Vector q = Vector.of(xy[2 * edge + 2], xy[2 * edge + 3]);
    boolean rises = isBelow(q.y);
    if (isBelow(p.y) == rises) {
      return false;
    }
    int side = q.minus(p).cross(at.minus(p)).signum();
    return (side != 0 ? side : q.minus(p).cross(push).signum()) > 0 == rises;
  }

  private boolean isBelow(Real y) {
    int order = at.y.compareTo(y);
    return (order != 0 ? order : push.y.signum()) < 0;
  }
}
