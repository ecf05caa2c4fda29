package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.plumbline.mesh.hull.SpaceSieve;
import org.plumbline.mesh.points.PointSet;

/** Hulls of enough points that the interior is discarded first. */
class HullSieveTest {
  @Test
  void inThePlaneEveryPointIsBehindEveryEdgeAndCornersTurn() {
    for (Shape shape : Shape.values()) {
      Cloud cloud = Cloud.of(shape, 2, 90, 1);
      ConvexHull hull = cloud.hull();
      int[] corners = hull.vertices();
      assertEquals(cloud.triangulate().dimension(), hull.dimension(), shape.name());
      for (int i = 0; corners.length > 2 && i < corners.length; i++) {
        int[] edge = {corners[i], corners[(i + 1) % corners.length]};
        assertEquals(-1, cloud.sideOfFacet(edge, corners[(i + 2) % corners.length]), shape.name());
        for (int point = 0; point < cloud.size(); point++) {
          assertTrue(cloud.sideOfFacet(edge, point) <= 0, shape.name());
          assertTrue(point >= edge[0] || !cloud.point(point).equals(cloud.point(edge[0])));
        }
      }
    }
  }

  @Test
  void inSpaceTheTrianglesAreThoseOfAllPoints() {
    for (Shape shape : Shape.values()) {
      assertSameAsUnsifted(Cloud.of(shape, 3, 600, 2).coordinates);
    }
  }

  /** The order of corners in one cell of the sort depends on the other points in that cell. */
  @Test
  void cornersThatAreCloseKeepTheirOrder() {
    double[] xyz = Cloud.of(Shape.UNIFORM, 3, 4000, 3).coordinates;
    double[] crowd = Cloud.of(Shape.UNIFORM, 3, 2000, 4).coordinates;
    for (int i = 0; i < crowd.length; i++) {
      xyz[i] = 1e-5 * crowd[i] + ((i / 3) >> (i % 3) & 1) * 4 - 2;
    }
    assertTrue(SpaceSieve.candidates(xyz).length < 3000);
    assertSameAsUnsifted(xyz);
  }

  @Test
  void mostOfACubeIsDiscarded() {
    assertTrue(
        SpaceSieve.candidates(Cloud.of(Shape.UNIFORM, 3, 20_000, 5).coordinates).length < 3000);
  }

  @Test
  void columnsOfNoWidthOrOfAnyWidthLoseNoCorner() {
    for (double width : new double[] {0, Double.MIN_VALUE, Double.MAX_VALUE}) {
      double[] xy = new double[120];
      Arrays.setAll(xy, i -> i % 2 == 0 ? width * (i / 2 % 3 - 1) : Math.floorDiv(i, 6));
      assertArrayEquals(
          width == 0 ? new int[] {0, 57} : new int[] {0, 2, 59, 57},
          ConvexHull.of2d(xy).vertices());
    }
  }

  private static void assertSameAsUnsifted(double[] xyz) {
    PointSet all = new PointSet(xyz, 3);
    ConvexHull expected = ConvexHull.of(all, all.allVertices());
    ConvexHull hull = ConvexHull.of3d(xyz);
    assertArrayEquals(expected.vertices(), hull.vertices());
    assertArrayEquals(expected.facets(), hull.facets());
  }
}
