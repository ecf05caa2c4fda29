package org.plumbline.bench.planar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.plumbline.jts.JtsShapes;
import org.plumbline.jts.Overlay;
import org.plumbline.jts.RelateNG;
import org.plumbline.oracle.Flat;
import org.plumbline.oracle.Matrices;
import org.plumbline.oracle.Members;
import org.plumbline.planar.Polygons;

/** Pairs of polygonal geometries, or of one and some points, as lists of both in turn. */
final class Pairs {
  /** The oracle judges the first small pairs. For the rest Plumbline's matrix stands in. */
  private static final int MOST_EXACT_VERTICES = 40;

  private static final int MOST_EXACT_PAIRS = 200;

  private Pairs() {}

  /** The polygon with the most vertices. */
  static Geometry largestOf(Geometry land) {
    return IntStream.range(0, land.getNumGeometries())
        .mapToObj(land::getGeometryN)
        .max(Comparator.comparingInt(Geometry::getNumPoints))
        .orElseThrow();
  }

  static List<Geometry> eachWith(List<Geometry> shapes, UnaryOperator<Geometry> partner) {
    return shapes.stream().flatMap(shape -> Stream.of(shape, partner.apply(shape))).toList();
  }

  static Geometry turned(Geometry shape) {
    return Overlay.union(Workload.turned(shape, 0.05));
  }

  /** It shares edges with the whole, and its new vertices are rounded. */
  static Geometry clipped(Geometry shape) {
    Envelope box = shape.getEnvelopeInternal();
    return Overlay.intersection(
        shape, Workload.regular(7, box.centre().x, box.centre().y, box.maxExtent() * 0.45));
  }

  /** Those whose envelopes meet, as an index would find them. */
  static List<Geometry> neighbors(List<Geometry> shapes) {
    List<Envelope> boxes = shapes.stream().map(Geometry::getEnvelopeInternal).toList();
    List<Geometry> pairs = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i += 4) {
      for (int j = i + 1; j < shapes.size(); j++) {
        if (boxes.get(i).intersects(boxes.get(j))) {
          pairs.addAll(List.of(shapes.get(i), shapes.get(j)));
        }
      }
    }
    return pairs;
  }

  /** Each shape with its share of some random points, in its envelope. */
  static List<Geometry> withPoints(List<Geometry> shapes, int count) {
    Random random = new Random(27);
    return eachWith(
        shapes,
        shape -> {
          Envelope box = shape.getEnvelopeInternal();
          return shape
              .getFactory()
              .createMultiPointFromCoords(
                  Stream.generate(
                          () ->
                              new Coordinate(
                                  random.nextDouble(box.getMinX(), box.getMaxX()),
                                  random.nextDouble(box.getMinY(), box.getMaxY())))
                      .limit(Math.max(1, count / shapes.size()))
                      .toArray(Coordinate[]::new));
        });
  }

  static List<IntersectionMatrix> matrices(List<Geometry> pairs) {
    List<IntersectionMatrix> matrices = new ArrayList<>();
    int judged = 0;
    for (int i = 0; i < pairs.size(); i += 2) {
      Geometry a = pairs.get(i);
      Geometry b = pairs.get(i + 1);
      matrices.add(
          a.getNumPoints() + b.getNumPoints() <= MOST_EXACT_VERTICES && judged++ < MOST_EXACT_PAIRS
              ? new IntersectionMatrix(Matrices.of(members(a), members(b)))
              : RelateNG.relate(a, b));
    }
    return matrices;
  }

  private static Members members(Geometry area) {
    Polygons flat = JtsShapes.toPolygons(area);
    return new Members(
        Flat.shape(flat.coordinates(), flat.ringStarts(), flat.polygonStarts()),
        List.of(),
        List.of());
  }
}
