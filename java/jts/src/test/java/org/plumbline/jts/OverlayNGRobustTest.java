package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.jts.OverlayTest.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.WKTWriter;
import org.locationtech.jts.operation.overlayng.OverlayNG;

class OverlayNGRobustTest {
  private static final List<String> KINDS =
      List.of(
          "POINT (0 0)",
          "MULTIPOINT (0 0, 1 1, 2 0)",
          "LINESTRING (0 0, 2 2, 2 0, 3 0)",
          "MULTILINESTRING ((0 1, 3 1), (1 0, 1 1), (3 1, 3 2))",
          "POLYGON ((0 0, 2 0, 0 2, 0 0))",
          "POLYGON ((-1 -1, 3 -1, 3 3, -1 3, -1 -1), (0 0, 2 0, 2 2, 0 2, 0 0))",
          "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 1, 0 0)), ((1 1, 2 1, 2 2, 1 1)))",
          "POINT EMPTY",
          "LINESTRING EMPTY",
          "POLYGON EMPTY");

  private final Random random = new Random(2);

  private static Geometry jts(Geometry a, Geometry b, int code) {
    return org.locationtech.jts.operation.overlayng.OverlayNGRobust.overlay(a, b, code);
  }

  /** Nothing is rounded here, so even the types and the cuts between lines must agree. */
  @Test
  void agreesWithJtsOnEveryPairOfKinds() {
    for (int trial = 0; trial < 6 * KINDS.size() * KINDS.size(); trial++) {
      Geometry a = read(KINDS.get(trial % KINDS.size()));
      Geometry b =
          AffineTransformation.translationInstance(random.nextInt(-2, 3), random.nextInt(-2, 3))
              .transform(read(KINDS.get(trial / KINDS.size() % KINDS.size())));
      for (int code = OverlayNG.INTERSECTION; code <= OverlayNG.SYMDIFFERENCE; code++) {
        Geometry theirs = jts(a, b, code);
        Geometry ours = OverlayNGRobust.overlay(a, b, code);
        // JTS leaves a line unnoded if the other operand is points.
        boolean skipsNoding = a.getDimension() * b.getDimension() == 0;
        assertTrue(
            ours.norm().equalsExact(theirs.norm())
                || (skipsNoding && !ours.isEmpty() && ours.relate(theirs).isEquals(1, 1)),
            a + " and " + b + " by " + code + " gave " + ours + " for " + theirs);
      }
    }
  }

  @Test
  void unitesMixedCollections() {
    Geometry all =
        read(
            "GEOMETRYCOLLECTION (POINT (1 1), POINT (9 9), LINESTRING (6 1, 1 1), POLYGON ((0 0, 4 0, 4 4, 0 0)))");
    all.setSRID(4326);
    Geometry union = OverlayNGRobust.union(List.of(all, all));
    assertEquals(
        "GEOMETRYCOLLECTION (POLYGON ((0 0, 1 1, 4 4, 4 1, 4 0, 0 0)), LINESTRING (6 1, 4 1), POINT (9 9))",
        union.toText());
    assertEquals(4326, union.getSRID());
    assertFalse(Orientation.isCCW(union.getGeometryN(0).getCoordinates()));
    assertNull(OverlayNGRobust.union(List.of()));
    assertEquals(
        "GEOMETRYCOLLECTION EMPTY", OverlayNGRobust.union(List.of(), all.getFactory()).toText());
    assertThrows(IllegalArgumentException.class, () -> OverlayNGRobust.overlay(all, all, 0));
  }

  @Test
  void interpolatesZAsJtsDoes() {
    Geometry slope = read("POLYGON Z ((0 0 0, 8 0 8, 8 8 16, 0 8 8, 0 0 0))");
    WKTWriter withZ = new WKTWriter(3);
    for (String other :
        List.of(
            "POLYGON ((2 -1, 6 -1, 6 1, 2 1, 2 -1))",
            "LINESTRING Z (4 -4 0, 4 4 40)",
            "POINT (4 4)")) {
      assertEquals(
          withZ.write(jts(slope, read(other), OverlayNG.INTERSECTION).norm()),
          withZ.write(OverlayNGRobust.overlay(slope, read(other), OverlayNG.INTERSECTION).norm()));
    }
  }

  @Test
  void interpolatesAtRoundedCrossings() {
    for (PrecisionModel model : List.of(new PrecisionModel(), new PrecisionModel(100))) {
      Geometry line =
          new GeometryFactory(model).createGeometry(read("LINESTRING Z (0 0 0, 3 1 30)"));
      Geometry crossing =
          OverlayNGRobust.overlay(line, read("LINESTRING (1 -1, 1 1)"), OverlayNG.INTERSECTION);
      assertEquals(10, crossing.getCoordinate().getZ(), 1e-12);
    }
  }

  /** A negative number is a grid size, and 0 stands for floats. */
  @ParameterizedTest
  @ValueSource(doubles = {10, -0.1, -0.0254, 1 / 0.0254, 3, -3, 0.3, 1e7, 0})
  void verticesGoWhereThePrecisionModelPutsThem(double scale) {
    PrecisionModel model =
        scale == 0 ? new PrecisionModel(PrecisionModel.FLOATING_SINGLE) : new PrecisionModel(scale);
    GeometryFactory factory = new GeometryFactory(model);
    double step = scale == 0 ? 0.1 : model.gridSize();
    for (int trial = 0; trial < 100; trial++) {
      List<Geometry> triangles = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        // Half of the coordinates are within rounding of a tie.
        double[] xy = random.ints(6, -99, 99).mapToDouble(k -> k * step / 2).toArray();
        Coordinate start = new Coordinate(xy[0], xy[1]);
        triangles.add(
            factory.createPolygon(
                new Coordinate[] {
                  start, new Coordinate(xy[2], xy[3]), new Coordinate(xy[4], xy[5]), start
                }));
        Coordinate expected = start.copy();
        model.makePrecise(expected);
        assertEquals(expected, OverlayNGRobust.union(factory.createPoint(start)).getCoordinate());
      }
      for (Coordinate vertex :
          Overlay.symDifference(triangles.get(0), triangles.get(1)).getCoordinates()) {
        assertEquals(model.makePrecise(vertex.x), vertex.x);
        assertEquals(model.makePrecise(vertex.y), vertex.y);
      }
    }
  }
}
