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
import org.plumbline.oracle.PointSet;
import org.plumbline.oracle.Spot;
import org.plumbline.oracle.Validity;
import org.plumbline.planar.support.Checks;
import org.plumbline.planar.support.Work;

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

  static PointSet pointSet(Shape shape) {
    Polylines lines = shape.lines();
    return PointSet.of(
        shape(shape.polygons()),
        IntStream.range(0, lines.count()).mapToObj(lines::line).toList(),
        shape.points());
  }

  /** In odd trials, operations that treat any input as if it overlapped heavily. */
  static Planar eitherWay(Planar planar, int trial) {
    return trial % 2 == 0 ? planar : planar.counting(new Work(Integer.MIN_VALUE));
  }

  static List<Polygons> allOperations(Planar planar, Polygons a, Polygons b) {
    return List.of(
        planar.intersection(a, b),
        planar.union(a, b),
        planar.difference(a, b),
        planar.symDifference(a, b));
  }

  /** What a rule means, at a position that is on no ring. */
  static boolean fills(FillRule rule, List<double[][]> shape, Spot spot) {
    int winding = shape.stream().mapToInt(polygon -> Areas.winding(polygon, spot)).sum();
    return switch (rule) {
      case EVEN_ODD -> winding % 2 != 0;
      case NON_ZERO -> winding != 0;
      case POSITIVE -> winding > 0;
      case NEGATIVE -> winding < 0;
      case SHELLS_LESS_HOLES ->
          shape.stream()
              .anyMatch(
                  rings ->
                      IntStream.range(0, rings.length)
                          .allMatch(
                              i ->
                                  (Areas.winding(new double[][] {rings[i]}, spot) != 0)
                                      == (i == 0)));
    };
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
