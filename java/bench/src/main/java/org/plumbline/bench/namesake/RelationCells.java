package org.plumbline.bench.namesake;

import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.plumbline.bench.namesake.PrimitiveCells.Queries;
import org.plumbline.jts.DistanceOp;
import org.plumbline.jts.IndexedPointInAreaLocator;
import org.plumbline.jts.IsSimpleOp;
import org.plumbline.jts.IsValidOp;
import org.plumbline.jts.PreparedGeometryFactory;
import org.plumbline.jts.RelateNG;

/** Relations, validity and distance. What is prepared is prepared within the time. */
final class RelationCells {
  private RelationCells() {}

  static Stream<Cell> all() {
    return Namesakes.joined(relations(), prepared(), validity(), distance());
  }

  private static Stream<Cell> relations() {
    Match<Pair, IntersectionMatrix> matrix =
        new Match<>(
            RelateNG.class,
            "matrix",
            pair -> RelateNG.relate(pair.a(), pair.b()),
            pair -> org.locationtech.jts.operation.relateng.RelateNG.relate(pair.a(), pair.b()),
            found -> count(found.isIntersects()));
    Match<Pair, Boolean> intersects =
        new Match<>(
            RelateNG.class,
            "intersects",
            pair -> RelateNG.relate(pair.a(), pair.b(), RelatePredicate.intersects()),
            pair ->
                org.locationtech.jts.operation.relateng.RelateNG.relate(
                    pair.a(), pair.b(), RelatePredicate.intersects()),
            RelationCells::count);
    return Namesakes.joined(
        matrix.on(Pair::overlapping),
        matrix.on(Pair::nearlyEqual),
        Stream.of(matrix.on(Pair.touching(), 1)),
        intersects.on(Pair::apart),
        intersects.on(Pair::overlapping));
  }

  private static Stream<Cell> prepared() {
    Match<Queries, Integer> contains =
        new Match<>(
            PreparedGeometryFactory.class,
            "contains",
            queries -> contained(queries, PreparedGeometryFactory::prepare),
            queries ->
                contained(queries, org.locationtech.jts.geom.prep.PreparedGeometryFactory::prepare),
            found -> found);
    Match<Pair, Boolean> intersects =
        new Match<>(
            PreparedGeometryFactory.class,
            "intersects",
            pair -> PreparedGeometryFactory.prepare(pair.a()).intersects(pair.b()),
            pair ->
                org.locationtech.jts.geom.prep.PreparedGeometryFactory.prepare(pair.a())
                    .intersects(pair.b()),
            RelationCells::count);
    Match<Queries, Integer> locator =
        new Match<>(
            IndexedPointInAreaLocator.class,
            "",
            queries -> queries.locate(IndexedPointInAreaLocator::new),
            queries ->
                queries.locate(
                    org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator::new),
            sum -> sum);
    return Namesakes.joined(
        contains.on(size -> Queries.of(size, 100)),
        intersects.on(Pair::overlapping),
        locator.on(size -> Queries.of(size, 1)),
        locator.on(size -> Queries.of(size, 1000)));
  }

  private static int contained(Queries queries, Function<Geometry, PreparedGeometry> prepare) {
    PreparedGeometry area = prepare.apply(queries.area());
    int found = 0;
    for (Coordinate point : queries.points()) {
      found += count(area.contains(queries.area().getFactory().createPoint(point)));
    }
    return found;
  }

  private static Stream<Cell> validity() {
    Match<Geometry, Boolean> valid =
        new Match<>(
            IsValidOp.class,
            "",
            IsValidOp::isValid,
            org.locationtech.jts.operation.valid.IsValidOp::isValid,
            RelationCells::count);
    Match<Geometry, Boolean> simple =
        new Match<>(
            IsSimpleOp.class,
            "",
            IsSimpleOp::isSimple,
            org.locationtech.jts.operation.valid.IsSimpleOp::isSimple,
            RelationCells::count);
    return Namesakes.joined(
        valid.on(size -> size.each("valid", polygon -> polygon)),
        valid.on(size -> size.each("two vertices exchanged", OverlayCells::tangled)),
        simple.on(size -> size.each("its outline", Geometry::getBoundary)));
  }

  private static Stream<Cell> distance() {
    Match<Pair, Double> distance =
        new Match<>(
            DistanceOp.class,
            "distance",
            pair -> DistanceOp.distance(pair.a(), pair.b()),
            pair -> org.locationtech.jts.operation.distance.DistanceOp.distance(pair.a(), pair.b()),
            found -> found);
    Match<Pair, Boolean> within =
        new Match<>(
            DistanceOp.class,
            "within a tenth of the width",
            pair -> DistanceOp.isWithinDistance(pair.a(), pair.b(), tenth(pair.a())),
            pair ->
                org.locationtech.jts.operation.distance.DistanceOp.isWithinDistance(
                    pair.a(), pair.b(), tenth(pair.a())),
            RelationCells::count);
    // JTS tests every pair of edges of large polygons that are apart, which takes seconds.
    return Namesakes.joined(
        Stream.of(Size.TINY, Size.TYPICAL).map(size -> distance.on(Pair.apart(size), 1)),
        Stream.of(Size.TINY, Size.TYPICAL).map(size -> distance.on(Pair.overlapping(size), 1)),
        distance.on(size -> size.each("and a point outside", RelationCells::withCorner)),
        within.on(Pair::apart));
  }

  private static Pair withCorner(Geometry polygon) {
    return new Pair(
        polygon, polygon.getFactory().createPoint(polygon.getEnvelope().getCoordinate()));
  }

  static double tenth(Geometry shape) {
    return shape.getEnvelopeInternal().getWidth() / 10;
  }

  private static int count(boolean holds) {
    return holds ? 1 : 0;
  }
}
