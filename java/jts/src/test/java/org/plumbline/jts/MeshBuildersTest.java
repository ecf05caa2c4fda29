package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.triangulate.tri.Tri;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Fraction;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Triangulations;
import org.plumbline.oracle.VoronoiCells;

class MeshBuildersTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private static Geometry read(String wkt) {
    return OverlayTest.read(wkt);
  }

  private static List<Geometry> parts(Geometry all) {
    return IntStream.range(0, all.getNumGeometries()).mapToObj(all::getGeometryN).toList();
  }

  private static Optional<String> fault(
      Geometry triangles, Geometry constraints, Fraction twiceTheArea) {
    Coordinate[] corners = new Parts(triangles, "").ringVertices();
    return Triangulations.fault(
        Sites.flat(corners),
        IntStream.range(0, corners.length).toArray(),
        Segment.list(new Parts(constraints, "").segments()).stream()
            .filter(s -> s.px() != s.qx() || s.py() != s.qy())
            .toList(),
        twiceTheArea);
  }

  private static void assertExactCells(List<Coordinate> sites, Envelope box) {
    VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
    builder.setSites(sites);
    builder.setClipEnvelope(box);
    List<Geometry> cells = parts(builder.getDiagram(FACTORY));
    assertEquals(sites, cells.stream().map(Geometry::getUserData).toList());
    assertTrue(cells.stream().allMatch(Geometry::isValid));
    double[] ring = ReportsTest.shape(FACTORY.toGeometry(box).reverse()).get(0)[0];
    assertEquals(
        Optional.empty(),
        VoronoiCells.fault(
            Sites.flat(sites.toArray(Coordinate[]::new)),
            cells.stream().map(ReportsTest::shape).toList(),
            ring));
  }

  @Test
  void cellsOfTurnedDecimalLatticesAreExact() {
    for (int turn = 1; turn < 7; turn++) {
      AffineTransformation rotation = AffineTransformation.rotationInstance(turn * 0.2);
      assertExactCells(
          IntStream.range(0, 16)
              .mapToObj(
                  i ->
                      rotation.transform(
                          new Coordinate(i % 4 * 0.1, (i >> 2) * 0.1), new Coordinate()))
              .toList(),
          new Envelope(-1, 1, -1, 1));
    }
  }

  @Test
  void cellsOfAReportAreExact() throws IOException {
    List<Coordinate> sites =
        ReportsTest.linesOf("jts-1171").stream()
            .map(line -> read("POINT (" + line + ")").getCoordinate())
            .toList();
    Envelope box = CoordinateArrays.envelope(sites.toArray(Coordinate[]::new));
    box.expandBy(box.getDiameter());
    assertExactCells(sites, box);
  }

  @Test
  void theDefaultBoxIsThatOfJts() {
    Geometry sites = read("MULTIPOINT Z ((0 0 7), (4 0 8), (0 3 9), (4 0 1))");
    org.locationtech.jts.triangulate.VoronoiDiagramBuilder peer =
        new org.locationtech.jts.triangulate.VoronoiDiagramBuilder();
    peer.setSites(sites);
    VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
    assertTrue(builder.getDiagram(FACTORY).isEmpty());
    builder.setSites(sites);
    Geometry cells = builder.getDiagram(FACTORY);
    assertEquals(peer.getDiagram(FACTORY).getEnvelopeInternal(), cells.getEnvelopeInternal());
    assertEquals(
        List.of(7.0, 8.0, 9.0),
        parts(cells).stream().map(cell -> ((Coordinate) cell.getUserData()).z).toList());
    builder.setClipGeometry(read("POLYGON ((3 0, 5 0, 5 1, 3 0))"));
    assertEquals(
        "GEOMETRYCOLLECTION (POLYGON ((3 0, 5 0, 5 1, 3 0)))",
        builder.getDiagram(FACTORY).toText());
  }

  @ParameterizedTest
  @CsvSource({
    "1, POINT (0 0)",
    "1, POINT (1e300 -1e300)",
    "2, 'LINESTRING (-1e308 0, 1e308 0)'",
    "3, 'LINESTRING (0 0, 1 1, 3 3)'"
  })
  void everySiteHasACell(int count, String sites) {
    VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
    builder.setSites(read(sites));
    assertEquals(count, builder.getDiagram(FACTORY).getNumGeometries());
  }

  @ParameterizedTest
  @CsvSource({"constrainautor-4, 20", "constrainautor-15, 5", "jts-1190, 1"})
  void constraintsOfReportsAreKept(String name, int count) throws IOException {
    Geometry lines = read(ReportsTest.linesOf(name).get(0));
    ConstrainedDelaunayTriangulationBuilder builder = new ConstrainedDelaunayTriangulationBuilder();
    builder.setConstraints(lines);
    assertEquals(count, builder.getTriangles(FACTORY).getNumGeometries());
    assertEquals(Optional.empty(), fault(builder.getTriangles(FACTORY), Overlay.node(lines), null));
  }

  @Test
  void crossingConstraintsAddOneVertex() {
    ConstrainedDelaunayTriangulationBuilder builder = new ConstrainedDelaunayTriangulationBuilder();
    builder.setSites(read("MULTIPOINT Z ((0 0 5), (0 0.001 6))"));
    builder.setTolerance(0.01);
    builder.setConstraints(read("MULTILINESTRING ((0 0, 2 2), (0 2, 2 0))"));
    assertEquals(8, builder.getEdges(FACTORY).getNumGeometries());
    assertEquals(
        Set.of(5.0, Double.NaN),
        Stream.of(builder.getTriangles(FACTORY).getCoordinates())
            .map(c -> c.z)
            .collect(Collectors.toSet()));
    builder.setConstraints(read("LINESTRING (1 1, 2 2)"));
    assertEquals("MULTILINESTRING ((0 0, 1 1), (1 1, 2 2))", builder.getEdges(FACTORY).toText());
  }

  @Test
  void polygonsAreTiledClockwise() throws IOException {
    for (String text :
        List.of(
            ReportsTest.linesOf("poly2tri-39").get(0),
            "POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0), (0 0, 2 4, 4 2, 0 0))",
            "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))")) {
      Geometry inside = Overlay.repair(read(text));
      Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(read(text));
      assertEquals(
          Optional.empty(),
          fault(
              triangles.reverse(),
              inside,
              Areas.signed(ReportsTest.shape(inside)).times(Fraction.of(2))));
    }
  }

  @Test
  void trisAreLinkedAndKeepZ() {
    Geometry input =
        read(
            "GEOMETRYCOLLECTION (POINT (9 9), POLYGON EMPTY, POLYGON Z ((0 0 1, 4 0 1, 5 3 1, 2 5 1, 0 4 1, 0 0 1)))");
    List<Tri> tris = new ConstrainedDelaunayTriangulator(input).getTriangles();
    Tri.validate(tris);
    assertEquals(List.of(1, 1, 2), tris.stream().map(Tri::numAdjacent).sorted().toList());
    assertTrue(tris.stream().allMatch(tri -> tri.getCoordinate(1).z == 1));
  }
}
