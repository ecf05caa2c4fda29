package org.plumbline.bench.namesake;

import java.util.Random;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Pairs of segments that cross, as their four ends. */
enum Crossings {
  ORDINARY("random"),
  /** As where a tile's border is the prime meridian or the equator. */
  ALONG_AXIS("one lies on an axis"),
  MIRRORED("mirror images in an axis");

  private final String label;

  Crossings(String label) {
    this.label = label;
  }

  Input<Coordinate[]> input() {
    return new Input<>(
        label,
        () -> {
          Random random = new Random(0);
          return Stream.generate(() -> ends(random)).limit(1000).toList();
        });
  }

  private Coordinate[] ends(Random random) {
    Coordinate p = new Coordinate(-random.nextDouble(2, 3), random.nextDouble(4, 5));
    Coordinate q = new Coordinate(random.nextDouble(2, 3), random.nextDouble(5, 6));
    double top = random.nextDouble(7, 8);
    return switch (this) {
      case ORDINARY ->
          new Coordinate[] {
            p, q, new Coordinate(random.nextDouble(), 1), new Coordinate(random.nextDouble(), top)
          };
      case ALONG_AXIS -> new Coordinate[] {p, q, new Coordinate(0, 1), new Coordinate(0, top)};
      case MIRRORED ->
          new Coordinate[] {p, q, new Coordinate(-p.x, p.y), new Coordinate(-q.x, q.y)};
    };
  }
}
