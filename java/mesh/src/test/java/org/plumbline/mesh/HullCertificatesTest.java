package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plumbline.DelaunayCertificates;
import org.plumbline.mesh.check.HullCertificates;
import org.plumbline.planar.Checked;

class HullCertificatesTest {
  private static final double[] PENTAGON = {0, 0, 4, 0, 5, 3, 2, 5, -1, 3};

  private static boolean accepts(Cloud cloud, int[] facets, int[] certificate) {
    return cloud.axes == 2
        ? DelaunayCertificates.acceptsHull2d(cloud.coordinates, facets, certificate)
        : DelaunayCertificates.acceptsHull3d(cloud.coordinates, facets, certificate);
  }

  private static boolean certify(Cloud cloud, int... facets) {
    return cloud.axes == 2
        ? MeshCertifier.certifyHull2d(cloud.coordinates, facets)
        : MeshCertifier.certifyHull3d(cloud.coordinates, facets);
  }

  @Property(tries = 400, seed = "1")
  void everyHullWithAnInteriorIsAcceptedInAnyOrder(
      @ForAll Shape shape,
      @ForAll boolean flat,
      @ForAll @IntRange(max = 130) int count,
      @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, count, seed);
    Checked<ConvexHull> checked =
        flat ? MeshCertifier.hull2d(cloud.coordinates) : MeshCertifier.hull3d(cloud.coordinates);
    int[] facets = checked.result().facets();
    assertArrayEquals(cloud.hull().facets(), facets);
    assertEquals(checked.result().dimension() == cloud.axes, checked.isCertified());
    int shift = cloud.axes * new Random(seed).nextInt(1000);
    int[] turned = new int[facets.length];
    Arrays.setAll(turned, i -> facets[(i + shift) % facets.length]);
    assertEquals(checked.isCertified(), certify(cloud, turned));
  }

  @Property(tries = 200, seed = "2")
  void aDamagedHullIsRefusedWithEitherCertificate(
      @ForAll Shape shape, @ForAll boolean flat, @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, 27, seed);
    int[] facets = cloud.hull().facets();
    if (facets.length == 0) {
      return;
    }
    int[] certificate = HullCertificates.of(cloud.axes, cloud.coordinates, facets);
    int corner = facets[new Random(seed).nextInt(facets.length)];
    int[] others =
        IntStream.range(0, cloud.size())
            .filter(p -> cloud.select(p, corner).hull().dimension() > 0)
            .toArray();
    for (int[] damaged :
        List.of(
            Arrays.copyOf(facets, facets.length - cloud.axes),
            IntStream.concat(IntStream.of(facets), IntStream.of(facets)).toArray(),
            IntStream.range(0, facets.length).map(i -> facets[facets.length - 1 - i]).toArray(),
            IntStream.of(facets).map(p -> p == corner ? others[0] : p).toArray(),
            IntStream.of(facets).map(p -> p == corner ? cloud.size() : p).toArray(),
            IntStream.of(cloud.select(others).hull().facets()).map(p -> others[p]).toArray())) {
      assertFalse(certify(cloud, damaged));
      assertFalse(accepts(cloud, damaged, certificate));
    }
  }

  @Test
  void aBoundaryThatWindsTwiceIsRefused() {
    assertTrue(certify(new Cloud(2, PENTAGON), 0, 1, 1, 2, 2, 3, 3, 4, 4, 0));
    assertFalse(certify(new Cloud(2, PENTAGON), 0, 2, 2, 4, 4, 1, 1, 3, 3, 0));
    Cloud twice = new Cloud(2, PENTAGON).select(0, 1, 2, 0, 1, 2);
    assertFalse(certify(twice, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0));
    Cloud tetrahedron = new Cloud(3, 0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 4);
    int[] once = tetrahedron.hull().facets();
    assertFalse(
        certify(
            tetrahedron.select(0, 1, 2, 3, 0, 1, 2, 3),
            IntStream.concat(IntStream.of(once), IntStream.of(once).map(p -> p + 4)).toArray()));
  }

  @Test
  void aVertexInsideAnEdgeOrAFaceIsRefused() {
    for (int axes = 2; axes <= 3; axes++) {
      Cloud grid = Cloud.of(Shape.INTEGER_GRID, axes, axes == 2 ? 9 : 27, 0);
      assertTrue(certify(grid, grid.hull().facets()));
      assertFalse(certify(grid, grid.triangulate().boundary()));
    }
  }

  @Test
  void flatFacesMayBeCutInAnyWay() {
    // A prism whose three sides have diagonals that no tetrahedra on its corners can have.
    Cloud prism = new Cloud(3, 0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 4, 4, 0, 4, 0, 4, 4);
    assertTrue(
        certify(prism, 0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4, 2, 0, 3, 2, 3, 5, 0, 2, 1, 3, 4, 5));
  }

  @Property(tries = 100, seed = "3")
  void noCertificateHelpsAPointOutside(@ForAll boolean flat, @ForAll long seed) {
    Cloud cloud = Cloud.of(Shape.INTEGER_GRID, flat ? 2 : 3, flat ? 9 : 27, seed);
    int[] facets = cloud.hull().facets();
    int[] certificate = HullCertificates.of(cloud.axes, cloud.coordinates, facets);
    cloud.coordinates[cloud.axes + 1] = -Double.MIN_VALUE;
    Random random = new Random(seed);
    for (int trial = 0; trial < 50; trial++) {
      int[] other = Arrays.copyOf(certificate, certificate.length - trial / 45);
      other[random.nextInt(other.length)] = random.nextInt(-1, facets.length + 1);
      assertFalse(accepts(cloud, facets, other));
    }
  }

  @Test
  void malformedArraysAreNamed() {
    assertThrows(IllegalArgumentException.class, () -> certify(new Cloud(2, PENTAGON), 0, 1, 2));
    assertThrows(IllegalArgumentException.class, () -> certify(new Cloud(2, 0, Double.NaN)));
  }
}
