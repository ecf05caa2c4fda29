package org.plumbline.cli.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Run;
import org.plumbline.cli.terminal.Status;

class CertifyTest {
  private static final String CERTIFIED = "certified: the proved checker accepted the mesh\n";
  private static final String KITE = "0 0\n3 -1\n6 0\n3 1\n";
  private static final String TETRAHEDRON_AND_CENTER = "0 0 0\n4 0 0\n0 4 0\n0 0 4\n1 1 1\n";
  private static final String LINE = "0 0\n1 1\n2 2\n";
  private static final String FRAME = "POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0), (2 2, 4 2, 3 4, 2 2))\n";
  private static final String BOW_TIE = "POLYGON ((0 0, 7 3, 7 0, 0 2, 0 0))\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void checkCertifiesMeshesOfAnyWinding() throws IOException {
    assertEquals(
        "valid: a Delaunay triangulation of 4 points with 2 triangles\n" + CERTIFIED,
        plumbline("0 3 1\n1 2 3\n", "check", file("kite.txt", KITE), "-").output());
    assertEquals(
        "valid: a Delaunay triangulation of 5 points, computed here, with 4 tetrahedra\n"
            + CERTIFIED,
        plumbline(TETRAHEDRON_AND_CENTER, "check", "-").output());
  }

  @Test
  void checkCertifiesNothingElse() throws IOException {
    Path kite = file("kite.txt", KITE);
    String longDiagonal = "0 1 2\n0 2 3\n";
    assertEquals(
        "valid: a Delaunay triangulation of 3 points, computed here, with 0 triangles\n",
        plumbline(LINE, "check", "-").output());
    assertEquals(
        "valid: a constrained Delaunay triangulation of 4 points with 2 triangles\n",
        plumbline(longDiagonal, "check", kite, "-", "--constraints", file("edges.txt", "0 2\n"))
            .output());
    assertTrue(plumbline(longDiagonal, "check", kite, "-").out().startsWith("invalid: triangle"));
    assertTrue(
        plumbline("0 3 1\n1 2 3\n", "check", kite, "-", "--oriented").out().startsWith("invalid"));
  }

  @Test
  void delaunayWritesTheSameMeshAndSaysThatItIsCertified() {
    for (String points : new String[] {KITE, KITE + "3 1\n", TETRAHEDRON_AND_CENTER}) {
      Run plain = plumbline(points, "delaunay");
      Run certified = plumbline(points, "delaunay", "--certify");
      assertEquals(plain.output(), certified.output());
      assertFalse(plain.err().contains("certified"), plain.err());
      assertTrue(certified.err().contains("note: certified"), certified.err());
    }
    Run surface = plumbline(TETRAHEDRON_AND_CENTER, "delaunay", "--heights", "--certify");
    assertEquals(3, surface.output().lines().count());
    assertTrue(surface.err().contains("note: certified"), surface.err());
  }

  private static Object[] with(Object[] arguments, Object... more) {
    return Stream.concat(Stream.of(arguments), Stream.of(more)).toArray();
  }

  private static void assertSameAndCertified(String input, Object... arguments) {
    Run certified = plumbline(input, with(arguments, "--certify"));
    assertEquals(plumbline(input, arguments).output(), certified.output());
    assertFalse(certified.output().isEmpty());
    assertTrue(certified.err().contains("note: certified"), certified.err());
  }

  @Test
  void hullsAndConstrainedMeshesAreCertified() throws IOException {
    assertSameAndCertified(KITE + "3 0\n3 1\n-0 0\n", "hull");
    assertSameAndCertified(TETRAHEDRON_AND_CENTER, "hull");
    Path diagonals = file("edges.txt", "0 2\n1 3\n");
    assertSameAndCertified(KITE + "-0 0\n", "delaunay", "--constraints", diagonals);
    assertSameAndCertified(KITE, "delaunay", "--constraints", file("tie.wkt", BOW_TIE));
    assertSameAndCertified(
        "0 0 1\n3 -1 2\n6 0 3\n3 1 4\n", "delaunay", "--heights", "--constraints", diagonals);
  }

  @Test
  void triangulateCertifiesEachRowAndPolyFiles() throws IOException {
    for (String rule : new String[] {"even-odd", "non-zero", "negative", "shells-less-holes"}) {
      assertSameAndCertified(FRAME + "POLYGON EMPTY\n" + BOW_TIE, "triangulate", "--rule", rule);
    }
    String poly =
        """
        7 2 0 0
        1 0 0
        2 6 0
        3 6 6
        4 0 6
        5 2 2
        6 4 2
        7 3 4
        7 0
        1 1 2
        2 2 3
        3 3 4
        4 4 1
        5 5 6
        6 6 7
        7 7 5
        1
        1 3 3
        """;
    assertSameAndCertified("", "triangulate", file("frame.poly", poly));
    Run joined =
        plumbline(FRAME + BOW_TIE, "triangulate", "--certify", "-o", folder.resolve("a.off"));
    assertTrue(joined.err().contains("note: certified"), joined.err());
    Run drawn = plumbline(FRAME, "triangulate", "--certify", "-o", folder.resolve("a.svg"));
    assertTrue(drawn.err().contains("but a picture of it is rounded"), drawn.err());
  }

  private void assertNotWritten(String reason, String input, Object... arguments)
      throws IOException {
    for (String name : new String[] {"mesh.off", "mesh.wkt"}) {
      Path output = file(name, "earlier");
      Run run = plumbline(input, with(arguments, "--certify", "-o", output));
      assertEquals(Status.CHECK_FAILED, run.status(), run.err());
      assertTrue(run.err().contains("not certified, so nothing was written: " + reason), run.err());
      assertEquals("earlier", Files.readString(output));
    }
  }

  @Test
  void whatIsNotCertifiedIsNotWritten() throws IOException {
    String empty = "the proved checker takes no empty mesh";
    assertNotWritten(empty, LINE, "delaunay");
    assertNotWritten(empty, LINE, "delaunay", "--constraints", file("edges.txt", "0 2\n"));
    assertNotWritten("the proved checker takes no hull without an interior", LINE, "hull");
    assertNotWritten("row 2: " + empty, FRAME + "POLYGON ((0 0, 1 1, 2 2, 0 0))\n", "triangulate");
    assertNotWritten("there is no polygon", "POLYGON EMPTY\n", "triangulate");
  }

  @Test
  void contoursAreRefused() {
    plumbline(TETRAHEDRON_AND_CENTER, "delaunay", "--certify", "--contours=1")
        .assertRefused("does not cover contours");
  }
}
