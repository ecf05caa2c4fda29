package org.plumbline.oracle;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A segment between doubles. */
public record Segment(double px, double py, double qx, double qy) {
  public Segment {
    px += 0.0;
    py += 0.0;
    qx += 0.0;
    qy += 0.0;
  }

  /** Those of an array with four coordinates for each. */
  public static List<Segment> list(double[] xy) {
    return IntStream.range(0, xy.length / 4)
        .mapToObj(i -> new Segment(xy[4 * i], xy[4 * i + 1], xy[4 * i + 2], xy[4 * i + 3]))
        .toList();
  }

  /** The sides of a ring that have a length. */
  public static List<Segment> sides(double[] ring) {
    return IntStream.range(0, ring.length / 2)
        .mapToObj(
            i ->
                new Segment(
                    ring[2 * i],
                    ring[2 * i + 1],
                    ring[(2 * i + 2) % ring.length],
                    ring[(2 * i + 3) % ring.length]))
        .filter(side -> !side.isPoint())
        .toList();
  }

  public static List<Segment> sides(List<double[][]> shape) {
    return shape.stream().flatMap(Arrays::stream).flatMap(ring -> sides(ring).stream()).toList();
  }

  /** Calls an action for each pair whose boxes meet. */
  public static void forNearPairs(List<Segment> segments, BiConsumer<Segment, Segment> action) {
    List<Segment> sorted =
        segments.stream().sorted(Comparator.comparingDouble(Segment::minX)).toList();
    for (int i = 0; i < sorted.size(); i++) {
      Segment a = sorted.get(i);
      for (int j = i + 1; j < sorted.size() && sorted.get(j).minX() <= a.maxX(); j++) {
        Segment b = sorted.get(j);
        if (Math.min(a.py, a.qy) <= Math.max(b.py, b.qy)
            && Math.min(b.py, b.qy) <= Math.max(a.py, a.qy)) {
          action.accept(a, b);
        }
      }
    }
  }

  public Spot p() {
    return Spot.of(px, py);
  }

  public Spot q() {
    return Spot.of(qx, qy);
  }

  public double minX() {
    return Math.min(px, qx);
  }

  public double maxX() {
    return Math.max(px, qx);
  }

  public boolean isPoint() {
    return px == qx && py == qy;
  }

  /** The same from its lesser end, by x and then y. */
  public Segment ascending() {
    return px < qx || (px == qx && py <= qy) ? this : new Segment(qx, qy, px, py);
  }

  /** The one point that is inside both, if there is one. */
  public Optional<Spot> crossing(Segment other) {
    if (hasEnd(other.px, other.py) || hasEnd(other.qx, other.qy)) {
      return Optional.empty();
    }
    Fraction before = other.p().turn(other.q(), p());
    Fraction after = other.p().turn(other.q(), q());
    boolean crosses =
        before.signum() * after.signum() < 0
            && p().turn(q(), other.p()).signum() * p().turn(q(), other.q()).signum() < 0;
    return crosses
        ? Optional.of(p().towards(q(), before.over(before.minus(after))))
        : Optional.empty();
  }

  public boolean hasEnd(double x, double y) {
    return (x == px && y == py) || (x == qx && y == qy);
  }

  /** Whether a point is on it and is not an end. */
  public boolean hasInside(double x, double y) {
    return x >= minX()
        && x <= maxX()
        && y >= Math.min(py, qy)
        && y <= Math.max(py, qy)
        && !hasEnd(x, y)
        && p().turn(q(), Spot.of(x, y)).signum() == 0;
  }

  /** One unit in the last place of its largest coordinate on an axis. */
  public double ulp(int axis) {
    return axis == 0 ? Math.max(Math.ulp(px), Math.ulp(qx)) : Math.max(Math.ulp(py), Math.ulp(qy));
  }

  /** Whether some point of it is within these distances of a position, on each axis. */
  public boolean passesWithin(Spot spot, double... distances) {
    Fraction first = Fraction.ZERO;
    Fraction last = Fraction.of(1);
    for (int axis = 0; axis < 2; axis++) {
      Fraction offset = spot.coordinate(axis).minus(p().coordinate(axis));
      Fraction step = q().coordinate(axis).minus(p().coordinate(axis));
      Fraction distance = Fraction.of(distances[axis]);
      if (step.signum() == 0) {
        if (offset.abs().compareTo(distance) > 0) {
          return false;
        }
      } else {
        List<Fraction> ends =
            List.of(offset.minus(distance).over(step), offset.plus(distance).over(step));
        first = Collections.max(List.of(first, Collections.min(ends)));
        last = Collections.min(List.of(last, Collections.max(ends)));
      }
    }
    return first.compareTo(last) <= 0;
  }
}
