package org.plumbline.bench.namesake;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.jts.JtsConstructions;
import org.plumbline.jts.JtsPredicates;
import org.plumbline.jts.PointInAreaLocator;

/** Signs, crossings and the location of points. */
final class PrimitiveCells {
  private PrimitiveCells() {}

  /** A polygon, and points at random in its box. */
  record Queries(Geometry area, List<Coordinate> points) {
    static Input<Queries> of(Size size, int count) {
      Random random = new Random(count);
      return size.each(
          count + (count == 1 ? " point" : " points"),
          area -> {
            Envelope box = area.getEnvelopeInternal();
            return new Queries(
                area,
                Stream.generate(
                        () ->
                            new Coordinate(
                                random.nextDouble(box.getMinX(), box.getMaxX()),
                                random.nextDouble(box.getMinY(), box.getMaxY())))
                    .limit(count)
                    .toList());
          });
    }

    /** The sum of the locations. */
    int locate(Function<Geometry, PointOnGeometryLocator> prepare) {
      PointOnGeometryLocator locator = prepare.apply(area);
      int sum = 0;
      for (Coordinate point : points) {
        sum += locator.locate(point);
      }
      return sum;
    }
  }

  static Stream<Cell> all() {
    Match<Queries, Integer> locator =
        new Match<>(
            PointInAreaLocator.class,
            "beside JTS's simple one",
            queries -> queries.locate(PointInAreaLocator::new),
            queries -> queries.locate(SimplePointInAreaLocator::new),
            sum -> sum);
    Match<Coordinate[], Integer> inRing =
        new Match<>(
            JtsPredicates.class,
            "point in ring",
            ring -> JtsPredicates.locateInRing(nearStart(ring), ring),
            ring -> PointLocation.locateInRing(nearStart(ring), ring),
            location -> location);
    Match<Coordinate[], Integer> area =
        new Match<>(
            JtsPredicates.class,
            "sign of area",
            JtsPredicates::areaSign,
            ring -> (int) -Math.signum(Area.ofRingSigned(ring)),
            sign -> sign);
    Match<Coordinate[], Integer> orientation =
        new Match<>(
            JtsPredicates.class,
            "orientation",
            p -> JtsPredicates.orientationIndex(p[0], p[1], p[2]),
            p -> Orientation.index(p[0], p[1], p[2]),
            Math::abs);
    Match<Coordinate[], Coordinate> crossing =
        new Match<>(
            JtsConstructions.class,
            "segments",
            p -> JtsConstructions.segmentIntersection(p[0], p[1], p[2], p[3]).get(0),
            p -> {
              LineIntersector intersector = new RobustLineIntersector();
              intersector.computeIntersection(p[0], p[1], p[2], p[3]);
              return intersector.getIntersection(0);
            },
            point -> point.x + point.y);
    return Namesakes.joined(
        locator.on(size -> Queries.of(size, 1)),
        locator.on(size -> Queries.of(size, 100)),
        inRing.on(size -> size.each("", PrimitiveCells::shell)),
        area.on(size -> size.each("", PrimitiveCells::shell)),
        Stream.of(orientation.on(Size.TINY.each("", PrimitiveCells::shell), 1)),
        Stream.of(Crossings.values()).map(kind -> crossing.on(kind.input(), 1)));
  }

  private static Coordinate[] shell(Geometry polygon) {
    return ((Polygon) polygon).getExteriorRing().getCoordinates();
  }

  private static Coordinate nearStart(Coordinate[] ring) {
    return new Coordinate(
        (ring[0].x + ring[1].x + ring[2].x) / 3, (ring[0].y + ring[1].y + ring[2].y) / 3);
  }
}
