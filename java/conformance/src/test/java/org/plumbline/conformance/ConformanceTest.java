package org.plumbline.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.io.terminal.Terminal;

class ConformanceTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  private int run(String... kinds) {
    Terminal terminal = new Terminal(InputStream.nullInputStream(), printed, printed, false);
    return Conformance.run(
        terminal,
        Stream.concat(Stream.of(folder.toString()), Stream.of(kinds)).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "0, a.txt, # kind: orient2d|# expect: 1|0 0|1 0|0 1",
    "1, a.txt, # kind: orient2d|# expect: -1|0 0|1 0|0 1",
    "1, a.txt, # kind: orient2d|0 0|1 0|0 1",
    "1, a.txt, # kind: orient2d|# expect: 1|0 0|1 0",
    "1, a.txt, # kind: buffer|# expect: 1|0 0|1 0|0 1",
    "0, a.txt, # kind: voronoi|# expect: 3 convex cells|0 0|1 0|0 1",
    "1, a.txt, # kind: voronoi|# expect: 4 convex cells|0 0|1 0|0 1",
    "0, a.txt, '# kind: constrained|# expect: 4 positive triangles|LINESTRING (0 0, 3 1, 1 1, 1"
        + " 0)'",
    "1, a.txt, '# kind: constrained|# expect: 2 positive triangles|LINESTRING (0 0, 3 1, 1 1, 1"
        + " 0)'",
    "0, a.txt, '# kind: triangulate|POLYGON ((0 0, 3 1, 1 1, 1 0, 0 0))'",
    "0, a.txt, # kind: circumcenter2d|# expect: 5e-1 1|0 0|1 0|0 2",
    "1, a.txt, # kind: circumcenter2d|# expect: 0.5000000000000001 1|0 0|1 0|0 2",
    "1, a.txt, # kind: circumcenter2d|# expect: none|0 0|1 0|0 2",
    "0, a.txt, # kind: delaunay2d|0 0|1 0|0 1",
    "1, a.txt, # kind: delaunay3d|0 0|1 0|0 1",
    "1, a.txt, # kind: delaunay2d",
    "1, a.txt, 0 0|1 0|0 1",
    "0, orient2d.txt, 1 0 0 1 0 0 1 1|2 0 0 0 1 1 0 -1",
    "1, orient2d.txt, 1 0 0 1 0 0 1 1|2 0 0 0 1 1 0 1",
    "1, orient2d.txt, # nothing",
    "0, orient3d.txt, 1 0 0 0 1 0 0 0 1 0 0 0 1 -1",
    "1, orient3d.txt, 1 0 0 0 1 0 0 0 1 0 0 0 1 1",
    "0, a.txt, '# kind: overlay|# expect: union 3|POLYGON ((0 0, 2 0, 0 2, 0 0))|POLYGON ((0 0, 2"
        + " 0, 2 2, 0 0))'",
    "1, a.txt, '# kind: overlay|# expect: union 3.00000000001|POLYGON ((0 0, 2 0, 0 2, 0"
        + " 0))|POLYGON ((0 0, 2 0, 2 2, 0 0))'",
    "1, a.txt, '# kind: overlay|POLYGON ((0 0, 2 0, 0 2, 0 0))'",
    "0, a.txt, '# kind: node|LINESTRING (0 0, 3 1, 1 1, 1 0)'",
    "1, a.txt, # kind: union",
    "0, a.txt, '# kind: locate|# expect: boundary; shell clockwise|POLYGON ((0 0, 0 2, 2 0, 0"
        + " 0))|POINT (1 1)'",
    "1, a.txt, '# kind: locate|# expect: inside; shell clockwise|POLYGON ((0 0, 0 2, 2 0, 0"
        + " 0))|POINT (1 1)'",
    "1, a.txt, '# kind: locate|# expect: boundary; shell clockwise|POLYGON ((0 0, 2 0, 0 2, 0"
        + " 0))|POINT (1 1)'",
    "1, a.txt, '# kind: locate|# expect: boundary; shell clockwise|POLYGON ((0 0, 0 2, 2 0, 0 0))'",
  })
  void passesOnlyRightAnswers(int status, String name, String lines) throws IOException {
    Path nested = Files.createDirectory(folder.resolve("set"));
    Files.writeString(nested.resolve(name), lines.replace('|', '\n'));
    assertEquals(status, run(), printed.toString(UTF_8));
    assertTrue(printed.toString(UTF_8).endsWith("1 file, " + status + " failed\n"));
  }

  @Test
  void failsWithoutCases() throws IOException {
    Files.writeString(folder.resolve("README.txt"), "nothing here");
    Files.writeString(folder.resolve("a.txt"), "# kind: union\nPOLYGON ((0 0, 1 0, 0 1, 0 0))");
    assertEquals(0, run("union"));
    assertEquals(2, run("node"));
    assertTrue(printed.toString(UTF_8).contains("no cases"));
  }
}
