package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SerializationTest {
  private static final double[] XY = {0, 0, 4, 0, 4, 4, 0, 4, 1, 2, 4, 0};

  @ParameterizedTest
  @EnumSource
  void meshesAndHullsKeepTheirNumbering(Shape shape) throws IOException, ClassNotFoundException {
    for (int axes = 2; axes <= 3; axes++) {
      for (int count : new int[] {0, 1, 2, 3, 30}) {
        Triangulation mesh = Cloud.of(shape, axes, count, 5).triangulate();
        assertEquals(describe(mesh), describe((Triangulation) copy(mesh)));
        assertEquals(describe(mesh.hull()), describe((ConvexHull) copy(mesh.hull())));
      }
    }
  }

  private static String describe(Triangulation mesh) {
    Object[] points = IntStream.range(0, mesh.pointCount()).mapToObj(mesh::coordinates).toArray();
    Object[] parts = {
      mesh.getClass(), mesh.dimension(), mesh.simplices(), mesh.neighbors(), points
    };
    return Arrays.deepToString(parts);
  }

  private static String describe(ConvexHull hull) {
    return Arrays.deepToString(new Object[] {hull.dimension(), hull.vertices(), hull.facets()});
  }

  @Test
  void storedSamplesOpen() throws IOException, ClassNotFoundException {
    Delaunay2d plane = (Delaunay2d) stored("Delaunay2d");
    assertArrayEquals(Delaunay2d.of(XY).edges(), plane.edges());
    assertEquals(1, plane.firstOccurrence(5));
    assertArrayEquals(new double[] {19.0 / 6, 2}, plane.circumcenter(plane.locate(3, 2)));
    assertEquals(4, ((Delaunay3d) stored("Delaunay3d")).simplexCount());
    assertArrayEquals(new int[] {0, 1, 2, 3}, ((ConvexHull) stored("ConvexHull")).vertices());
    assertEquals(new Defect(Defect.Kind.FLAT, 3, -1, "flat"), stored("Defect"));
  }

  @Test
  void refusesDamageAndLaterVersions() {
    assertRefused(new MeshForm(2, 2, XY, new int[0]), "version 2");
    assertRefused(new MeshForm(1, 2, XY, new int[] {0, 1, 2, 0, 2, 3}), "point 4 is not a vertex");
    assertRefused(new MeshForm(1, 2, XY, new int[] {0, 1}), "damaged");
    assertRefused(new MeshForm(1, 4, XY, new int[0]), "damaged");
    assertRefused(new HullForm(1, 2, new int[] {0, 1, 1}, new int[] {0, 1, 1}), "damaged");
    int[] open = {0, 1, 2, 0, 3, 1, 1, 3, 2, 0, 3, 2};
    assertRefused(new HullForm(1, 3, new int[] {0, 1, 2, 3}, open), "damaged");
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  /** The file is what release 0.2.0 wrote. It must never be written again. */
  private static Object stored(String name) throws IOException, ClassNotFoundException {
    try (InputStream in =
        SerializationTest.class.getResourceAsStream("stored-1/" + name + ".ser")) {
      return new ObjectInputStream(in).readObject();
    }
  }

  private static void assertRefused(Object form, String cause) {
    String message = assertThrows(InvalidObjectException.class, () -> copy(form)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
