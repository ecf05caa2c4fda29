package org.plumbline.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is wrong with a constrained triangulation, if anything. Indices name points of xy. */
public final class Triangulations {
  private Triangulations() {}

  /**
   * The triangles must be positive, meet edge to edge and not overlap; no segment may enter one;
   * and each edge between two triangles that is on no segment must pass the in-circle test.
   *
   * @param area twice the area of the region, or null if they must tile the hull with every point
   */
  public static Optional<String> fault(
      double[] xy, int[] triangles, List<Segment> segments, Fraction area) {
    Map<Segment, Spot> apexes = new HashMap<>();
    Fraction total = Fraction.ZERO;
    for (int at = 0; at < triangles.length; at++) {
      int p = triangles[at - at % 3 + (at + 1) % 3];
      int q = triangles[at - at % 3 + (at + 2) % 3];
      Segment edge = new Segment(xy[2 * p], xy[2 * p + 1], xy[2 * q], xy[2 * q + 1]);
      Fraction twice = edge.p().turn(edge.q(), Spot.of(xy, triangles[at]));
      if (twice.signum() <= 0 || apexes.put(edge, Spot.of(xy, triangles[at])) != null) {
        return Optional.of("triangle " + at / 3 + " is not positive, or repeats an edge");
      }
      total = at % 3 == 0 ? total.plus(twice) : total;
    }
    if (area != null && total.compareTo(area) != 0) {
      return Optional.of("twice the area is " + total + ", expected " + area);
    }
    Set<Segment> fixed = segments.stream().map(Segment::ascending).collect(Collectors.toSet());
    Set<Segment> all = new HashSet<>(fixed);
    apexes.keySet().forEach(edge -> all.add(edge.ascending()));
    return Validity.ofEdges(List.copyOf(all))
        .or(
            () ->
                apexes.keySet().stream()
                    .flatMap(edge -> fault(edge, apexes, fixed, area == null ? xy : null).stream())
                    .findFirst())
        .or(() -> area == null ? missing(xy, apexes, all) : Optional.empty());
  }

  private static Optional<String> fault(
      Segment edge, Map<Segment, Spot> apexes, Set<Segment> fixed, double[] hull) {
    Spot across = apexes.get(new Segment(edge.qx(), edge.qy(), edge.px(), edge.py()));
    boolean isFixed = fixed.contains(edge.ascending());
    if (across != null) {
      boolean fails = !isFixed && inCircle(edge.p(), edge.q(), apexes.get(edge), across) > 0;
      return fails ? Optional.of(edge + " fails the in-circle test") : Optional.empty();
    }
    boolean mayEnd =
        hull == null
            ? isFixed
            : IntStream.range(0, hull.length / 2)
                .allMatch(i -> edge.p().turn(edge.q(), Spot.of(hull, i)).signum() >= 0);
    return mayEnd ? Optional.empty() : Optional.of("the mesh ends at " + edge);
  }

  /**
   * The edges that name a segment as a source must lead from its one end to the other, within an
   * ulp of it.
   */
  public static Optional<String> faultOfChains(
      List<Segment> segments, List<Segment> edges, IntFunction<int[]> sources) {
    // The ends that occur an odd number of times, which for a chain and its segment are none.
    List<Set<List<Double>>> loose = new ArrayList<>();
    for (Segment segment : segments) {
      loose.add(new HashSet<>());
      toggleEnds(loose.get(loose.size() - 1), segment);
    }
    for (int edge = 0; edge < edges.size(); edge++) {
      for (int source : sources.apply(edge)) {
        Segment part = edges.get(edge);
        Segment whole = segments.get(source);
        toggleEnds(loose.get(source), part);
        if (!part.ascending().equals(whole.ascending())
            && !Stream.of(part.p(), part.q())
                .allMatch(end -> whole.passesWithin(end, whole.ulp(0), whole.ulp(1)))) {
          return Optional.of(part + " strays from " + whole);
        }
      }
    }
    return IntStream.range(0, segments.size())
        .filter(i -> !loose.get(i).isEmpty())
        .mapToObj(i -> segments.get(i) + " is no chain of edges")
        .findFirst();
  }

  private static void toggleEnds(Set<List<Double>> ends, Segment segment) {
    for (List<Double> end :
        List.of(
            List.of(segment.px() + 0.0, segment.py() + 0.0),
            List.of(segment.qx() + 0.0, segment.qy() + 0.0))) {
      if (!ends.remove(end)) {
        ends.add(end);
      }
    }
  }

  private static Optional<String> missing(
      double[] xy, Map<Segment, Spot> apexes, Set<Segment> all) {
    Set<List<Double>> used =
        apexes.keySet().stream()
            .map(edge -> List.of(edge.px(), edge.py()))
            .collect(Collectors.toSet());
    if (apexes.keySet().stream().map(Segment::ascending).distinct().count() < all.size()) {
      return Optional.of("a segment is no edge");
    }
    return IntStream.range(0, xy.length / 2)
        .filter(i -> !used.contains(List.of(xy[2 * i] + 0.0, xy[2 * i + 1] + 0.0)))
        .mapToObj(i -> "point " + i + " is no vertex")
        .findFirst();
  }

  private static int inCircle(Spot p, Spot q, Spot r, Spot s) {
    return s.squaredDistance(p)
        .times(s.turn(q, r))
        .plus(s.squaredDistance(q).times(s.turn(r, p)))
        .plus(s.squaredDistance(r).times(s.turn(p, q)))
        .signum();
  }
}
