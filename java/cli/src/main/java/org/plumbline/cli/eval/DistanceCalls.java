package org.plumbline.cli.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plumbline.Distances;

/** The tests of distances as operations of {@code eval}. */
final class DistanceCalls {
  private DistanceCalls() {}

  static List<Operation> operations() {
    return List.of(
        operation(
            "pointWithin",
            "Whether r is within the distance d of the segment pq.",
            List.of("px", "py", "qx", "qy", "rx", "ry", "d"),
            a -> Distances.pointWithin(a[0], a[1], a[2], a[3], a[4], a[5], a[6])),
        operation(
            "segmentsWithin",
            "Whether the segments pq and rs are within the distance d of each other.",
            List.of("px", "py", "qx", "qy", "rx", "ry", "sx", "sy", "d"),
            a -> Distances.segmentsWithin(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8])));
  }

  private static Operation operation(
      String name, String summary, List<String> parameters, Predicate<double[]> test) {
    return new Operation(
        name,
        summary,
        parameters,
        row -> Boolean.toString(test.test(row)),
        Optional.empty(),
        Optional.empty());
  }
}
