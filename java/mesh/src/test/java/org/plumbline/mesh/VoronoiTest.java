package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.mesh.ConstrainedDelaunayTest.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.oracle.Fraction;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Spot;
import org.plumbline.oracle.Validity;
import org.plumbline.oracle.VoronoiCells;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;

class VoronoiTest {
  private static final int TRIALS = Integer.getInteger("trials", 4);

  private final Random random = new Random(14);

  private static double[] box(double minX, double minY, double maxX, double maxY) {
    return new double[] {minX, minY, maxX, minY, maxX, maxY, minX, maxY};
  }

  private static int[] distinctSites(Voronoi2d diagram) {
    return IntStream.range(0, diagram.siteCount())
        .filter(s -> diagram.firstOccurrence(s) == s)
        .toArray();
  }

  /** Checks the cells in a convex ring against clipping by half-planes. */
  private static Voronoi2d assertRight(double[] sites, double[] ring) {
    Voronoi2d diagram = Voronoi2d.of(sites, Polygons.ofRings(ring));
    int[] distinct = distinctSites(diagram);
    List<List<double[][]>> cells =
        IntStream.of(distinct).mapToObj(s -> shape(diagram.cell(s))).toList();
    String input = Arrays.toString(sites) + " in " + Arrays.toString(ring);
    assertEquals(
        Optional.empty(),
        VoronoiCells.fault(new Cloud(2, sites).select(distinct).coordinates, cells, ring),
        input);
    for (int i = 0; i < distinct.length; i++) {
      assertTrue(cells.get(i).size() <= 1, input);
      Set<Segment> own =
          Segment.sides(cells.get(i)).stream().map(Segment::ascending).collect(Collectors.toSet());
      int site = i;
      int[] expected =
          IntStream.range(0, distinct.length)
              .filter(
                  j ->
                      j != site
                          && Segment.sides(cells.get(j)).stream()
                              .map(Segment::ascending)
                              .anyMatch(own::contains))
              .map(j -> distinct[j])
              .toArray();
      assertArrayEquals(expected, diagram.neighbors(distinct[i]));
    }
    return diagram;
  }

  @ParameterizedTest
  @EnumSource
  void cellsMatchClippingByHalfPlanes(Shape shape) {
    boolean isSlow = shape == Shape.MIXED_MAGNITUDES || shape == Shape.EXTREMES;
    for (int trial = 0; trial < (isSlow ? 1 : TRIALS); trial++) {
      double[] sites = shape.points(2, isSlow ? 7 : 9 + 3 * (trial % 4), random.nextLong());
      double reach = isSlow ? Double.MAX_VALUE : trial % 2 == 0 ? 100 : 1.5;
      assertRight(
          sites,
          trial % 4 == 3
              ? new double[] {-0.3, -1, 7, 0.1, 0.2, 2.2}
              : box(-reach, 0, reach, reach));
    }
  }

