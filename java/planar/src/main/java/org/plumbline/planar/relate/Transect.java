package org.plumbline.planar.relate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.plumbline.Real;
import org.plumbline.planar.relate.RealPoint.Vector;
import org.plumbline.planar.sweep.Segment;

/**
 * A segment in exact numbers, on which to find the <em>gaps</em>: the open stretches that are
 * farther than a distance from some edges. What is near an edge is a rectangle and two disks, and
 * each of those covers one closed span of the parameter, which runs from 0 to 1.
 */
final class Transect {
  private static final Real ZERO = Real.of(0);
  private static final Real HALF = Real.of(0.5);
  private static final Real ONE = Real.of(1);

  private final Vector origin;
  private final Vector step;
  private final Vector push;
  private final Real distance;

  /** Edges and ends that add nothing, and would only cost the proof of a tie. */
  private final Set<Segment> ignored;

  private record Span(Real from, Real to) {}

  private Transect(Vector origin, Vector step, Vector push, double distance, Set<Segment> ignored) {
    this.origin = origin;
    this.step = step;
    this.push = push;
    this.distance = Real.of(distance);
    this.ignored = ignored;
  }

  /** An edge that has a length. */
  static Transect along(Segment edge, double distance) {
    return new Transect(start(edge), step(edge), Vector.ZERO, distance, Set.of());
  }

  /** The parallel just beyond the distance, to the left of an edge for the sign 1. */
  static Transect beside(Segment edge, double distance, int sign) {
    Vector step = step(edge);
    Vector normal = step.turnedLeft().times(Real.of(sign));
    Vector origin = start(edge).plus(normal.times(Real.of(distance).divide(step.dot(step).sqrt())));
    Set<Segment> own = endsOf(List.of(edge));
    own.add(edge);
    return new Transect(origin, step, normal, distance, own);
  }

  /** The bisector of two points, which goes between 1 and 2 distances from their middle. */
  static Transect between(Segment pair, double distance) {
    Vector step = step(pair);
    Real size = step.x().abs().add(step.y().abs());
    Vector half = step.turnedLeft().times(Real.of(distance).multiply(Real.of(1.5)).divide(size));
    Vector origin = start(pair).plus(step.times(HALF)).minus(half);
    return new Transect(
        origin, half.plus(half), Vector.ZERO, distance, Set.of(point(pair.qx(), pair.qy())));
  }

  /** The different ends of some edges, as segments of no length. */
  static Set<Segment> endsOf(List<Segment> edges) {
    Set<Segment> ends = new LinkedHashSet<>();
    for (Segment edge : edges) {
      ends.add(point(edge.px(), edge.py()));
      ends.add(point(edge.qx(), edge.qy()));
    }
    return ends;
  }

  static boolean isPoint(Segment edge) {
    return edge.px() == edge.qx() && edge.py() == edge.qy();
  }

  private static Segment point(double x, double y) {
    return new Segment(x + 0.0, y + 0.0, x + 0.0, y + 0.0);
  }

  private static Vector start(Segment edge) {
    return Vector.of(edge.px(), edge.py());
  }

  private static Vector step(Segment edge) {
    return Vector.of(edge.qx(), edge.qy()).minus(start(edge));
  }

  /** Whether the middle of some gap passes a test. */
  boolean hasGap(List<Segment> edges, Predicate<RealPoint> test) {
    List<Span> spans = new ArrayList<>();
    for (Segment end : endsOf(edges)) {
      if (!ignored.contains(end)) {
        addDisk(start(end), spans);
      }
    }
    for (Segment edge : edges) {
      if (!isPoint(edge) && !ignored.contains(edge)) {
        addRectangle(edge, spans);
      }
    }
    spans.add(new Span(ONE, ONE));
    spans.sort(Comparator.comparing(Span::from));
    Real reached = ZERO;
    for (int i = 0; i < spans.size() && reached.compareTo(ONE) < 0; i++) {
      Span span = spans.get(i);
      if (span.from.compareTo(reached) > 0) {
        Vector middle = origin.plus(step.times(reached.add(span.from).multiply(HALF)));
        if (test.test(new RealPoint(middle, push))) {
          return true;
        }
      }
      reached = max(reached, span.to);
    }
    return false;
  }

  /** One that only touches counts, so that it is not the middle of a gap. */
  private void addDisk(Vector center, List<Span> spans) {
    Vector offset = center.minus(origin);
    Real square = step.dot(step);
    Real across = step.cross(offset);
    Real slack = square.multiply(distance).multiply(distance).subtract(across.multiply(across));
    int sign = slack.signum();
    if (sign >= 0) {
      Real along = step.dot(offset);
      Real root = sign == 0 ? ZERO : slack.sqrt();
      spans.add(new Span(along.subtract(root).divide(square), along.add(root).divide(square)));
    }
  }

  private void addRectangle(Segment edge, List<Span> spans) {
    Vector along = step(edge);
    Vector offset = origin.minus(start(edge));
    Real square = along.dot(along);
    Real width = distance.multiply(square.sqrt());
    Span span = limit(new Span(ZERO, ONE), along, offset, ZERO, square);
    span = span == null ? null : limit(span, along.turnedLeft(), offset, width.negate(), width);
    if (span != null) {
      spans.add(span);
    }
  }

  /** The part of a span where the offset's product with a normal is in a range, or null. */
  private Span limit(Span span, Vector normal, Vector offset, Real least, Real greatest) {
    Real toLeast = least.subtract(normal.dot(offset));
    Real toGreatest = greatest.subtract(normal.dot(offset));
    Real rate = normal.dot(step);
    int sign = rate.signum();
    if (sign == 0) {
      int pushed = normal.dot(push).signum();
      boolean isOutside = 2 * toLeast.signum() > pushed || 2 * toGreatest.signum() < pushed;
      return isOutside ? null : span;
    }
    Real from = max(span.from, (sign > 0 ? toLeast : toGreatest).divide(rate));
    Real to = (sign > 0 ? toGreatest : toLeast).divide(rate);
    to = to.compareTo(span.to) < 0 ? to : span.to;
    return from.compareTo(to) <= 0 ? new Span(from, to) : null;
  }

  private static Real max(Real a, Real b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
