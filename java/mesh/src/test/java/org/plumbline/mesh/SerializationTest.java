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
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Polygons;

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

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void storedSamplesOpen(int version) throws IOException, ClassNotFoundException {
    Delaunay2d plane = (Delaunay2d) stored(version, "Delaunay2d");
    assertArrayEquals(Delaunay2d.of(XY).edges(), plane.edges());
    assertTrue(plane.certify());
    assertEquals(1, plane.firstOccurrence(5));
    assertArrayEquals(new double[] {19.0 / 6, 2}, plane.circumcenter(plane.locate(3, 2)));
    assertEquals(4, ((Delaunay3d) stored(version, "Delaunay3d")).simplexCount());
    assertArrayEquals(
        new int[] {0, 1, 2, 3}, ((ConvexHull) stored(version, "ConvexHull")).vertices());
    assertEquals(new Defect(Defect.Kind.FLAT, 3, -1, "flat"), stored(version, "Defect"));
  }

  static Map<String, Object> planarSamples() {
    return Map.of(
        "ConstrainedDelaunay2d",
            ConstrainedDelaunay2d.ofPolygons(
                Polygons.ofRings(new double[] {0, 0, 3, 1, 3, 0, 0, 2}), FillRule.EVEN_ODD),
        "Terrain",
            Terrain.of(
                new double[] {0, 0, 8, 3, -1, 0, 6, 0, 4, 3, 1, 2, 0, 0, 1},
                new int[] {0, 2, 1, 3}),
        "Voronoi2d", Voronoi2d.of(XY, -1, -1, 5, 5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void constrainedMeshesTerrainAndCellsComeBack(int version)
      throws IOException, ClassNotFoundException {
    for (Map.Entry<String, Object> sample : planarSamples().entrySet()) {
      assertEquals(answers(sample.getValue()), answers(copy(sample.getValue())));
      assertEquals(answers(sample.getValue()), answers(stored(version, sample.getKey())));
    }
    int[] none = {};
    int[] crossed = {0, 1, 2, 0, 2, 3};
    double[] square = Arrays.copyOf(XY, 8);
    assertRefused(
        new SerialForms.OfConstrained(1, square, 4, crossed, 2, new int[] {1, 3}, new int[2], none),
        "entered by a segment");
    assertRefused(
        new SerialForms.OfConstrained(1, square, 4, crossed, 3, none, new int[1], none), "count");
    assertRefused(
        new SerialForms.OfTerrain(1, ConstrainedDelaunay2d.of(square, none), new double[3], none),
        "do not fit");
    int[] one = {0, 1};
    assertRefused(
        new SerialForms.OfVoronoi(
            1, new int[1], new double[] {0, 0, 0, 1, 1, 0}, new int[] {0, 3}, one, one),
        "not valid");
  }

  /** What does not depend on how a later release may number triangles. */
  private static String answers(Object value) {
    if (value instanceof Voronoi2d diagram) {
      return diagram.cell(5) + Arrays.toString(diagram.neighbors(4));
    }
    if (value instanceof Terrain terrain) {
      return terrain.heightAt(2, 0.25)
          + Arrays.toString(terrain.conflicts())
          + answers(terrain.mesh());
    }
    ConstrainedDelaunay2d mesh = (ConstrainedDelaunay2d) value;
    long sides =
        IntStream.range(0, 3 * mesh.simplexCount())
            .filter(f -> mesh.constrainedEdge(f / 3, f % 3) >= 0)
            .count();
    return mesh.simplexCount()
        + " "
        + sides
        + " "
        + mesh.inputPointCount()
        + Arrays.toString(mesh.coordinates());
  }

  @Test
  void refusesDamageAndLaterVersions() {
    long checksum = new MeshForm(2, 2, XY, new int[0]).checksum();
    assertRefused(new MeshForm(1, 2, XY, new int[0], checksum), "checksum");
    assertRefused(new MeshForm(2, 2, XY, new int[0], 0), "checksum");
    assertRefused(new MeshForm(3, 2, XY, new int[0]), "version 3");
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

  /**
   * The file is what release 0.2.0 wrote, or for version 2 release 0.3.0. It must never be written
   * again.
   */
  private static Object stored(int version, String name)
      throws IOException, ClassNotFoundException {
    try (InputStream in =
        SerializationTest.class.getResourceAsStream("stored-" + version + "/" + name + ".ser")) {
      return new ObjectInputStream(in).readObject();
    }
  }

  private static void assertRefused(Object form, String cause) {
    String message = assertThrows(InvalidObjectException.class, () -> copy(form)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