  /** The cells end in wedges thinner than an ulp, among centers a few ulps apart. */
  @Test
  void sitesRoundedFromACircleFarFromZero() {
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      double center = trial % 3 == 0 ? 128 : random.nextDouble(1000);
      int count = 8 + random.nextInt(24);
      double[] sites = new double[2 * count];
      Arrays.setAll(
          sites, i -> center + Math.cos(2 * Math.PI * (i / 2) / count - i % 2 * Math.PI / 2));
      assertRight(
          sites, box(center - 2, center - (trial % 2 == 0 ? 2 : 0), center + 2, center + 2));
    }
  }

  @Test
  void aCellThinnerThanAnUlpMayVanish() {
    double[] sites = {1 - 0x1p-53, 0, 1, 0, 1 + 0x1p-52, 0, 1, 0};
    Voronoi2d diagram = assertRight(sites, box(0, -1, 2, 1));
    assertEquals(0, diagram.cell(3).count());
    assertArrayEquals(new int[] {2}, diagram.neighbors(0));
  }

  @Test
  void fewAndCollinearSites() {
    assertEquals(0, Voronoi2d.of(new double[0], 0, 0, 1, 1).siteCount());
    assertEquals(
        Polygons.ofRings(box(0, 0, 1, 1)), Voronoi2d.of(new double[] {5, 5}, 0, 0, 1, 1).cell(0));
    assertEquals(
        Polygons.ofRings(box(1, 0, 3, 1)),
        assertRight(new double[] {0, 0, 4, 0, 2, 0, 9, 0}, box(0, 0, 5, 1)).cell(2));
    // The box ends on a bisector, and has its corners at Voronoi vertices.
    assertRight(Shape.INTEGER_GRID.points(2, 16, 0), box(0.5, 0.5, 2.5, 1.5));
    assertRight(Shape.INTEGER_GRID.points(2, 16, 0), new double[] {0, 0, 3, 0, 3, 3});
    assertThrows(IllegalArgumentException.class, () -> Voronoi2d.of(new double[2], 0, 0, 0, 1));
  }

  @Test
  void anEmptyRegionGivesEmptyCells() {
    for (Polygons region : List.of(Polygons.ofRings(), Polygons.ofRings(box(0, 0, 0, 1)))) {
      for (double[] sites : new double[][] {{1, 1}, {1, 1, 1, 1}, {1, 1, 2, 2}, box(0, 0, 1, 1)}) {
        Voronoi2d diagram = Voronoi2d.of(sites, region);
        assertEquals(sites.length / 2, diagram.siteCount());
        for (int site = 0; site < diagram.siteCount(); site++) {
          assertEquals(0, diagram.cell(site).count());
          assertArrayEquals(new int[0], diagram.neighbors(site));
        }
      }
    }
  }

  /** From 2^52 on, the doubles are the integers. */
  private static double[] inUlps(double... offsets) {
    return Arrays.stream(offsets).map(offset -> 0x1p52 + offset).toArray();
  }

  private static void assertOwnersWithinAnUlp(double[] sites, Polygons region) {
    Voronoi2d diagram = Voronoi2d.of(sites, region);
    int[] distinct = distinctSites(diagram);
    List<List<double[][]>> cells =
        IntStream.of(distinct).mapToObj(s -> shape(diagram.cell(s))).toList();
    assertEquals(
        Optional.empty(),
        VoronoiCells.faultOfOwners(new Cloud(2, sites).select(distinct).coordinates, cells)
            .or(() -> cells.stream().map(Validity::ofShape).flatMap(Optional::stream).findFirst())
            .or(() -> VoronoiCells.faultOfTiling(cells, shape(region))),
        Arrays.toString(sites) + " in " + Arrays.toString(region.coordinates()));
  }

  @Test
  void aPieceNineUlpsWideStaysWithItsNearestSite() {
    assertOwnersWithinAnUlp(
        inUlps(64, 66, 149, 84),
        Planar.onDoubles()
            .union(
                Polygons.of(
                    inUlps(32, 58, 40, 37, 105, 24, 101, 60, 89, 156, 101, 60, 170, 62),
                    new int[] {0, 4, 7},
                    new int[] {0, 1, 2})));
  }

  /** Sites and corners a few ulps apart, so that nearly every cell is pinched or in pieces. */
  @Test
  void whatIsAnUlpFromEveryEdgeIsInItsOwnCell() {
    for (int trial = 0; trial < 50 * TRIALS; trial++) {
      int size = 8 << trial % 6;
      double[] sites = random.ints(4 + 2 * (trial % 7), 0, size).asDoubleStream().toArray();
      double[] ring = random.ints(8 + 2 * (trial % 5), 0, size).asDoubleStream().toArray();
      // Every fourth straddles the place where the ulp halves.
      double shift = trial % 4 == 3 ? -size / 2.0 : 0;
      assertOwnersWithinAnUlp(
          inUlps(Arrays.stream(sites).map(x -> x + shift).toArray()),
          Planar.onDoubles()
              .union(Polygons.ofRings(inUlps(Arrays.stream(ring).map(x -> x + shift).toArray()))));
    }
  }

  @Test
  void theOracleAllowsAnUlpAndNoMore() {
    for (int wall = 8; wall <= 12; wall++) {
      List<List<double[][]>> cells =
          List.of(
              shape(Polygons.ofRings(inUlps(box(0, 0, wall, 9)))),
              shape(Polygons.ofRings(inUlps(box(wall, 0, 20, 9)))));
      assertEquals(
          Math.abs(wall - 10) > 1,
          VoronoiCells.faultOfOwners(inUlps(5, 5, 15, 5), cells).isPresent());
    }
  }

  @Test
  void aSpikeOfTheRegionStaysWithItsNearestSite() {
    double[] hook = {1, 1, 7, 1, 7, 5 + 0x1p-49, 1, 5, 6, 5, 6, 2, 1, 2};
    Voronoi2d diagram = Voronoi2d.of(new double[] {2, 3, 6, 3}, Polygons.ofRings(hook));
    assertEquals(2, diagram.cell(0).count());
    assertEquals(4, diagram.cell(1).coordinates()[0]);
  }

  @ParameterizedTest
  @EnumSource(names = {"UNIFORM", "SMALL_LATTICE", "TURNED_GRID"})
  void cellsTileAnyPolygon(Shape shape) {
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      double[] sites = shape.points(2, 30, trial);
      Polygons region =
          Planar.onDoubles()
              .union(
                  Polygons.ofRings(
                      new Cloud(2, sites).select(random.ints(9, 0, 30).toArray()).coordinates));
      Voronoi2d diagram = Voronoi2d.of(sites, region);
      List<List<double[][]>> cells = new ArrayList<>();
      for (int site = 0; site < 30; site++) {
        List<double[][]> cell = shape(diagram.cell(site));
        assertEquals(Optional.empty(), Validity.ofShape(cell));
        for (Segment side : Segment.sides(cell)) {
          // Rounding moves a vertex by less than 2^-50, and so a squared distance by less than
          // 2^-46.
          Fraction own = side.p().squaredDistance(Spot.of(sites, site)).minus(Fraction.of(0x1p-45));
          assertTrue(
              IntStream.range(0, 30)
                  .allMatch(u -> side.p().squaredDistance(Spot.of(sites, u)).compareTo(own) > 0));
        }
        if (diagram.firstOccurrence(site) == site) {
          cells.add(cell);
        }
      }
      assertEquals(Optional.empty(), VoronoiCells.faultOfTiling(cells, shape(region)));
    }
  }
}
