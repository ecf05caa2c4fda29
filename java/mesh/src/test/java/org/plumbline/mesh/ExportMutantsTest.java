package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Field;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.mesh.points.PointSet;

/** Damages the tables between the mesh as it is stored and what its accessors return. */
class ExportMutantsTest {
  private static final int DISTINCT = 10;

  @ParameterizedTest
  @CsvSource({"2, false", "3, false", "2, true", "3, true"})
  void everyWrongEntryIsRefused(int axes, boolean isRestored)
      throws IOException, ReflectiveOperationException {
    double[] input = new Random(axes).doubles(axes * (DISTINCT + 2L)).toArray();
    System.arraycopy(input, 0, input, axes * DISTINCT, 2 * axes);
    Triangulation built = axes == 2 ? Delaunay2d.of(input) : Delaunay3d.of(input);
    Triangulation mesh = isRestored ? copy(built) : built;
    assertTrue(mesh.certify());

    int[] pointOfVertex = table(mesh, "pointOfVertex");
    int[] vertexOfPoint = table(mesh, "vertexOfPoint");
    refuseEachChange(mesh, pointOfVertex, DISTINCT);
    refuseEachChange(mesh, vertexOfPoint, DISTINCT + 2);
    refuseEachChange(mesh, mesh.cells.vertices, mesh.cells.length);

    // Each of these leaves a Delaunay triangulation, but not that of the input.
    double[] stored = mesh.cells.points.coordinates;
    for (int i = 0; i < stored.length; i++) {
      double right = stored[i];
      stored[i] = Math.nextUp(right);
      assertFalse(mesh.certify());
      stored[i] = right;
    }
    assertTrue(mesh.certify());
    swap(pointOfVertex, vertexOfPoint[4], vertexOfPoint[5]);
    swap(vertexOfPoint, 4, 5);
    assertFalse(mesh.certify());
  }

  private static void refuseEachChange(Triangulation mesh, int[] table, int length) {
    for (int at = 0; at < length; at++) {
      int right = table[at];
      for (int shift = 1; shift < DISTINCT; shift++) {
        table[at] = (right + shift) % DISTINCT;
        assertFalse(mesh.certify(), "entry " + at + " as " + table[at]);
      }
      table[at] = right;
    }
  }

  private static void swap(int[] table, int i, int j) {
    int first = table[i];
    table[i] = table[j];
    table[j] = first;
  }

  private static int[] table(Triangulation mesh, String name) throws ReflectiveOperationException {
    Field field = PointSet.class.getDeclaredField(name);
    field.setAccessible(true);
    return (int[]) field.get(mesh.cells.points);
  }

  private static Triangulation copy(Triangulation mesh) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(mesh);
    return (Triangulation)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
