package org.plumbline.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The exact distance between two sets that are not empty, from all pairs of their segments. */
public final class Separation {
  private final List<Spot[]> pairs = new ArrayList<>();
  private Fraction squared;

  public Separation(PointSet a, PointSet b) {
    List<Segment> first = a.linework();
    List<Segment> second = b.linework();
    for (Segment s : first) {
      for (Segment t : second) {
        s.crossing(t).ifPresent(spot -> offer(spot, spot));
        List.of(s.p(), s.q()).forEach(end -> offer(end, foot(t, end)));
        List.of(t.p(), t.q()).forEach(end -> offer(foot(s, end), end));
      }
    }
    offerInside(first, b);
    offerInside(second, a);
  }

  private void offerInside(List<Segment> segments, PointSet area) {
    segments.stream()
        .map(Segment::p)
        .filter(end -> Areas.contains(area.polygons(), end))
        .forEach(end -> offer(end, end));
  }

  /** By the law of cosines. */
  private static Spot foot(Segment segment, Spot spot) {
    Fraction length = segment.p().squaredDistance(segment.q());
    Fraction excess = spot.squaredDistance(segment.p()).minus(spot.squaredDistance(segment.q()));
    if (excess.abs().compareTo(length) >= 0) {
      return excess.signum() < 0 ? segment.p() : segment.q();
    }
    return segment.p().towards(segment.q(), length.plus(excess).times(Fraction.HALF).over(length));
  }

  private void offer(Spot onFirst, Spot onSecond) {
    Fraction candidate = onFirst.squaredDistance(onSecond);
    int order = squared == null ? -1 : candidate.compareTo(squared);
    if (order < 0) {
      pairs.clear();
      squared = candidate;
    }
    if (order <= 0) {
      pairs.add(new Spot[] {onFirst, onSecond});
    }
  }

  public boolean isAtMost(double distance) {
    return distance >= 0 && compareTo(Fraction.of(distance)) <= 0;
  }

  /** Whether a finite double is the nearest to the distance, and the even one in a tie. */
  public boolean roundsTo(double distance) {
    Fraction value = Fraction.of(distance);
    Fraction below = value.plus(Fraction.of(Math.nextDown(distance))).times(Fraction.HALF);
    Fraction above = value.plus(Fraction.of(Math.ulp(distance)).times(Fraction.HALF));
    int least = (int) Double.doubleToLongBits(distance) & 1;
    return (distance == 0 || compareTo(below) >= least) && -compareTo(above) >= least;
  }

  private int compareTo(Fraction distance) {
    return squared.compareTo(distance.times(distance));
  }

  /** Whether four coordinates are a nearest pair at a vertex or a crossing, rounded. */
  public boolean hasPair(double... xy) {
    return pairs.stream().anyMatch(pair -> Arrays.equals(xy, rounded(pair)));
  }

  private static double[] rounded(Spot[] pair) {
    double[] xy = new double[4];
    Arrays.setAll(xy, i -> pair[i / 2].coordinate(i % 2).nearestDouble());
    return xy;
  }
}
