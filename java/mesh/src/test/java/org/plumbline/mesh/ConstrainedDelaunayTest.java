package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.mesh.ConstrainedCertificatesTest.assertCertified;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Flat;
import org.plumbline.oracle.Fraction;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Triangulations;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.NodedSegments;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;

class ConstrainedDelaunayTest {
  private static final int TRIALS = Integer.getInteger("trials", 6);

  private final Random random = new Random(14);

  static List<double[][]> shape(Polygons polygons) {
    return Flat.shape(polygons.coordinates(), polygons.ringStarts(), polygons.polygonStarts());
  }

  private int trials(Shape shape) {
    return shape == Shape.MIXED_MAGNITUDES || shape == Shape.EXTREMES ? 1 : TRIALS;
  }

  @ParameterizedTest
  @EnumSource
  void anySegmentsBecomeUnionsOfEdges(Shape shape) {
    for (int trial = 0; trial < trials(shape); trial++) {
      double[] xy = shape.points(2, 25, random.nextLong());
      int[] segments = random.ints(2L * (1 + trial % 6 * 2), 0, 25).toArray();
      ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.of(xy, segments);
      assertCertified(MeshCertifier.constrained(xy, segments));
      double[] all = mesh.coordinates();
      List<Segment> edges = Flat.segments(all, mesh.constrainedEdges());
      assertArrayEquals(
          Arrays.stream(xy).map(c -> c + 0.0).toArray(),
          Arrays.copyOf(all, 2 * mesh.inputPointCount()));
      if (mesh.simplexCount() > 0) {
        assertEquals(Optional.empty(), Triangulations.fault(all, mesh.simplices(), edges, null));
      }
      assertEquals(
          Optional.empty(),
          MeshValidator.checkConstrained(
              all, mesh.simplices(), mesh.constrainedEdges(), Winding.POSITIVE));
      assertEquals(
          nodedEdges(xy, segments),
          IntStream.range(0, edges.size())
              .boxed()
              .collect(
                  Collectors.toMap(
                      e -> edges.get(e).ascending(), e -> Arrays.toString(mesh.sources(e)))));
      for (int facet = 0; facet < 3 * mesh.simplexCount(); facet++) {
        int[] ends = {
          mesh.vertex(facet / 3, (facet + 1) % 3), mesh.vertex(facet / 3, (facet + 2) % 3)
        };
        Segment side = Flat.segments(all, ends).get(0).ascending();
        assertEquals(
            edges.stream().map(Segment::ascending).toList().indexOf(side),
            mesh.constrainedEdge(facet / 3, facet % 3));
      }
    }
  }

  private static Map<Segment, String> nodedEdges(double[] xy, int[] segments) {
    int[] withPoints =
        IntStream.concat(IntStream.of(segments), IntStream.range(0, xy.length).map(i -> i / 2))
            .toArray();
    NodedSegments noded = Planar.onDoubles().node(new Cloud(2, xy).select(withPoints).coordinates);
    List<Segment> edges = Segment.list(noded.segments());
    return IntStream.range(0, edges.size())
        .boxed()
        .collect(Collectors.toMap(edges::get, e -> Arrays.toString(noded.sources(e))));
  }

  /** Clusters beside a long segment give cavities with edges and triangles that hang into them. */
  @Test
  void cavitiesOfEveryShapeAreFilledInOneWay() {
    for (int trial = 0; trial < 500 * TRIALS; trial++) {
      int count = 6 + random.nextInt(25);
      int height = 1 + trial % 40;
      double[] xy = new double[2 * count];
      Arrays.setAll(
          xy,
          i ->
              i % 2 == 0
                  ? random.nextInt(6) * 8 + random.nextInt(3)
                  : random.nextInt(-height, height + 1));
      System.arraycopy(new double[] {-9, 0.5, 60, 0.5 + trial % 2}, 0, xy, 0, 4);
      int[] segments = {0, 1, random.nextInt(count), random.nextInt(count)};
      ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.of(xy, segments);
      assertEquals(
          Optional.empty(),
          MeshValidator.checkConstrained(
              mesh.coordinates(), mesh.simplices(), mesh.constrainedEdges(), Winding.POSITIVE),
          Arrays.toString(xy));
      assertTrue(MeshCertifier.certifyConstrained(xy, segments, mesh));
      Cloud reversed =
          new Cloud(2, xy).select(IntStream.range(0, count).map(i -> count - 1 - i).toArray());
      ConstrainedDelaunay2d other =
          ConstrainedDelaunay2d.of(
              reversed.coordinates,
              IntStream.of(3, 2, 1, 0).map(i -> count - 1 - segments[i]).toArray());
      assertEquals(positions(mesh), positions(other));
    }
  }

  private static Set<Set<List<Double>>> positions(ConstrainedDelaunay2d mesh) {
    return new Cloud(2, mesh.coordinates()).positions(mesh.simplices(), 3);
  }

