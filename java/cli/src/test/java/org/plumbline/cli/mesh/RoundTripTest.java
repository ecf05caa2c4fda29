package org.plumbline.cli.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.terminal.Status;

/** What delaunay writes, check reads. */
class RoundTripTest {
  @TempDir Path folder;

  /** Nested simplices, ties, a repeated point, and digits that a careless writer would drop. */
  private Path points(int axes) throws IOException {
    Random random = new Random(axes);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 60 * axes; i++) {
      double value = i < 30 * axes ? random.nextInt(3) : random.nextGaussian() * 1e-20;
      text.append(value).append(i % axes == axes - 1 ? '\n' : ' ');
    }
    return Files.writeString(folder.resolve("points.csv"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "off", "vtk", "obj", "ply", "ele", "wkt", "wkb", "geojson"})
  void checkReadsEveryMeshFormat(String format) throws IOException {
    for (int axes = 2; axes <= 3; axes++) {
      Path points = points(axes);
      Path mesh = folder.resolve("mesh." + format);
      plumbline("", "delaunay", points, "-o", mesh).output();
      String verdict = plumbline("", "check", points).output().replace(", computed here,", "");
      assertEquals(verdict, plumbline("", "check", points, mesh, "--oriented").output());
      assertEquals(
          verdict,
          plumbline(
                  plumbline("", "delaunay", points, "--output-format", format).output(),
                  "check",
                  points,
                  "-")
              .output());
      if (!format.equals("txt")) {
        String alone = plumbline("", "check", mesh).output();
        assertEquals(verdict.replaceAll("of \\d+", ""), alone.replaceAll("of \\d+", ""));
      }
      // Without some of the points, the same kind of file is no mesh of them all.
      String fewer = Files.readString(points).replaceFirst("(.*\n){3}$", "");
      plumbline(fewer, "delaunay", "-o", mesh).output();
      assertEquals(Status.CHECK_FAILED, plumbline("", "check", points, mesh).status());
    }
  }

  @Test
  void aMissingOrStrayFaceIsFound() throws IOException {
    Path points = points(3);
    List<String> lines =
        plumbline("", "delaunay", points, "--output-format=obj").output().lines().toList();
    for (int dropped = 60; dropped < lines.size(); dropped += 37) {
      List<String> damaged = new ArrayList<>(lines);
      damaged.remove(dropped);
      assertEquals(
          Status.CHECK_FAILED, plumbline(String.join("\n", damaged), "check", "-").status());
    }
    String kite = "v 0 0 0\nv 3 -1 0\nv 6 0 0\nv 3 1 0\n";
    assertTrue(plumbline(kite + "f 1 2 3\nf 1 3 4\n", "check", "-").out().contains("circumcircle"));
    assertTrue(plumbline(kite + "f 1 2 3 4\n", "check", "-").out().contains("4 corners"));
    assertTrue(
        plumbline(kite + "f 1 2 3\n", "check", points, "-")
            .out()
            .contains("not one of the points"));
  }

  @Test
  void elementsFollowTheNumberingOfTheirNodes() throws IOException {
    String nodes = "3 2 0 1\n1 0 0 1\n2 1 0 1\n3 0 1 1\n";
    Path input = Files.writeString(folder.resolve("a.node"), nodes);
    plumbline("", "delaunay", input, "-o", folder.resolve("a.ele")).output();
    assertEquals(nodes, Files.readString(input));
    assertTrue(Files.readString(folder.resolve("a.ele")).matches("1 3 0\n1( [123]){3}\n"));
    assertTrue(plumbline("", "check", folder.resolve("a.ele")).output().startsWith("valid"));
    assertTrue(
        plumbline("0 0\n1 0\n0 1\n", "check", "-", folder.resolve("a.ele"))
            .output()
            .startsWith("valid"));
    plumbline("", "hull", input, "-o", folder.resolve("b.node")).assertRefused("not a hull");
  }

  @Test
  void checkSaysThatThereAreNoPoints() {
    assertTrue(plumbline("x,y\n", "check", "-").output().startsWith("empty: there are no points"));
  }

  @Test
  void aLargeHullHasNoHugeAttribute() throws IOException {
    int count = 700_000;
    double[] xy = new double[2 * count];
    Arrays.setAll(xy, i -> Math.cos(2 * Math.PI * (i / 2) / count - i % 2 * Math.PI / 2));
    Path file = folder.resolve("circle.txt");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < xy.length; i++) {
        out.append(Long.toString((long) (xy[i] * 1e15))).append(i % 2 == 0 ? ' ' : '\n');
      }
    }
    String svg = plumbline("", "hull", file, "--output-format=svg").output();
    int longest = Stream.of(svg.split("\"")).mapToInt(String::length).max().orElseThrow();
    assertTrue(longest > 100_000 && longest < 3_000_000, longest + " characters");
  }
}
