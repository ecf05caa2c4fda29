package org.plumbline.cli.solid;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Run;
import org.plumbline.cli.terminal.Status;

class SolidCommandsTest {
  private static final String CORNERS = "0 0 0\n1 0 0\n0 1 0\n0 0 1\n";
  private static final String VERTICES = CORNERS.replaceAll("(?m)^", "v ");
  private static final String OPEN = VERTICES + "f 1 3 2\nf 1 2 4\nf 2 3 4\n";
  private static final String TETRAHEDRON = OPEN + "f 3 1 4\n";
  private static final int[] FACES = {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3};

  @TempDir private Path folder;

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content);
  }

  private Path file(String name, String content) throws IOException {
    return file(name, content.getBytes(UTF_8));
  }

  private static void assertValid(Run run, int faces) {
    assertEquals("", run.output());
    assertTrue(run.err().contains(faces + " faces, a valid solid"), run.err());
  }

  private static String defects(String input, Object... options) {
    Object[] args = new Object[1 + options.length];
    Arrays.setAll(args, i -> i == 0 ? "validate" : options[i - 1]);
    Run run = plumbline(input, args);
    assertEquals(Status.CHECK_FAILED, run.status(), run.err());
    return run.out();
  }

  private static String textStl() {
    return plumbline(CORNERS, "hull", "--output-format", "stl").output();
  }

  /** Tetrahedra in a row. */
  private static byte[] binaryStl(String title, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(84 + 200 * count).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(title.getBytes(UTF_8)).putInt(80, 4 * count);
    for (int i = 0; i < 12 * count; i++) {
      bytes.position(84 + 50 * (i / 3) + 12 * (1 + i % 3));
      int corner = FACES[i % 12];
      int start = 2 * (i / 12);
      bytes
          .putFloat(start + (corner == 1 ? 1f : 0f))
          .putFloat(corner == 2 ? 1 : 0)
          .putFloat(corner == 3 ? 1 : 0);
    }
    return bytes.array();
  }

  @ParameterizedTest
  @ValueSource(strings = {"stl", "off", "obj", "ply", "vtk"})
  void hullsAreValidAndDefectsReadBack(String format) {
    assertValid(
        plumbline(plumbline(CORNERS, "hull", "--output-format", format).output(), "validate"), 4);
    Path offending = folder.resolve("offending." + format);
    defects(TETRAHEDRON + "v 5 5 0.1\nv 6 5 5\nv 5 6 5\nf 5 6 7\n", "-o", offending);
    assertTrue(defects("", offending).matches("(open edge from [^:]*: face 0 .*\n){3}"));
    assertTrue(defects("", offending).contains("5 5 0.1"));
  }

  @Test
  void textStlAsProgramsWriteIt() throws IOException {
    String stl = textStl();
    assertValid(plumbline(stl.toUpperCase(Locale.ROOT).replace("\n", "\r\n"), "validate"), 4);
    assertValid(plumbline(stl.replace('\n', ' '), "validate"), 4);
    assertValid(
        plumbline(stl.replaceAll("normal .*", "normal -nan(ind) 1.#QNAN NaN"), "validate"), 4);
    assertValid(plumbline(stl.replace("plumbline", "facet of a part"), "validate"), 4);
    assertValid(
        plumbline(stl.replaceFirst("endfacet", "endfacet\nendsolid\nsolid"), "validate"), 4);
    assertValid(plumbline("", "validate", file("wide.stl", stl.getBytes(UTF_16))), 4);
    assertTrue(
        plumbline(stl.replace("endsolid plumbline", ""), "validate").err().contains("cut short"));
    plumbline(stl.substring(0, stl.lastIndexOf("endloop")), "validate")
        .assertRefused("ends inside a facet");
    plumbline(stl.replace("endloop", "endloop 1"), "validate")
        .assertRefused("line 7: STL has endfacet here");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "solid part", "COLOR=", "a b c d e f g h i j k l m n o p"})
  void binaryStlHasAnyTitleAndName(String title) throws IOException {
    assertValid(plumbline("", "validate", file("short", binaryStl(title, 1))), 4);
    assertValid(plumbline("", "validate", file("long", binaryStl(title, 400))), 1600);
    plumbline("", "validate", file("cut.stl", Arrays.copyOf(binaryStl(title, 1), 250)))
        .assertRefused("the data ends before");
  }

  @Test
  void aTableMayStartWithTheWordSolid() {
    assertEquals(
        plumbline(CORNERS, "hull").output(),
        plumbline("solid points\n" + CORNERS, "hull").output());
  }

  @Test
  void eachDefectIsNamed() {
    assertTrue(defects(OPEN).startsWith("open edge from 0 0 0 to 0 1 0: face 0 (line 5)\n"));
    assertTrue(
        defects(OPEN + "f 1 3 4\n")
            .startsWith(
                "inconsistent orientation from 0 0 0 to 0 1 0: faces 0 (line 5), 3 (line 8)\n"));
    assertEquals("degenerate triangle: face 4 (line 9)\n", defects(TETRAHEDRON + "f 1 1 2\n"));
    String twice = defects(TETRAHEDRON + "f 1 3 2\n");
    assertTrue(twice.startsWith("non-manifold edge from"), twice);
    assertTrue(twice.endsWith("self-intersection: faces 0 (line 5), 4 (line 9)\n"), twice);
    assertTrue(
        defects(TETRAHEDRON + "v -1 0 0\nv 0 -1 0\nf 1 5 6\n")
            .contains("non-manifold vertex at 0 0 0: faces 0"));
    assertTrue(
        defects(TETRAHEDRON.replaceAll("f (.) (.)", "f $2 $1"))
            .startsWith("inside-out shell: faces 0"));
  }

  /** A fan from the first corner of either end of this prism would cover its notch. */
  @Test
  void facesMayHaveManyCornersAndDents() throws IOException {
    String outline = "v 2 1 Z\nv 1 1 Z\nv 1 2 Z\nv 0 2 Z\nv 0 0 Z\nv 2 0 Z\n";
    StringBuilder prism = new StringBuilder(outline.replace('Z', '0') + outline.replace('Z', '1'));
    prism.append("f 1 6 5 4 3 2\nf 7 8 9 10 11 12\n");
    for (int i = 1; i <= 6; i++) {
      prism.append("f " + i + " " + (i % 6 + 1) + " " + (i % 6 + 7) + " " + (i + 6) + "\n");
    }
    Path solid = file("prism.obj", prism.toString());
    assertValid(plumbline("", "validate", solid), 8);
    assertEquals(
        "none\n0.5 1.5 1.0 1\n",
        plumbline(
                "1.2 1.2 5 1.2 1.2 4\n0.5 1.5 5 0.5 1.5 4\n", "eval", "firstHit", "--solid", solid)
            .output());
  }

  @Test
  void whatIsNoSolidIsRefused() throws IOException {
    plumbline("", "validate", file("empty.stl", "")).assertRefused("no faces");
    plumbline(VERTICES, "validate").assertRefused("no faces");
    plumbline("solid a\nendsolid a\n", "validate").assertRefused("no faces");
    plumbline(TETRAHEDRON + "f 1 2\n", "validate").assertRefused("line 9: a face with 2 corners");
    plumbline("v 0 0\nv 1 0\nv 0 1\nf 1 2 3\n", "validate").assertRefused("in the plane");
    plumbline(plumbline(CORNERS, "delaunay", "--output-format", "vtk").output(), "validate")
        .assertRefused("tetrahedra");
    plumbline(OPEN, "validate", "-o", folder.resolve("a.svg")).assertRefused("as .stl");
  }

  @Test
  void pointsAgainstASolid() throws IOException {
    Path solid = file("solid.stl", textStl());
    String points = "x,y,z\n0.25,0.25,0.25\n0.25,0.25,0.5\n-1,0,0\n";
    assertEquals(
        "inside\nboundary\noutside\n",
        plumbline(points, "eval", "locate", "--solid", solid).output());
    assertEquals(
        "1\nboundary\n0\n", plumbline(points, "eval", "winding-number", "--solid", solid).output());
    plumbline(points, "eval", "locate", "--solid", file("open.obj", OPEN))
        .assertRefused("not closed");
    Path flipped = file("flipped.obj", OPEN + "f 1 3 4\n");
    plumbline(points, "eval", "windingNumber", "--solid", flipped).assertRefused("oriented");
    plumbline(points, "eval", "orient2d", "--solid", solid).assertRefused("does not apply");
    plumbline(points, "eval", "locate", "--solid", "-").assertRefused("both");
    plumbline(points, "eval", "firstHit").assertRefused("needs --solid");
    plumbline("1 1 1 1 1 1", "eval", "firstHit", "--solid", solid).assertRefused("no direction");
  }

  @Test
  void testsOnTriangles() {
    String abc = " 0 0 0 3 0 0 0 3 0\n";
    String pairs =
        "0 0 0 -1 0 0 0 0 1" + abc + "1 1 0 -1 0 1 0 0 1" + abc + "1 1 1e-300 -1 0 1 0 0 1" + abc;
    assertEquals("true\ntrue\nfalse\n", plumbline(pairs, "eval", "trianglesIntersect").output());
    assertEquals(
        "false\ntrue\nfalse\n",
        plumbline(pairs, "eval", "trianglesIntersectBeyondShared").output());
    String lines = "1 2 1 1 2 -1" + abc + "1 1 2 1 1 1" + abc + "-1 1 0 9 1 0" + abc;
    assertEquals(
        "true\nfalse\ntrue\n", plumbline(lines, "eval", "segmentIntersectsTriangle").output());
    assertEquals("true\ntrue\ntrue\n", plumbline(lines, "eval", "rayIntersectsTriangle").output());
    assertEquals(
        "1.0 2.0 0.0\nnone\nnone\n", plumbline(lines, "eval", "segmentTriangleCrossing").output());
    assertEquals(
        "1.0 2.0 0.0\n1.0 1.0 0.0\nnone\n",
        plumbline(lines, "eval", "rayTriangleCrossing").output());
    assertEquals(
        "true\nfalse\n",
        plumbline("1 2 0" + abc + "2 2 0" + abc, "eval", "pointOnTriangle").output());
  }
}
