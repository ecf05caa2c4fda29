package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.plumbline.DelaunayCertificates;
import org.plumbline.OverlayCertificates;
import org.plumbline.mesh.check.ChainCertificate;
import org.plumbline.mesh.constraint.Routes;
import org.plumbline.planar.Checked;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Polygons;

class ConstrainedCertificatesTest {
  private static final double[] KITE = {0, 0, 3, -1, 6, 0, 3, 1};
  private static final double[] FRAME = {0, 0, 6, 0, 6, 6, 0, 6, 2, 2, 4, 2, 4, 4, 2, 4, 9, 9};
  private static final int[] SIDES = {0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4};

  /** Accepted, unless the points lie on one line. */
  static void assertCertified(Checked<ConstrainedDelaunay2d> checked) {
    assertEquals(
        ConvexHull.of2d(checked.result().coordinates()).dimension() == 2, checked.isCertified());
  }

  @Property(tries = 300, seed = "1")
  void everyMeshOfEachKindIsAccepted(
      @ForAll Shape shape, @ForAll FillRule rule, @ForAll long seed) {
    Random random = new Random(seed);
    Cloud cloud = Cloud.of(shape, 2, 25, seed);
    int[] segments = random.ints(2L * random.nextInt(25), 0, 20).toArray();
    assertCertified(MeshCertifier.constrained(cloud.coordinates, segments));
    double[] holes = cloud.select(random.ints(random.nextInt(4), 0, 25).toArray()).coordinates;
    assertCertified(MeshCertifier.enclosed(Arrays.copyOf(cloud.coordinates, 40), segments, holes));
    double[] ring = cloud.select(random.ints(9, 0, 25).toArray()).coordinates;
    assertCertified(
        MeshCertifier.polygons(Polygons.ofRings(ring, holes, seed % 2 == 0 ? ring : holes), rule));
  }

  private static boolean accepts(double[] xy, int[] segments, ChainCertificate chains) {
    return DelaunayCertificates.acceptsConstrained(
        xy, segments, chains.all, chains.cells, chains.steps, chains.places);
  }

  @Test
  void onlyASegmentExcusesAnEdgeFromTheCircles() {
    int[] diagonal = {0, 2};
    ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.of(KITE, diagonal);
    assertTrue(MeshCertifier.certifyConstrained(KITE, new int[] {2, 0}, mesh));
    assertFalse(MeshCertifier.certifyConstrained(KITE, new int[0], mesh));
    assertFalse(MeshCertifier.certifyConstrained(KITE, new int[] {0, 1}, mesh));
    assertFalse(MeshCertifier.certifyConstrained(KITE, new int[] {0, 2, 1, 3}, mesh));
    assertFalse(
        MeshCertifier.certifyConstrained(new double[] {0, 0, 3, -1, 6, 0, 3, 2}, diagonal, mesh));
    assertFalse(
        MeshCertifier.certifyConstrained(
            FRAME, SIDES, ConstrainedDelaunay2d.ofEnclosed(FRAME, SIDES, new double[0])));
  }

  @Test
  void aCrossingMayMoveToTheEdgeOfTheTubeAndNoFarther() {
    double[] xy = {0, 1, 3, 0, 6, 1, 3, 2};
    int[] segments = {0, 2, 1, 3};
    ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.of(xy, segments);
    ChainCertificate chains = new ChainCertificate(mesh.mesh, segments);
    double[] all = mesh.coordinates();
    for (int ulps = 0; ulps < 4; ulps++) {
      all[9] = 1 + ulps * Math.ulp(1.0);
      assertEquals(ulps <= 1, accepts(all, segments, chains));
    }
  }

  private static boolean acceptsRegion(int rule, int[] kept, ChainCertificate chains, int[] sides) {
    return DelaunayCertificates.acceptsRegion(
        Arrays.copyOf(FRAME, 16),
        SIDES,
        rule,
        kept,
        chains.all,
        chains.cells,
        chains.steps,
        chains.places,
        sides);
  }

  @Test
  void aRegionHasTheTrianglesOfItsRuleAndNoOthers() {
    Polygons rings = Polygons.ofRings(Arrays.copyOf(FRAME, 8), Arrays.copyOfRange(FRAME, 8, 16));
    ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.ofPolygons(rings, FillRule.EVEN_ODD);
    ChainCertificate chains = new ChainCertificate(mesh.mesh, SIDES);
    int[] sides = chains.sides();
    // By each rule in turn; there is no fifth.
    int[] counts = {8, 10, 10, 0, -1};
    for (int rule = 0; rule < counts.length; rule++) {
      for (int count = 0; count <= 10; count++) {
        assertEquals(
            count == counts[rule],
            acceptsRegion(rule, Arrays.copyOf(chains.all, 3 * count), chains, sides));
      }
    }
    int[] kept = mesh.simplices();
    assertAllNeeded(
        List.of(kept, chains.steps, chains.all, sides),
        () -> acceptsRegion(OverlayCertificates.EVEN_ODD, kept, chains, sides));
  }

  /** Of these arrays no entry can change by one, and none to an extreme value. */
  private static void assertAllNeeded(List<int[]> arrays, BooleanSupplier verdict) {
    assertTrue(verdict.getAsBoolean());
    for (int[] array : arrays) {
      for (int i = 0; i < array.length; i++) {
        int right = array[i];
        for (int wrong : new int[] {right - 1, right + 1, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
          array[i] = wrong;
          assertFalse(verdict.getAsBoolean());
        }
        array[i] = right;
      }
    }
  }

  @Test
  void whatIsEnclosedDependsOnTheHoles() {
    double[][] holeSets = {{50, 50}, {3, 3.5}, {1, 1.5}, {3, 3.5, 1, 1.5}};
    for (double[] meant : holeSets) {
      ConstrainedDelaunay2d mesh = ConstrainedDelaunay2d.ofEnclosed(FRAME, SIDES, meant);
      ChainCertificate chains = new ChainCertificate(mesh.mesh, SIDES);
      for (double[] holes : holeSets) {
        for (int count = 0; count <= chains.all.length / 3; count++) {
          boolean isAccepted =
              DelaunayCertificates.acceptsEnclosed(
                  FRAME,
                  SIDES,
                  holes,
                  Arrays.copyOf(chains.all, 3 * count),
                  chains.all,
                  chains.cells,
                  chains.steps,
                  chains.places,
                  Routes.of(mesh.mesh, holes));
          if (Arrays.equals(holes, meant) || count == mesh.simplexCount()) {
            assertEquals(Arrays.equals(holes, meant) && count == mesh.simplexCount(), isAccepted);
          }
        }
      }
    }
  }

  @Test
  void aHoleMayLieOnASegmentOrAVertex() {
    for (double[] hole : new double[][] {{3, 0}, {3, 2}, {2, 2}, {6, 6}, {6, 3}, {9, 9}}) {
      assertTrue(MeshCertifier.enclosed(FRAME, SIDES, hole).isCertified());
    }
  }
}
