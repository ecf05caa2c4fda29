package org.plumbline.bench.namesake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.plumbline.jts.GeometryFixer;
import org.plumbline.jts.Overlay;
import org.plumbline.jts.OverlayNGRobust;
import org.plumbline.jts.Polygonizer;

/** Overlay, repair and polygons from lines. */
final class OverlayCells {
  private OverlayCells() {}

  static Stream<Cell> all() {
    Match<Pair, Geometry> intersection = overlay("intersection", OverlayNG.INTERSECTION);
    Match<Pair, Geometry> union = overlay("union", OverlayNG.UNION);
    Match<Pair, Geometry> plain =
        new Match<>(
            Overlay.class,
            "intersection",
            pair -> Overlay.intersection(pair.a(), pair.b()),
            intersection.theirs(),
            Geometry::getArea);
    Match<Geometry, Geometry> fix =
        new Match<>(
            GeometryFixer.class,
            "",
            GeometryFixer::fix,
            org.locationtech.jts.geom.util.GeometryFixer::fix,
            Geometry::getArea);
    return Namesakes.joined(
        Stream.of(Size.values()).map(size -> intersection.on(Pair.apart(size), 2)),
        intersection.on(Pair::overlapping),
        intersection.on(Pair::nearlyEqual),
        Stream.of(intersection.on(Pair.touching(), 0.5)),
        intersection.on(size -> size.each("and a line", OverlayCells::withDiagonal)),
        intersection.on(size -> size.each("and a point", OverlayCells::withCenter)),
        intersection.on(size -> size.each("with Z", OverlayCells::withHeights)),
        union.on(Pair::apart),
        union.on(Pair::overlapping),
        Stream.of(plain.on(Pair.apart(Size.TINY), 2), plain.on(Pair.touching(), 0.5)),
        fix.on(size -> size.each("valid", polygon -> polygon)),
        fix.on(size -> size.each("two vertices exchanged", OverlayCells::tangled)),
        polygonizer().on(size -> size.each("one ring", polygon -> List.of(polygon.getBoundary()))),
        polygonizer().on(size -> size.each("noded with a copy", OverlayCells::noded)));
  }

  private static Match<Pair, Geometry> overlay(String work, int code) {
    return new Match<>(
        OverlayNGRobust.class,
        work,
        pair -> OverlayNGRobust.overlay(pair.a(), pair.b(), code),
        pair ->
            org.locationtech.jts.operation.overlayng.OverlayNGRobust.overlay(
                pair.a(), pair.b(), code),
        result -> result.getDimension() == 2 ? result.getArea() : result.getLength());
  }

  private static Match<List<Geometry>, Geometry> polygonizer() {
    return new Match<>(
        Polygonizer.class,
        "",
        lines -> {
          Polygonizer polygonizer = new Polygonizer();
          polygonizer.add(lines);
          return polygonizer.getGeometry();
        },
        lines -> {
          org.locationtech.jts.operation.polygonize.Polygonizer polygonizer =
              new org.locationtech.jts.operation.polygonize.Polygonizer();
          polygonizer.add(lines);
          return polygonizer.getGeometry();
        },
        Geometry::getArea);
  }

  private static Pair withDiagonal(Geometry polygon) {
    Coordinate[] box = polygon.getEnvelope().getCoordinates();
    return new Pair(
        polygon, polygon.getFactory().createLineString(new Coordinate[] {box[0], box[2]}));
  }

  private static Pair withCenter(Geometry polygon) {
    return new Pair(polygon, polygon.getEnvelope().getCentroid());
  }

  private static Pair withHeights(Geometry polygon) {
    Pair pair = new Pair(polygon.copy(), Pair.shifted(polygon, 0.3));
    for (Geometry operand : List.of(pair.a(), pair.b())) {
      Arrays.stream(operand.getCoordinates()).forEach(vertex -> vertex.z = vertex.x + vertex.y);
    }
    return pair;
  }

  /** Exchanging two neighbors mostly makes a ring cross itself. */
  static Geometry tangled(Geometry polygon) {
    Coordinate[] ring = ((Polygon) polygon).getExteriorRing().copy().getCoordinates();
    Coordinate second = ring[1];
    ring[1] = ring[2];
    ring[2] = second;
    return polygon.getFactory().createPolygon(ring);
  }

  private static List<Geometry> noded(Geometry polygon) {
    Geometry lines =
        OverlayNGRobust.overlay(
            polygon.getBoundary(), Pair.shifted(polygon, 0.3).getBoundary(), OverlayNG.UNION);
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < lines.getNumGeometries(); i++) {
      parts.add(lines.getGeometryN(i));
    }
    return parts;
  }
}
