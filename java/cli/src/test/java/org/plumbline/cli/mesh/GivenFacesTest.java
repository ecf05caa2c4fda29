package org.plumbline.cli.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Run;
import org.plumbline.cli.terminal.Status;

/** A file that has faces gets a verdict on all of them, or a refusal. */
class GivenFacesTest {
  private static final String KITE = "0 0 0\n3 -1 0\n6 0 0\n3 1 0\n";
  private static final String KITE_OBJ = KITE.replaceAll("(?m)^(?=.)", "v ");
  private static final String KITE_VTK = vtk("POLYDATA", KITE);
  private static final String HALVES = "3 0 1 3\n3 1 2 3\n";

  /** Two tetrahedra on the triangle 0 1 2. */
  private static final String SPINDLE = "0 0 0\n4 0 0\n0 4 0\n1 1 9\n1 1 -9\n";

  private static final String SHARED = "3 0 1 2\n";
  private static final String SHELL = "3 0 1 3\n3 1 2 3\n3 0 2 3\n3 0 1 4\n3 1 2 4\n3 0 2 4\n";

  @TempDir Path folder;

  private static String off(String points, String faces) {
    return "OFF\n" + points.lines().count() + " " + faces.lines().count() + " 0\n" + points + faces;
  }

  private static String vtk(String kind, String points) {
    return "# vtk DataFile Version 3.0\ntitle\nASCII\nDATASET "
        + (kind + "\nPOINTS " + points.lines().count() + " double\n" + points);
  }

  private static String grid(String points, String cells, String types) {
    long count = cells.lines().count();
    return vtk("UNSTRUCTURED_GRID", points)
        + ("CELLS " + count + " " + cells.split("\\s+", -1).length + "\n" + cells)
        + ("CELL_TYPES " + count + "\n" + types + "\n");
  }

  private static String ply(String elements, String rows) {
    return "ply\nformat ascii 1.0\nelement vertex 4\nproperty double x\nproperty double y\n"
        + ("property double z\n" + elements + "end_header\n" + KITE + rows);
  }

  private static Run assertCertified(String file, String simplices) {
    Run run = plumbline(file, "check", "-");
    assertTrue(run.output().contains("points with " + simplices + "\ncertified"), run.out());
    return run;
  }

  private static void assertInvalid(String file, String cause) {
    Run run = plumbline(file, "check", "-");
    assertEquals(Status.CHECK_FAILED, run.status(), run.out() + run.err());
    assertTrue(run.out().startsWith("invalid") && run.out().contains(cause), run.out());
    assertFalse(run.out().contains("certified"), run.out());
  }

  private static void assertRefused(String file, String cause) {
    Run run = plumbline(file, "check", "-");
    run.assertRefused(cause);
    assertEquals("", run.out());
  }

  @Test
  void facesThatAreNoTrianglesAreFaults() {
    String list = "property list uchar int vertex_indices\n";
    for (String face : List.of("0\n", "1 0\n", "2 0 1\n", "4 0 1 2 3\n")) {
      String cause = "a face with " + face.charAt(0) + " corner";
      assertInvalid(off(KITE, face), cause);
      assertInvalid(off(KITE, HALVES + face), cause);
      assertInvalid(off(SPINDLE, SHELL + SHARED + face), cause);
      assertInvalid(ply("element face 3\n" + list, HALVES + face), cause);
      assertInvalid(KITE_VTK + "POLYGONS 3 13\n" + HALVES + face, cause);
      assertInvalid(grid(KITE, HALVES + face, "5 5 5"), cause);
    }
    assertInvalid(KITE_OBJ + "f 1 2 4\nf 2 3 4\nf 1 3\n", "2 corners (line 7 of the mesh)");
    assertInvalid(KITE_OBJ + "surf 0 1 0 1 1 2 3 4\n", "free-form");
    assertInvalid("POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))", "hole");
    assertInvalid("POLYGON Z ((0 0 0, 9 0 0, 0 9 0, 0 0 5))", "another z");
    for (String type : List.of("0", "1", "3", "8", "9", "10", "22")) {
      assertInvalid(grid(KITE, HALVES + SHARED, "5 5 " + type), "type " + type);
    }
  }

  @Test
  void aSurfaceInSpaceIsNotReplaced() {
    String overlapping = off("0 0 0\n10 0 1\n10 1 2\n0 9 4\n", "3 0 1 2\n3 0 1 3\n");
    assertInvalid(overlapping, "add --heights");
    assertEquals(Status.CHECK_FAILED, plumbline(overlapping, "check", "-", "--heights").status());
    assertInvalid(off(SPINDLE, SHELL), "face of no tetrahedron");
  }