  @Test
  void tiesAreBrokenAsWithoutSegments() {
    Cloud grid = Cloud.of(Shape.INTEGER_GRID, 2, 64, 1);
    Set<Set<List<Double>>> free = grid.positions(grid.triangulate().simplices(), 3);
    assertEquals(
        free, positions(ConstrainedDelaunay2d.of(grid.coordinates, new int[] {0, 7, 8, 56})));
    // The segment from (0, 3) to (7, 4) changes only the row of squares that it crosses.
    Set<Set<List<Double>>> changed =
        new HashSet<>(positions(ConstrainedDelaunay2d.of(grid.coordinates, new int[] {24, 39})));
    changed.removeAll(free);
    assertTrue(
        changed.stream()
            .flatMap(Set::stream)
            .allMatch(point -> point.get(1) == 3 || point.get(1) == 4));
  }

  @ParameterizedTest
  @EnumSource
  void polygonsAreTiledExactly(Shape shape) {
    for (int trial = 0; trial < trials(shape); trial++) {
      Cloud cloud = Cloud.of(shape, 2, 16, random.nextLong());
      Polygons rings =
          Polygons.ofRings(
              cloud.select(random.ints(7, 0, 16).toArray()).coordinates,
              cloud.select(random.ints(4, 0, 16).toArray()).coordinates);
      FillRule rule = FillRule.values()[trial % FillRule.values().length];
      ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.ofPolygons(rings, rule);
      double[] xy = mesh.coordinates();
      assertCertified(MeshCertifier.polygons(rings, rule));
      Polygons inside = Planar.onDoubles().repair(rings, rule);
      Fraction area = Areas.signed(shape(inside)).times(Fraction.of(2));
      assertEquals(
          Optional.empty(),
          Triangulations.fault(
              xy, mesh.simplices(), Flat.segments(xy, mesh.constrainedEdges()), area));
      assertEquals(
          Optional.empty(),
          MeshValidator.checkEnclosed(
              xy, mesh.simplices(), mesh.constrainedEdges(), Winding.POSITIVE));
      for (int point = 0; point < mesh.pointCount(); point++) {
        int first = mesh.firstOccurrence(point);
        int found = mesh.locate(xy[2 * point], xy[2 * point + 1]);
        assertEquals(
            IntStream.of(mesh.simplices()).anyMatch(v -> v == first),
            found != ConstrainedDelaunay2d.NONE);
        assertTrue(
            found < 0
                || IntStream.range(0, 3).anyMatch(corner -> mesh.vertex(found, corner) == first));
      }
    }
  }

  @Test
  void holesAndTheOutsideAreEatenAway() {
    double[] xy = {0, 0, 6, 0, 6, 6, 0, 6, 2, 2, 4, 2, 4, 4, 2, 4, 9, 9};
    int[] sides = {0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4};
    assertEquals(
        10, ConstrainedDelaunay2d.ofEnclosed(xy, sides, new double[] {50, 50}).simplexCount());
    ConstrainedDelaunay2d frame =
        ConstrainedDelaunay2d.ofEnclosed(xy, sides, new double[] {3, 3.5});
    assertEquals(8, frame.simplexCount());
    assertEquals(ConstrainedDelaunay2d.NONE, frame.locate(3, 3.5, 0));
    assertEquals(
        8,
        IntStream.range(0, 24)
            .filter(f -> frame.neighbor(f / 3, f % 3) == ConstrainedDelaunay2d.NONE)
            .count());
  }

  @Test
  void theValidatorFindsEachFault() {
    double[] kite = {0, 0, 3, -1, 6, 0, 3, 1, 3, 0.5, 2.5, 0.25, 3.5, 0.25};
    double[] four = Arrays.copyOf(kite, 8);
    int[] longDiagonal = {0, 1, 2, 0, 2, 3};
    int[] outline = {0, 1, 1, 2, 2, 3, 3, 0};
    assertEquals(
        Optional.empty(),
        MeshValidator.checkConstrained(four, longDiagonal, new int[] {2, 0}, Winding.POSITIVE));
    assertKind(
        Defect.Kind.NOT_DELAUNAY,
        MeshValidator.checkConstrained(four, longDiagonal, outline, Winding.ANY));
    assertKind(
        Defect.Kind.OVERLAP,
        MeshValidator.checkConstrained(four, longDiagonal, new int[] {1, 3}, Winding.ANY));
    assertKind(
        Defect.Kind.OPEN_FACET,
        MeshValidator.checkEnclosed(four, new int[] {0, 1, 3}, outline, Winding.ANY));
    int[] nested = {0, 2, 3, 4, 5, 6};
    assertKind(
        Defect.Kind.OVERLAP,
        MeshValidator.checkEnclosed(
            kite, nested, new int[] {0, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 4}, Winding.ANY));
    assertThrows(
        IllegalArgumentException.class, () -> ConstrainedDelaunay2d.of(four, new int[] {0, 4}));
  }

  private static void assertKind(Defect.Kind kind, Optional<Defect> defect) {
    assertEquals(Optional.of(kind), defect.map(Defect::kind));
  }
}
