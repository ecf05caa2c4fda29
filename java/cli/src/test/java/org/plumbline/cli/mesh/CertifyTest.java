package org.plumbline.cli.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Run;
import org.plumbline.cli.terminal.Status;

class CertifyTest {
  private static final String CERTIFIED = "certified: the proved checker accepted the mesh\n";
  private static final String KITE = "0 0\n3 -1\n6 0\n3 1\n";
  private static final String TETRAHEDRON_AND_CENTER = "0 0 0\n4 0 0\n0 4 0\n0 0 4\n1 1 1\n";
  private static final String LINE = "0 0\n1 1\n2 2\n";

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

  @Test
  void aMeshThatIsNotCertifiedIsNotWritten() throws IOException {
    Path output = file("mesh.off", "earlier");
    Run run = plumbline(LINE, "delaunay", "--certify", "-o", output);
    assertEquals(Status.CHECK_FAILED, run.status());
    assertTrue(run.err().contains("not certified"), run.err());
    assertEquals("earlier", Files.readString(output));
  }

  @Test
  void constraintsAndContoursAreRefused() throws IOException {
    plumbline(KITE, "delaunay", "--certify", "--constraints", file("edges.txt", "0 2\n"))
        .assertRefused("neither constraints nor contours");
    plumbline(TETRAHEDRON_AND_CENTER, "delaunay", "--certify", "--contours=1")
        .assertRefused("neither constraints nor contours");
  }
}