  @Test
  void facesComeOnceOrOnceForEachTetrahedron() {
    assertCertified(off(SPINDLE, SHELL + SHARED), "2 tetrahedra");
    assertCertified(off(SPINDLE, SHELL + SHARED + SHARED), "2 tetrahedra");
    assertInvalid(off(SPINDLE, SHELL + SHARED.repeat(3)), "listed 3 times");
    assertInvalid(off(SPINDLE, SHELL + SHARED + "3 3 1 0\n"), "listed 2 times");
    assertInvalid(off(SPINDLE, SHELL + SHARED + "3 0 0 1\n"), "face of no tetrahedron");
    assertInvalid(off(KITE, HALVES + "3 3 1 0\n"), "triangle");
  }

  @Test
  void trianglesBesideTetrahedraMustBeTheirFaces() {
    String solids = "4 0 1 2 3\n4 0 2 1 4\n";
    assertCertified(grid(SPINDLE, SHELL + solids, "5 5 5 5 5 5 10 10"), "2 tetrahedra");
    assertInvalid(grid(SPINDLE, "3 0 3 4\n" + solids, "5 10 10"), "face of no tetrahedron");
    assertInvalid(grid(SPINDLE, solids + "3 0 3 4\n", "10 10 5"), "face of no tetrahedron");
  }

  @Test
  void stripsAreTriangles() {
    String strip = KITE_VTK + "TRIANGLE_STRIPS 1 5\n4 0 1 3 2\n";
    assertCertified(strip, "2 triangles");
    assertTrue(plumbline(strip, "check", "-", "--oriented").output().startsWith("valid"));
    assertCertified(grid(KITE, "4 0 1 3 2\n", "6"), "2 triangles");
    assertInvalid(KITE_VTK + "TRIANGLE_STRIPS 1 5\n4 1 2 0 3\n", "circumcircle");
    assertInvalid(strip + "POLYGONS 1 4\n" + SHARED, "triangle");
    assertInvalid(KITE_VTK + "LINES 1 3 2 0 1 POLYGONS 1 4 " + SHARED, "");
  }

  @Test
  void facesThatAreNotReadAreRefused() {
    String list = "property list uchar int ";
    for (String element :
        List.of(
            "face 2\n" + list + "corners\n",
            "Face 2\n" + list + "vertex_indices\n",
            "tristrips 2\n" + list + "vertex_indices\n",
            "tetra 2\nproperty int a\nproperty int b\nproperty int c\nproperty int d\n")) {
      String file = ply("element " + element, HALVES);
      assertRefused(file, "cannot be checked");
      assertEquals(2, plumbline(file, "delaunay", "--heights").output().lines().count());
    }
    assertRefused(ply("element face 2\n", ""), "vertex_indices");
    assertRefused(off(KITE, "3 0 1 3 3 0 1 2 3 0 2 3\n3 1 2 3\n"), "more than a color");
    assertRefused(vtk("STRUCTURED_GRID", KITE), "structured grid");
    assertRefused(KITE_VTK + "METADATA\nINFORMATION 0\n\nPOLYGON 1 4\n" + SHARED, "may be cells");
    assertRefused(KITE_VTK + "FIELD f 1\nt 1 1 int\n7 POLYGONS 1 4 " + SHARED, "may be cells");
    assertRefused(KITE_VTK + "CELLS 1 4\n3 0 1 3\nPOLYGONS 1 4\n3 1 2 3\n", "CELL_TYPES");
    assertRefused(KITE_VTK + "POINTS 1 double\n9 9 0\n", "twice");
    assertRefused(
        KITE_VTK + "POLYGONS 2 6\nOFFSETS int\n3 6\nCONNECTIVITY int\n0 1 3 1 2 3\n", "offsets");
  }

  @Test
  void whatIsLeftOutIsSaid() throws IOException {
    String halves = "f 1 2 4\nf 2 3 4\n";
    assertEquals("", assertCertified(KITE_OBJ + halves, "2 triangles").err());
    assertTrue(
        assertCertified(KITE_OBJ + halves + "l 1 3\n", "2 triangles").err().contains("lines"));
    Path points = Files.writeString(folder.resolve("kite.off"), off(KITE, SHARED));
    Run run = plumbline(KITE_OBJ.replace("6 0 0", "6 0 7") + halves, "check", points, "-");
    assertTrue(run.err().contains("kite.off were not checked"), run.err());
    assertTrue(run.err().contains("by x and y only"), run.err());
  }

  @Test
  void aFileThatCannotHoldTheMeshIsNotCalledCertified() {
    for (String format : List.of("svg", "poly")) {
      Run run = plumbline("0 0\n1 0\n0 1\n", "delaunay", "--certify", "--output-format", format);
      assertFalse(run.output().isEmpty() || run.err().contains("certified"), run.err());
    }
  }
}
