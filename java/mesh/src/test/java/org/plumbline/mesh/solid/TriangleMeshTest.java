package org.plumbline.mesh.solid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.mesh.solid.Model.cube;
import static org.plumbline.mesh.solid.Model.point;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plumbline.mesh.SolidDefect;
import org.plumbline.mesh.SolidDefect.Kind;
import org.plumbline.mesh.TriangleMesh;
import org.plumbline.mesh.TriangleMesh.Hit;
import org.plumbline.mesh.TriangleMesh.Location;

class TriangleMeshTest {
  private static final double[] XYZ = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, -0.0, 0, 0};
  private static final int[] TETRAHEDRON = {0, 2, 1, 4, 1, 3, 1, 2, 3, 2, 0, 3};

  private static TriangleMesh mesh(Model model) {
    return TriangleMesh.ofCorners(model.xyz());
  }

  private static List<Kind> kinds(TriangleMesh mesh) {
    return mesh.defects(100).stream().map(SolidDefect::kind).distinct().toList();
  }

  /** Closed, manifold, oriented. */
  private static List<Boolean> flags(TriangleMesh mesh) {
    return List.of(mesh.isClosed(), mesh.isManifold(), mesh.isConsistentlyOriented());
  }

  @Test
  void equalPointsAreOneVertex() {
    TriangleMesh mesh = TriangleMesh.of(XYZ, TETRAHEDRON);
    assertArrayEquals(new int[] {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3}, mesh.triangles());
    assertEquals(4, TETRAHEDRON[3]);
    assertEquals(List.of(true, true, true), flags(mesh));
    assertEquals(List.of(), kinds(mesh));
    assertEquals(1, mesh.volumeSign());
    assertEquals(Location.INSIDE, mesh.locate(0.25, 0.25, Math.nextDown(0.5)));
    assertEquals(Location.BOUNDARY, mesh.locate(0.25, 0.25, 0.5));
    assertEquals(Location.OUTSIDE, mesh.locate(0.25, 0.25, Math.nextUp(0.5)));
    assertEquals(
        Optional.of(new Hit(2, 1.0 / 3, 1.0 / 3, 1.0 / 3)), mesh.firstHit(2, 2, 2, 1, 1, 1));
  }

  @Test
  void aMeshMayBeEmpty() {
    TriangleMesh mesh = TriangleMesh.ofCorners(new double[0]);
    assertEquals(List.of(), kinds(mesh));
    assertEquals(0, mesh.volumeSign());
    assertEquals(Location.OUTSIDE, mesh.locate(0, 0, 0));
    assertEquals(Optional.empty(), mesh.firstHit(0, 0, 0, 1, 0, 0));
  }

  @Test
  void aHoleLeavesOpenEdges() {
    TriangleMesh mesh = TriangleMesh.of(XYZ, Arrays.copyOf(TETRAHEDRON, 9));
    assertEquals(List.of(false, true, true), flags(mesh));
    assertEquals(3, mesh.defects(9).size());
    assertEquals(
        List.of(new SolidDefect(Kind.OPEN_EDGE, List.of(0), List.of(0, 2))), mesh.defects(1));
    assertThrows(IllegalStateException.class, () -> mesh.locate(0, 0, 0));
    assertThrows(IllegalStateException.class, mesh::volumeSign);
  }

  @Test
  void aFlippedTriangleLeavesAnInsideButNoVolume() {
    TriangleMesh mesh = TriangleMesh.of(XYZ, new int[] {0, 1, 2, 0, 1, 3, 1, 2, 3, 2, 0, 3});
    assertEquals(List.of(true, true, false), flags(mesh));
    assertEquals(List.of(Kind.INCONSISTENT_ORIENTATION), kinds(mesh));
    assertEquals(Location.INSIDE, mesh.locate(0.1, 0.1, 0.1));
    assertThrows(IllegalStateException.class, () -> mesh.windingNumber(0, 0, 0));
    assertThrows(IllegalStateException.class, mesh::volumeSign);
  }

  @Test
  void cubesThatTouchOrOverlap() {
    TriangleMesh atCorner = mesh(cube(0, 0, 0, 1).add(cube(1, 1, 1, 1)));
    assertEquals(List.of(true, false, true), flags(atCorner));
    assertEquals(List.of(Kind.NON_MANIFOLD_VERTEX), kinds(atCorner));
    TriangleMesh atEdge = mesh(cube(0, 0, 0, 1).add(cube(1, 1, 0, 1)));
    assertEquals(List.of(true, false, true), flags(atEdge));
    assertEquals(List.of(Kind.NON_MANIFOLD_EDGE), kinds(atEdge));
    assertEquals(
        List.of(Kind.INTERSECTION), kinds(mesh(cube(0, 0, 0, 1).add(cube(1, 0.25, 0.25, 0.5)))));
    assertEquals(
        List.of(), kinds(mesh(cube(0, 0, 0, 1).add(cube(Math.nextUp(1.0), 0.25, 0.25, 0.5)))));
    TriangleMesh overlapping = mesh(cube(0, 0, 0, 2).add(cube(1, 1, 1, 2)));
    assertEquals(OptionalInt.of(2), overlapping.windingNumber(1.5, 1.5, 1.5));
    assertEquals(Location.OUTSIDE, overlapping.locate(1.5, 1.5, 1.5));
    assertEquals(2 * 3, overlapping.intersectingPairs(3).length);
  }

  @Test
  void eachShellMustFaceAwayFromTheSolid() {
    assertEquals(-1, mesh(cube(0, 0, 0, 1).reversed()).volumeSign());
    assertEquals(
        List.of(),
        kinds(mesh(cube(0, 0, 0, 5).add(cube(1, 1, 1, 3).reversed()).add(cube(2, 2, 2, 1)))));
    List<SolidDefect> second =
        List.of(
            new SolidDefect(Kind.INSIDE_OUT, IntStream.range(12, 24).boxed().toList(), List.of()));
    assertEquals(second, mesh(cube(0, 0, 0, 5).add(cube(1, 1, 1, 1))).defects(9));
    assertEquals(second, mesh(cube(0, 0, 0, 5).add(cube(-3, 0, 0, 1).reversed())).defects(9));
  }

  @Test
  void aCollapsedTriangleIsOnlyFlat() {
    TriangleMesh mesh = mesh(cube(0, 0, 0, 1).add(point(0, 0, 0), point(0, 0, 0), point(1, 0, 0)));
    assertEquals(List.of(true, true, true), flags(mesh));
    assertEquals(
        List.of(new SolidDefect(Kind.FLAT_TRIANGLE, List.of(12), List.of())), mesh.defects(9));
  }

  @Test
  void volumesThatAlmostCancel() {
    for (int sign = -1; sign <= 1; sign++) {
      double size = 1 + sign * 0x1p-50;
      assertEquals(
          sign, mesh(cube(0, 0, 0, size).add(cube(1e15, 3, 3, 1).reversed())).volumeSign());
    }
  }

  @Test
  void hitsThatRoundToOnePointAreStillOrdered() {
    Model sheets = new Model();
    for (double far : new double[] {Math.nextUp(1.0), 1, Math.nextDown(1.0)}) {
      sheets.add(point(1, 0, -1), point(1, 0, 1), point(far, 1e9, 0));
    }
    assertEquals(Optional.of(new Hit(2, 1, 1, 0)), mesh(sheets).firstHit(0, 1, 0, 9, 1, 0));
    assertEquals(Optional.of(new Hit(0, 1, 1, 0)), mesh(sheets).firstHit(9, 1, 0, 0, 1, 0));
  }

  @Test
  void badInputIsNamed() {
    assertRefused("3 coordinates for each point", () -> TriangleMesh.of(new double[4], new int[0]));
    assertRefused("3 points for each triangle", () -> TriangleMesh.of(XYZ, new int[2]));
    assertRefused("9 coordinates", () -> TriangleMesh.ofCorners(XYZ));
    assertRefused("triangle 0 names point 5", () -> TriangleMesh.of(XYZ, new int[] {0, 1, 5}));
    assertRefused(
        "y of point 0 is NaN", () -> TriangleMesh.of(point(0, Double.NaN, 0), new int[0]));
    TriangleMesh mesh = TriangleMesh.of(XYZ, TETRAHEDRON);
    assertRefused("NaN", () -> mesh.locate(9, 9, Double.NaN));
    assertRefused("of q", () -> mesh.firstHit(0, 0, 0, Double.POSITIVE_INFINITY, 0, 0));
    assertRefused("no direction", () -> mesh.firstHit(1, 2, 3, 1, 2, 3));
    assertRefused("positive", () -> mesh.defects(0));
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aCopyAndTheStoredSampleOpen() throws IOException, ClassNotFoundException {
    TriangleMesh mesh = TriangleMesh.of(XYZ, TETRAHEDRON);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(mesh);
    }
    for (InputStream stream :
        List.of(
            new ByteArrayInputStream(bytes.toByteArray()),
            getClass().getResourceAsStream("/org/plumbline/mesh/stored-2/TriangleMesh.ser"))) {
      try (ObjectInputStream in = new ObjectInputStream(stream)) {
        TriangleMesh copy = (TriangleMesh) in.readObject();
        assertArrayEquals(XYZ, copy.coordinates());
        assertArrayEquals(mesh.triangles(), copy.triangles());
        assertEquals(Location.INSIDE, copy.locate(0.1, 0.1, 0.1));
      }
    }
  }
}
