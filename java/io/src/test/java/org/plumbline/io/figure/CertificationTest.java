package org.plumbline.io.figure;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.mesh.Delaunay2d;
import org.plumbline.mesh.Delaunay3d;
import org.plumbline.mesh.Terrain;

/** Damages a figure between the triangulation and the writers. */
class CertificationTest {
  private static final int COUNT = 9;

  @Test
  void aTriangulationIsRefusedAfterAnyChange() {
    Points plane = points(2);
    refuseEachChange(plane, new Figure.OfMesh(points(2), Delaunay2d.of(plane.coordinates())));
    Points space = points(3);
    refuseEachChange(space, new Figure.OfMesh(points(3), Delaunay3d.of(space.coordinates())));
  }

  @Test
  void aSurfaceIsRefusedAfterAnyChange() {
    Points given = points(3);
    Terrain terrain = Terrain.of(given.coordinates(), new int[0]);
    refuseEachChange(given, Surface.of(terrain.mesh()).lifted(terrain::height));
  }

  private static Points points(int axes) {
    return new Points(axes, new Random(axes).doubles((long) axes * COUNT).toArray());
  }

  private static void refuseEachChange(Points given, Figure figure) {
    int[] corners = figure.cells().indices();
    for (int at = 0; at < corners.length; at++) {
      int right = corners[at];
      corners[at] = (right + 1) % COUNT;
      assertFalse(Certification.accepts(given, figure));
      corners[at] = right;
    }
    double[] coordinates = figure.points().coordinates();
    for (int at = 0; at < coordinates.length; at++) {
      double right = coordinates[at];
      coordinates[at] = Math.nextUp(right);
      assertFalse(Certification.accepts(given, figure));
      coordinates[at] = right;
    }
    assertTrue(Certification.accepts(given, figure));
  }
}
