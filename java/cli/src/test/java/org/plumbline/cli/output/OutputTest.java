package org.plumbline.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.OutputFile;

class OutputTest {
  private static final String TRIANGLE = "0 0\n1 0\n0 0.1\n";
  private static final String TETRAHEDRON_AND_CENTER = "0 0 0\n4 0 0\n0 4 0\n0 0 4\n1 1 1\n";

  @TempDir Path folder;

  private String written(String points, String command, String name) throws IOException {
    assertEquals("", plumbline(points, command, "--output", folder.resolve(name)).output());
    return Files.readString(folder.resolve(name));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void writesOff() throws IOException {
    String expected = "OFF\n3 1 0\n0.0 0.0 0.0\n1.0 0.0 0.0\n0.0 0.1 0.0\n3 (0 1 2|1 2 0|2 0 1)\n";
    assertTrue(written(TRIANGLE, "delaunay", "a.off").matches(expected));
    assertTrue(written(TRIANGLE, "hull", "a.OFF").matches(expected));
    String faces = written(TETRAHEDRON_AND_CENTER, "delaunay", "a.off");
    assertTrue(faces.startsWith("OFF\n5 10 0\n"), faces);
    assertEquals(2 + 5 + 10, faces.lines().count());
  }

  @Test
  void writesVtk() throws IOException {
    String mesh = written(TETRAHEDRON_AND_CENTER, "delaunay", "a.vtk");
    assertTrue(
        mesh.matches(
            "# vtk DataFile Version 3.0\n.*\nASCII\nDATASET UNSTRUCTURED_GRID\n"
                + "POINTS 5 double\n(\\S+ \\S+ \\S+\n){5}"
                + "CELLS 4 20\n(4( \\d){4}\n){4}CELL_TYPES 4\n(10\n){4}"),
        mesh);
    assertTrue(written(TRIANGLE, "hull", "a.vtk").endsWith("CELL_TYPES 3\n3\n3\n3\n"));
  }

  private static String kite(double scale) {
    return String.format("%s 0\n0 %s\n%s 0\n0 %s\n", -3 * scale, -scale, 3 * scale, 2 * scale);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 1e-300, 1e300, 0x1p1022})
  void drawsTheSamePictureAtEveryScale(double scale) throws IOException {
    String picture = written(kite(1), "delaunay", "a.svg");
    assertTrue(picture.contains("viewBox=\"0 0 1000 520\"") && picture.contains("M500,20h0"));
    assertEquals(5, picture.chars().filter(c -> c == 'L').count());
    assertEquals(
        picture.lines().filter(line -> line.contains("h0")).toList(),
        written(kite(scale), "delaunay", "a.svg")
            .lines()
            .filter(line -> line.contains("h0"))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1 2", "1 2\n1 3\n1 4", TRIANGLE})
  void writesDegenerateFigures(String points) throws Exception {
    for (String command : List.of("delaunay", "hull")) {
      assertFalse(written(points, command, "a.svg").contains("NaN"));
      DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(folder.resolve("a.svg").toFile());
      assertTrue(written(points, command, "a.off").startsWith("OFF\n" + points.lines().count()));
      assertTrue(written(points, command, "a.vtk").contains("CELL_TYPES"));
    }
  }

  @Test
  void refusalLeavesNoFile() throws IOException {
    plumbline(TRIANGLE, "hull", "-o", folder.resolve("a.png"))
        .assertRefused(".svg, .off, .vtk, .obj");
    plumbline(TRIANGLE, "hull", "-o", folder.resolve("no/a.off")).assertRefused("does not exist");
    plumbline("1 2 3", "hull", "-o", folder.resolve("a.svg")).assertRefused("SVG is for 2D");
    plumbline("1 2\n3 x", "hull", "-o", folder.resolve("a.svg")).assertRefused("line 2");
    assertEquals(List.of(), files());
  }

  @Test
  void neverReplacesTheInput() throws IOException {
    Path input = Files.writeString(folder.resolve("a.txt"), TRIANGLE);
    plumbline("", "hull", input, "-o", folder.resolve("./a.txt")).assertRefused("it is the input");
    assertEquals(TRIANGLE, Files.readString(input));
  }

  @Test
  void failedWriteKeepsTheOldFile() throws IOException {
    Path old = Files.writeString(folder.resolve("a.off"), "old");
    OutputFile file = new OutputFile(old, List.of());
    OutputFile.Content tooMuch =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertEquals(
        "cannot write " + old + ": No space left on device",
        assertThrows(Failure.class, () -> file.write(tooMuch)).getMessage());
    assertEquals(List.of(old), files());
    assertEquals("old", Files.readString(old));
  }
}
