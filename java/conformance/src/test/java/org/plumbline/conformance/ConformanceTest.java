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
    "1, a.txt, # kind: teleport|# expect: 1|0 0|1 0|0 1",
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
    "0, a.txt, # kind: triangles3d|# expect: intersect|0 0 0|2 0 0|0 2 0|1 1 0|5 5 5|5 6 5",
    "1, a.txt, # kind: triangles3d|# expect: disjoint|0 0 0|2 0 0|0 2 0|1 1 0|5 5 5|5 6 5",
    "1, a.txt, # kind: triangles3d|# expect: disjoint|0 0 0|2 0 0|0 2 0",
    "0, a.txt, # kind: delaunay2d|0 0|1 0|0 1",
    "1, a.txt, # kind: delaunay3d|0 0|1 0|0 1",
    "1, a.txt, # kind: delaunay2d",
    "0, a.txt, # kind: buffer|# distance: 1|# expect: one polygon with no hole|POINT (0 0)",
    "1, a.txt, # kind: buffer|# distance: -1|# expect: one polygon with no hole|POINT (0 0)",
    "1, a.txt, # kind: buffer|# expect: empty|POINT (0 0)",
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
    "0, a.txt, '# kind: polygonize|# expect: 1 face, area 2|LINESTRING (0 0, 2 0, 0 2, 0 0)'",
    "1, a.txt, '# kind: polygonize|# expect: 1 face, area 3|LINESTRING (0 0, 2 0, 0 2, 0 0)'",
    "1, a.txt, '# kind: polygonize|# expect: 2 faces, areas 2|LINESTRING (0 0, 2 0, 0 2, 0 0)'",
    "1, a.txt, '# kind: polygonize|LINESTRING (0 0, 2 0, 0 2, 0 0)'",
    "0, a.txt, '# kind: validity|# expect: invalid|POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))'",
    "1, a.txt, '# kind: validity|# expect: valid|POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))'",
    "0, a.txt, # kind: distance|# expect: 5|POINT (0 0)|POINT (3 4)",
    "1, a.txt, # kind: distance|# expect: 5.000000000000001|POINT (0 0)|POINT (3 4)",
    "1, a.xml, <run>",
    "1, a.xml, <run/>",
    "1, a.xml, <project/>",
    "1, a.xml, <run><case><a>POINT (0 0)</a></case></run>",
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

  private void writeXml(String head, String op, String answer) throws IOException {
    Files.writeString(
        folder.resolve("a.xml"),
        "<run>"
            + head
            + "<case><a>LINESTRING (0 0, 4 0)</a><b>LINESTRING (1.25 0, 6 0)</b>"
            + "<test><op arg1='A' "
            + op
            + ">"
            + answer
            + "</op></test></case></run>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0 | name='intersection' arg2='B' | LINESTRING (4 0, 1.25 0) | 1 case passed",
        "0 | name='intersectionSR' arg2='B' arg3='1' | LINESTRING (1 0, 4 0) | 1 case passed",
        "0 | name='union' | LINESTRING (0 0, 4 0) | 1 case passed",
        "0 | name='polygonize' | GEOMETRYCOLLECTION EMPTY | 1 case passed",
        "0 | name='unionNG' arg2='B' | LINESTRING (0 0, 6 0) | the same set of points",
        "0 | name='difference' arg2='B' | LINESTRING (0 0, 1 0) | ours is exact",
        "0 | name='differenceSR' arg2='B' arg3='1' | LINESTRING (0 0, 2 0) | rounds otherwise",
        "0 | name='differenceSR' arg2='B' arg3='1' | LINESTRING (0 0, 1.25 0) | answer is exact",
        "1 | name='difference' arg2='A' | POINT EMPTY | got LINESTRING EMPTY",
        "1 | name='polygonize' | POLYGON ((0 0, 1 0, 0 1, 0 0)) | got GEOMETRYCOLLECTION EMPTY",
        "1 | name='difference' arg2='C' | POINT EMPTY | needs one <C>",
        "1 | name='union' | true | is no geometry",
        "0 | name='isValid' | true | 1 case passed",
        "1 | name='isValid' | false | got true, expected false",
        "0 | name='isSimple' | false | the exact answer is true",
        "0 | name='distance' arg2='B' | 1e-300 | the exact answer is 0.0",
        "0 | name='isWithinDistance' arg2='B' arg3='0' | true | 1 case passed",
        "1 | name='centroid' | POINT (2 0) | 'centroid' is unknown",
        "0 | name='covers' arg2='B' | false | 1 case passed",
        "0 | name='relate' arg2='B' arg3='1010F0102' | true | 1 case passed",
        "0 | name='overlaps' arg2='B' | false | the exact matrix is 1010F0102",
        "1 | name='covers' arg2='B' | maybe | neither true nor false",
      })
  void readsTheLayoutOfJts(int status, String op, String answer, String said) throws IOException {
    writeXml("", op, answer);
    assertEquals(status, run(), printed.toString(UTF_8));
    assertTrue(printed.toString(UTF_8).contains(said), printed.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "0, <precisionModel scale='1'/>",
    "1, <precisionModel type='FIXED'/>",
    "1, <resultMatcher>Loose</resultMatcher>",
    "1, <tolerance>1</tolerance>"
  })
  void followsOrRefusesTheSettingsOfARun(int status, String head) throws IOException {
    writeXml(head, "name='intersection' arg2='B'", "LINESTRING (1 0, 4 0)");
    assertEquals(status, run(), printed.toString(UTF_8));
    assertEquals(status == 0, printed.toString(UTF_8).contains("1 case passed"));
  }

  @Test
  void leavesOutTheInputsOfCommands() throws IOException {
    writeXml("", "name='union'", "LINESTRING (0 0, 4 0)");
    Files.writeString(Files.createDirectory(folder.resolve("faults")).resolve("e.txt"), "1 1");
    assertEquals(0, run());
    assertTrue(printed.toString(UTF_8).contains("not read: faults/"));
    assertTrue(printed.toString(UTF_8).endsWith("1 case passed\n1 file, 0 failed\n"));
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
