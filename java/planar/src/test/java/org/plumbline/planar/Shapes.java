package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Flat;
import org.plumbline.oracle.Validity;
import org.plumbline.planar.graph.Checks;

/** Between the library's polygons, the oracle's and JTS's. */
final class Shapes {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  static Polygons polygons(List<double[][]> shape) {
    double[][] rings = shape.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    int[] polygonStarts =
        IntStream.concat(IntStream.of(0), shape.stream().mapToInt(p -> p.length)).toArray();
    Arrays.parallelPrefix(polygonStarts, Integer::sum);
    return Polygons.of(Checks.joined(rings), Checks.startsOf(rings, "ring"), polygonStarts);
  }

  static List<double[][]> shape(Polygons polygons) {
    return Flat.shape(polygons.coordinates(), polygons.ringStarts(), polygons.polygonStarts());
  }

  static List<Polygons> allOperations(Planar planar, Polygons a, Polygons b) {
    return List.of(
        planar.intersection(a, b),
        planar.union(a, b),
        planar.difference(a, b),
        planar.symDifference(a, b));
  }

  static void assertValid(Polygons result, boolean asksJts) {
    assertEquals(Optional.empty(), Validity.ofShape(shape(result)), result::toString);
    if (asksJts) {
      Polygon[] all = shape(result).stream().map(Shapes::jts).toArray(Polygon[]::new);
      assertTrue(FACTORY.createMultiPolygon(all).isValid(), result::toString);
    }
  }

  static void assertArea(BigDecimal expected, Polygons result, BigDecimal bound) {
    BigDecimal area = Areas.signed(shape(result)).decimal();
    assertTrue(
        area.subtract(expected).abs().compareTo(bound) <= 0, () -> area + " for " + expected);
  }

  private static Polygon jts(double[][] polygon) {
    LinearRing[] rings = new LinearRing[polygon.length];
    for (int r = 0; r < rings.length; r++) {
      double[] xy = polygon[r];
      Coordinate[] closed = new Coordinate[xy.length / 2 + 1];
      Arrays.setAll(
          closed, i -> new Coordinate(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]));
      rings[r] = FACTORY.createLinearRing(closed);
    }
    return FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
  }
}
