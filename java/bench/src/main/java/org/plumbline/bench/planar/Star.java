package org.plumbline.bench.planar;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.jts.Overlay;

/** Noding segments that all have their middle at the origin. The peers do it as a union. */
record Star(Geometry segments) implements Cases {
  /** The ends are integers, so that the peers too can find the one crossing exactly. */
  static Star of(int count) {
    GeometryFactory factory = new GeometryFactory();
    LineString[] segments = new LineString[count];
    Arrays.setAll(
        segments,
        i ->
            factory.createLineString(
                new Coordinate[] {
                  new Coordinate(2 * i - count, -count), new Coordinate(count - 2 * i, count)
                }));
    return new Star(factory.createMultiLineString(segments));
  }

  @Override
  public String operation() {
    return "unary";
  }

  @Override
  public List<Geometry> operands() {
    return List.of(segments);
  }

  @Override
  public int cases() {
    return 1;
  }

  @Override
  public Geometry plumbline(int i) {
    return Overlay.node(segments);
  }

  @Override
  public Geometry jts(int i) {
    return OverlayNGRobust.union(segments);
  }

  /** The result must be exactly the edges from the origin to each end. */
  @Override
  public Verdict judge(IntFunction<Geometry> results) {
    Geometry noded = results.apply(0);
    Set<List<Double>> missing =
        Stream.of(segments.getCoordinates())
            .map(end -> List.of(end.x + 0.0, end.y + 0.0))
            .collect(Collectors.toCollection(HashSet::new));
    boolean areSpokes =
        IntStream.range(0, noded.getNumGeometries())
            .mapToObj(i -> noded.getGeometryN(i).getCoordinates())
            .allMatch(
                c ->
                    c.length == 2
                        && (c[0].y == 0 || c[1].y == 0)
                        && c[c[0].y == 0 ? 0 : 1].x == 0
                        && missing.remove(List.of(c[0].x + c[1].x + 0.0, c[0].y + c[1].y)));
    return new Verdict(areSpokes && missing.isEmpty() ? "" : "wrong", "");
  }
}
