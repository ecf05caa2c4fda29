package org.plumbline.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What is wrong with a result, if anything. */
public final class Validity {
  private Validity() {}

  /** Edges must be distinct, and meet at their ends only. */
  public static Optional<String> ofEdges(List<Segment> edges) {
    List<String> faults = new ArrayList<>();
    edges.stream().filter(Segment::isPoint).forEach(edge -> faults.add(edge + " has no length"));
    Segment.forNearPairs(
        edges,
        (a, b) -> {
          if (a.ascending().equals(b.ascending())
              || touches(a, b)
              || touches(b, a)
              || a.crossing(b).isPresent()) {
            faults.add(a + " meets " + b);
          }
        });
    return faults.stream().findFirst();
  }

  private static boolean touches(Segment a, Segment b) {
    return a.hasInside(b.px(), b.py()) || a.hasInside(b.qx(), b.qy());
  }

  /**
   * The OGC rules, with a counterclockwise shell, clockwise holes, and a vertex at each contact.
   */
  public static Optional<String> ofShape(List<double[][]> shape) {
    return ofEdges(Segment.sides(shape))
        .or(() -> shape.stream().map(Validity::ofRings).flatMap(Optional::stream).findFirst())
        .or(() -> ofNesting(shape));
  }

  private static Optional<String> ofRings(double[][] polygon) {
    // The interior is connected unless rings touch in a cycle.
    Map<List<Double>, Integer> firstRingAt = new HashMap<>();
    int[] component = IntStream.range(0, polygon.length).toArray();
    for (int ring = 0; ring < polygon.length; ring++) {
      if (Areas.signed(polygon[ring]).signum() != (ring == 0 ? 1 : -1)) {
        return Optional.of("ring " + ring + " has the wrong direction");
      }
      for (int i = 0; i < polygon[ring].length; i += 2) {
        Integer met =
            firstRingAt.putIfAbsent(List.of(polygon[ring][i], polygon[ring][i + 1]), ring);
        if (met != null) {
          int from = component[met];
          int to = component[ring];
          if (from == to) {
            return Optional.of("ring " + ring + " touches itself or cuts the interior");
          }
          Arrays.setAll(component, other -> component[other] == from ? to : component[other]);
        }
      }
    }
    return Optional.empty();
  }

  /** A hole outside its shell, or a polygon over another, makes the signed area another. */
  private static Optional<String> ofNesting(List<double[][]> shape) {
    BigDecimal signed = Areas.signed(shape).decimal();
    BigDecimal covered = Areas.of(shape, List.of()).first();
    return signed.subtract(covered).abs().compareTo(covered.movePointLeft(50)) <= 0
        ? Optional.empty()
        : Optional.of("the rings are not nested as they are listed");
  }
}
