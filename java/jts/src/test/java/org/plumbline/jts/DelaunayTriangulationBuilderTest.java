package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.mesh.MeshValidator;

class DelaunayTriangulationBuilderTest {
  private final GeometryFactory factory = new GeometryFactory();
  private final DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MULTIPOINT EMPTY",
        "POINT (1 2)",
        "LINESTRING (0 0, 3 1)",
        "LINESTRING (0 2, 0 0, 0 5, 0 2, 0 1)",
        "POLYGON ((0 0, 9 1, 10 8, 1 10, 0 0), (3 3, 4 6, 6 4, 3 3))",
        "GEOMETRYCOLLECTION (POINT (5 4), LINESTRING (0 0, 10 1, 6 9))"
      })
  void agreesWithJtsOnEasyInput(String text) throws ParseException {
    Geometry sites = new WKTReader().read(text);
    var jts = new org.locationtech.jts.triangulate.DelaunayTriangulationBuilder();
    jts.setSites(sites);
    builder.setSites(sites);
    assertEquals(jts.getTriangles(factory).norm(), builder.getTriangles(factory).norm());
    assertEquals(jts.getEdges(factory).norm(), builder.getEdges(factory).norm());
  }

  /** From https://github.com/libgeos/geos/issues/1040. */
  @Test
  void triangulatesNearlyCocircularSites() throws ParseException {
    Geometry sites =
        new WKTReader()
            .read(
                "LINESTRING (6.6584 53.583000000000006, 6.6576 53.583600000000004, 6.657 53.5848, 6.6572000000000005 53.5842)");
    builder.setSites(sites);
    List<Coordinate> points = List.of(sites.getCoordinates());
    Coordinate[] rings = builder.getTriangles(factory).getCoordinates();
    int[] triangles =
        IntStream.range(0, rings.length)
            .filter(i -> i % 4 < 3)
            .map(i -> points.indexOf(rings[i]))
            .toArray();
    double[] xy = points.stream().flatMapToDouble(p -> DoubleStream.of(p.x, p.y)).toArray();
    assertEquals(Optional.empty(), MeshValidator.check2d(xy, triangles));
  }

  @Test
  void keepsTheZAndMOfTheFirstSiteAtEachPlace() {
    builder.setSites(
        List.of(
            new CoordinateXYZM(0, 0, 5, 7),
            new CoordinateXYZM(1, 0, 6, 7),
            new CoordinateXYZM(0, 0, -1, -1),
            new CoordinateXYZM(0, 1, 7, 7)));
    for (Geometry result : List.of(builder.getTriangles(factory), builder.getEdges(factory))) {
      assertTrue(result.getNumPoints() >= 4);
      for (Coordinate corner : result.getCoordinates()) {
        assertEquals(5 + corner.x + 2 * corner.y, corner.getZ());
        assertEquals(7, corner.getM());
      }
    }
  }

  @Test
  void sharesNoCoordinateWithItsCaller() {
    List<Coordinate> sites =
        List.of(new Coordinate(0, 0), new Coordinate(2, 0), new Coordinate(0, 2));
    builder.setSites(sites);
    sites.get(1).x = 50;
    Arrays.stream(builder.getTriangles(factory).getCoordinates()).forEach(corner -> corner.y = 9);
    assertEquals(2, builder.getTriangles(factory).getArea());
    builder.setSites(sites);
    assertEquals(50, builder.getTriangles(factory).getArea());
    builder.setSites((Geometry) null);
    assertTrue(builder.getEdges(factory).isEmpty());
  }

  @Test
  void aToleranceLeavesSeparatedSitesNearAllTheOthers() {
    Random random = new Random(1);
    List<Coordinate> sites =
        Stream.generate(() -> new Coordinate(random.nextInt(40), random.nextInt(-20, 20)))
            .limit(500)
            .toList();
    builder.setSites(sites);
    assertEquals(sites.stream().distinct().count(), vertices().size());
    builder.setTolerance(5);
    List<Coordinate> kept = vertices();
    for (Coordinate site : sites) {
      long near = kept.stream().filter(other -> other.distance(site) < 5).count();
      assertTrue(kept.contains(site) ? near == 1 : near >= 1, site::toString);
    }
  }

  private List<Coordinate> vertices() {
    return Arrays.stream(builder.getTriangles(factory).getCoordinates()).distinct().toList();
  }

  @Test
  void badInputIsRefused() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> builder.setSites(List.of(new Coordinate(0, 0), new Coordinate(1, Double.NaN))));
    assertTrue(refusal.getMessage().startsWith("site 1 has an X or Y that is NaN or infinite"));
    assertThrows(IllegalArgumentException.class, () -> builder.setTolerance(-1));
    assertThrows(IllegalArgumentException.class, () -> builder.setTolerance(Double.NaN));
  }
}
