package org.plumbline.cli.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Run;
import org.plumbline.cli.terminal.Status;

class MeshCommandsTest {
  /** Its Delaunay diagonal is the short one, from 1 to 3. */
  private static final String KITE = "x,y\n0,0\n3,-1\n# a comment is no row\n6,0\n3,1\n";

  private static final String TETRAHEDRON_AND_CENTER = "0 0 0\n4 0 0\n0 4 0\n0 0 4\n1 1 1\n";

  @TempDir Path folder;

  /** The cells in a form that does not depend on their order or that of their corners. */
  private static List<String> sorted(String cells) {
    return cells
        .lines()
        .map(line -> Arrays.stream(line.split(" ")).sorted().collect(Collectors.joining()))
        .sorted()
        .toList();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("points.csv"), text);
  }

  @Test
  void triangulatesInTheDimensionOfTheRows() {
    assertEquals(List.of("013", "123"), sorted(plumbline(KITE, "delaunay").output()));
    assertEquals(
        List.of("0124", "0134", "0234", "1234"),
        sorted(plumbline(TETRAHEDRON_AND_CENTER, "delaunay", "-").output()));
  }

  @Test
  void reportsMergedDuplicates() {
    Run run = plumbline(TETRAHEDRON_AND_CENTER, "delaunay", "--columns", "1,2");
    assertEquals(List.of("014", "024", "124"), sorted(run.output()));
    assertTrue(run.err().contains("merged 1 duplicate (point 3 is point 0 again)"), run.err());
  }

  @Test
  void saysWhyAMeshIsEmpty() {
    Run run = plumbline("0 0\n1 1\n2 2\n", "delaunay");
    assertEquals("", run.output());
    assertTrue(run.err().contains("one line"), run.err());
    assertTrue(plumbline("x y\n", "delaunay").err().contains("no points"));
  }

  @Test
  void refusesOtherDimensions() {
    plumbline("1 2 3 4\n", "delaunay").assertRefused("line 1: a point has 2 or 3 coordinates");
    plumbline("1\n", "hull").assertRefused("1 column");
    plumbline("1 2 3 4\n", "hull", "--columns", "1").assertRefused("2 or 3 columns");
  }

  @Test
  void printsTheHull() {
    assertEquals(
        List.of("0 1", "1 2", "2 3", "3 0"),
        plumbline(KITE + "3,0\n", "hull").output().lines().sorted().toList());
    assertEquals(
        List.of("012", "013", "023", "123"),
        sorted(plumbline(TETRAHEDRON_AND_CENTER, "hull").output()));
    assertEquals(List.of("02"), sorted(plumbline("0 0\n1 1\n2 2\n", "hull").output()));
  }

  @Test
  void checksItsOwnMeshes() throws IOException {
    for (String points : List.of(KITE, TETRAHEDRON_AND_CENTER)) {
      String mesh = plumbline(points, "delaunay").output();
      assertTrue(
          plumbline(mesh, "check", file(points), "-", "--oriented").output().startsWith("valid"));
      assertTrue(plumbline(points, "check", "-").output().startsWith("valid"));
    }
  }

  @Test
  void checkFailsOnDamagedMeshes() throws IOException {
    Path kite = file(KITE);
    Run longDiagonal = plumbline("# mesh\n0 1 2\n0 2 3\n", "check", kite, "-");
    assertEquals(Status.CHECK_FAILED, longDiagonal.status());
    assertTrue(
        longDiagonal.out().matches("invalid: .*line [23] of the mesh\\)\n"), longDiagonal.out());
    assertEquals(Status.CHECK_FAILED, plumbline("0 1 3\n", "check", kite, "-").status());
    assertEquals(Status.CHECK_FAILED, plumbline("", "check", kite, "-").status());

    String clockwise = "0 3 1\n1 2 3\n";
    assertEquals(Status.SUCCESS, plumbline(clockwise, "check", kite, "-").status());
    assertEquals(
        Status.CHECK_FAILED, plumbline(clockwise, "check", kite, "-", "--oriented").status());

    plumbline("1 2 4\n", "check", kite, "-").assertRefused("line 1: 4 is not the index");
    plumbline("0 1 2.5\n", "check", kite, "-").assertRefused("2.5 is not the index");
    plumbline("0 1 2 3\n", "check", kite, "-").assertRefused("expected 3 numbers");
  }
}
