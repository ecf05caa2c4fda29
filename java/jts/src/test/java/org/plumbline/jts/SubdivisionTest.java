package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.triangulate.ConstraintVertex;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeTriangle;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.plumbline.oracle.Spot;
import org.plumbline.oracle.VoronoiCells;

class SubdivisionTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Random random = new Random(24);
  private final DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();

  private static <T> List<T> each(Class<T> type, Collection<?> raw) {
    return raw.stream().map(type::cast).toList();
  }

  private static int side(QuadEdge edge, Coordinate c) {
    return Spot.of(edge.orig().getX(), edge.orig().getY())
        .turn(Spot.of(edge.dest().getX(), edge.dest().getY()), Spot.of(c.x, c.y))
        .signum();
  }

  private List<Coordinate> randomSites(int count) {
    return Stream.generate(() -> new Coordinate(random.nextDouble(), random.nextDouble(), 7))
        .limit(count)
        .toList();
  }

  private static void assertLocates(QuadEdgeSubdivision subdivision, Coordinate position) {
    QuadEdge edge = subdivision.locate(position);
    int least = Math.min(side(edge.lNext(), position), side(edge.lPrev(), position));
    assertTrue(side(edge, position) == 0 ? least >= 0 : side(edge, position) > 0 && least > 0);
  }

  private static void assertHolds(
      QuadEdgeSubdivision subdivision, Geometry triangles, Geometry edges) {
    assertEquals(triangles.norm(), subdivision.getTriangles(FACTORY).norm());
    assertEquals(edges.norm(), subdivision.getEdges(FACTORY).norm());
    int vertices = subdivision.getVertices(true).size();
    assertEquals(3 * vertices - 6, subdivision.getPrimaryEdges(true).size());
    List<QuadEdge[]> faces = each(QuadEdge[].class, subdivision.getTriangleEdges(true));
    assertEquals(2 * vertices - 4, faces.size());
    // Only the face outside the frame is not counterclockwise.
    assertEquals(
        1, faces.stream().filter(f -> side(f[0], f[2].orig().getCoordinate()) <= 0).count());
    for (QuadEdge edge : each(QuadEdge.class, subdivision.getEdges())) {
      Coordinate from = edge.orig().getCoordinate();
      Coordinate to = edge.dest().getCoordinate();
      assertSame(edge, edge.oNext().oPrev());
      assertSame(edge, subdivision.locate(from, to));
      if (!subdivision.isFrameEdge(edge)) {
        assertLocates(subdivision, new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2));
      }
    }
  }

  private void assertExact(List<Coordinate> sites) {
    builder.setSites(sites);
    QuadEdgeSubdivision subdivision = builder.getSubdivision();
    assertHolds(subdivision, builder.getTriangles(FACTORY), builder.getEdges(FACTORY));
    assertTrue(subdivision.isDelaunay());
    List<Polygon> cells = each(Polygon.class, subdivision.getVoronoiCellPolygons(FACTORY));
    Coordinate[] owners = cells.stream().map(Geometry::getUserData).toArray(Coordinate[]::new);
    assertEquals(List.copyOf(new TreeSet<>(sites)), Stream.of(owners).sorted().toList());
    double[] box =
        ReportsTest.shape(FACTORY.toGeometry(subdivision.getEnvelope()).reverse()).get(0)[0];
    assertEquals(
        Optional.empty(),
        VoronoiCells.fault(
            Sites.flat(owners), cells.stream().map(ReportsTest::shape).toList(), box));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (3 4)",
        "POINT (1e300 -1e300)",
        "LINESTRING (0 0, -0.0 0)",
        "LINESTRING (0 1e300, 1 1e300)",
        "LINESTRING (3 3, 0 0, 1 1, 3 3)",
        "LINESTRING (0 0, 1 1e-300, 2 0)",
        "LINESTRING (0 0, 1e-320 0, 0 1e-320)",
        "LINESTRING (-1e306 -1e306, 1e306 -1e306, 0 1e306)",
        "LINESTRING (0 0, 1 0, 2 0, 2 2, 0 2, 1 1, 0 0)"
      })
  void fewFlatAndExtremeSites(String sites) {
    assertExact(List.of(OverlayTest.read(sites).getCoordinates()));
  }

  @Test
  void turnedLattices() {
    for (int turn = 0; turn < 4; turn++) {
      AffineTransformation rotation = AffineTransformation.rotationInstance(turn * 0.2);
      assertExact(
          IntStream.range(0, 16)
              .mapToObj(i -> new Coordinate(i % 4 * 0.1, (i >> 2) * 0.1))
              .map(site -> rotation.transform(site, site))
              .toList());
    }
  }

  @Test
  void agreesWithJtsOnEasySites() {
    List<Coordinate> sites = randomSites(60);
    builder.setSites(sites);
    org.locationtech.jts.triangulate.DelaunayTriangulationBuilder peer =
        new org.locationtech.jts.triangulate.DelaunayTriangulationBuilder();
    peer.setSites(sites);
    QuadEdgeSubdivision ours = builder.getSubdivision();
    QuadEdgeSubdivision theirs = peer.getSubdivision();
    assertHolds(ours, theirs.getTriangles(FACTORY), theirs.getEdges(FACTORY));
    assertEquals(theirs.getEnvelope(), ours.getEnvelope());
    assertEquals(QuadEdgeTriangle.createOn(theirs).size(), QuadEdgeTriangle.createOn(ours).size());
    assertTrue(each(Vertex.class, ours.getVertices(false)).stream().allMatch(v -> v.getZ() == 7));
    assertEquals(60, ours.getVoronoiDiagram(FACTORY).getNumGeometries());
    assertEquals(60, theirs.getVoronoiDiagram(FACTORY).getNumGeometries());
    for (QuadEdge edge : each(QuadEdge.class, ours.getPrimaryEdges(false))) {
      QuadEdge same = theirs.locate(edge.orig().getCoordinate(), edge.dest().getCoordinate());
      if (!ours.isFrameBorderEdge(edge)) {
        assertEquals(same.rot().toLineSegment(), edge.rot().toLineSegment());
        Polygon cell = ours.getVoronoiCellPolygon(edge, FACTORY);
        assertEquals(edge.orig().getCoordinate(), cell.getUserData());
        assertTrue(cell.contains(FACTORY.createPoint(edge.orig().getCoordinate())));
      }
    }
  }

  @Test
  void takesMoreSitesFromJts() {
    List<Coordinate> sites = randomSites(30);
    builder.setSites(sites.subList(0, 20));
    QuadEdgeSubdivision subdivision = builder.getSubdivision();
    assertSame(subdivision, builder.getSubdivision());
    assertEquals(20, subdivision.getVoronoiCellPolygons(FACTORY).size());
    new IncrementalDelaunayTriangulator(subdivision)
        .insertSites(sites.stream().skip(20).map(Vertex::new).toList());
    assertEquals(30, subdivision.getVoronoiCellPolygons(FACTORY).size());
    builder.setSites(sites);
    assertHolds(subdivision, builder.getTriangles(FACTORY), builder.getEdges(FACTORY));
  }

  @Test
  void constraintsAreEdges() {
    ConstrainedDelaunayTriangulationBuilder constrained =
        new ConstrainedDelaunayTriangulationBuilder();
    constrained.setSites(
        FACTORY.createMultiPointFromCoords(randomSites(40).toArray(Coordinate[]::new)));
    constrained.setConstraints(OverlayTest.read("MULTILINESTRING ((0 0, 1 1), (0 1, 1 0))"));
    QuadEdgeSubdivision subdivision = constrained.getSubdivision();
    assertHolds(subdivision, constrained.getTriangles(FACTORY), constrained.getEdges(FACTORY));
    assertFalse(subdivision.isDelaunay());
    assertEquals(
        5,
        each(ConstraintVertex.class, subdivision.getVertices(false)).stream()
            .filter(ConstraintVertex::isOnConstraint)
            .count());
  }

  @Test
  void theVoronoiFrameSurroundsTheClip() {
    VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
    assertTrue(voronoi.getSubdivision().getVoronoiDiagram(FACTORY).isEmpty());
    voronoi.setSites(OverlayTest.read("LINESTRING (0 0, 4 0, 0 3, 0.1 0)"));
    voronoi.setTolerance(0.5);
    QuadEdgeSubdivision before = voronoi.getSubdivision();
    assertEquals(3, before.getVertices(false).size());
    assertEquals(0.5, before.getTolerance());
    voronoi.setClipEnvelope(new Envelope(0, 1e6, 0, 1e6));
    assertNotSame(before, voronoi.getSubdivision());
    assertLocates(voronoi.getSubdivision(), new Coordinate(1e6, 1e6));
  }

  @Test
  void whatIsOutOfReachIsRefused() {
    builder.setSites(OverlayTest.read("LINESTRING (0 0, 1 0, 2 0)"));
    QuadEdgeSubdivision subdivision = builder.getSubdivision();
    assertNull(subdivision.locate(new Coordinate(0, 0), new Coordinate(2, 0)));
    assertThrows(LocateFailureException.class, () -> subdivision.locate(new Coordinate(99, 0)));
    assertThrows(
        LocateFailureException.class, () -> subdivision.locate(new Coordinate(Double.NaN, 0)));
    builder.setSites(OverlayTest.read("POINT (1e307 0)"));
    assertThrows(IllegalArgumentException.class, builder::getSubdivision);
  }
}
