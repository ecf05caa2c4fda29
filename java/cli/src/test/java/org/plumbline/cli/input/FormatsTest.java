package org.plumbline.cli.input;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** The same points in each format must give the same result as a plain table. */
class FormatsTest {
  private static final String SPACE = "0 0 0\n2.5 0 0\n0 3 0\n0 0 -4\n0.5 0.25 -1\n";
  private static final String PLANE = "0 0\n2.5 0\n0 3\n7 8\n1 0.5\n";
  private static final String PLY =
      "ply\nformat %s 1.0\ncomment a # b\nelement camera 1\nproperty list uchar short view\n"
          + "element vertex 5\nproperty uchar red\nproperty double z\nproperty float x\n"
          + "property float32 y\nelement face 1\nproperty list uchar int vertex_index\nend_header\n";

  @TempDir Path folder;

  /** Each line of the points, with its place from 0 as %1$d or from 1 as %2$d, and x, y, z. */
  private static String rows(String points, String pattern) {
    List<String> lines = points.lines().toList();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String[] c = (lines.get(i) + " 0").split(" ", -1);
      text.append(pattern.formatted(i, i + 1, c[0], c[1], c[2]));
    }
    return text.toString();
  }

  static List<String> inSpace() {
    String each = "%3$s %4$s %5$s";
    return List.of(
        "OFF\n5 0 0\n" + SPACE,
        "# made by hand\r\nOFF 5 1 3\r\n\r\n" + SPACE.replace("\n", "\r\n") + "3 0 1 2 255 0 0\r\n",
        "OFF5 0 0\n" + SPACE,
        "STCNOFF\n5 0 0\n" + rows(SPACE, each + " nan nan nan 1 1 1 1 0 0\n"),
        "4OFF\n5 0 0\n0 0 0 1\n5 0 0 2\n0 9 0 3\n0 0 -4 1\n2 1 -4 4\n",
        "nOFF\n3\n5 0 0\n" + SPACE,
        "mtllib a.mtl\ng a \\\n b\n"
            + rows(SPACE, "v " + each + " 1 0 0\nvn 0 0 1\n")
            + "f 1/1/1 2//1 \\\n-1\n",
        PLY.formatted("ascii") + "2 7 8\n" + rows(SPACE, "9 %5$s %3$s %4$s\n") + "3 0 1 2\n",
        "5 3 0 0\n" + rows(SPACE, "%1$d " + each + "\n"),
        "# nodes\n5  3  2  1\n" + rows(SPACE, " %2$d " + each + " 0.5 7 1\n") + "# end\n",
        "5 3\n" + rows(SPACE, "%2$d " + each + "\n"),
        "3 rbox 5 D3\n5\n" + SPACE,
        "3 5\n" + SPACE,
        "3\n5\n" + SPACE.replace('\n', ' '),
        "5\n" + rows(SPACE, each + " -3 1 2 3\n"),
        "2\n0 0 0 7\n2.5 0 0 7\n3\n0 3 0\n0 0 -4\n0.5 0.25 -1\n",
        "# vtk DataFile Version 5.1\n\nASCII\nDATASET POLYDATA\nPOINTS 5 float\n"
            + SPACE.replace('\n', ' ')
            + "\nMETADATA\nINFORMATION 0\n\nPOLYGONS 2 3\nOFFSETS vtktypeint64\n0 3\nCONNECTIVITY vtktypeint64\n0 1 2\n",
        rows(SPACE, "SRID=4326;POINT Z (" + each + ")\n"),
        "multipoint zm (" + rows(SPACE, each + " 9,\n").replaceFirst(",\n$", ")"),
        rows(SPACE, "\036{\"coordinates\": [%3$s, %4$s, %5$s], \"type\": \"Point\"}\n"),
        rows(SPACE, "%2$d;%5$s;Well %2$d;%4$s;%3$s\n")
            .replace('.', ',')
            .replaceFirst("", "ID;Elev (m);Name;North;East\n"));
  }

  static List<String> inPlane() {
    return List.of(
        "5 2 0 1\n" + rows(PLANE, "%2$d %3$s %4$s 1\n"),
        "2 rbox 5 D2\n5\n" + PLANE,
        "nOFF 2\n5 0 0\n" + PLANE,
        "GEOMETRYCOLLECTION (POINT EMPTY, POLYGON ((0 0, 2.5 0, 0 3, 0 0)),\n# a line\nLINESTRING (7 8, 1 0.5))",
        rows(PLANE, "POINT M (%3$s %4$s 1)") + " POINT EMPTY",
        "{\"features\": ["
            + rows(
                PLANE,
                "{\"type\": \"Feature\", \"properties\": {\"coordinates\": [9, 9]}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [%3$s, %4$s]}},\n")
            + "{\"type\": \"Feature\", \"geometry\": null}], \"type\": \"FeatureCollection\"}",
        "x,y,name\n" + rows(PLANE, "%3$s,%4$s,a 12\" pipe\n"),
        "X,Y,Name\n" + rows(PLANE, "%3$s,%4$s,%2$d\n"),
        "well,east,north\n" + rows(PLANE, "%2$d,%3$s,%4$s\n"),
        ",x,y\n" + rows(PLANE, "%1$d,%3$s,%4$s\n"),
        "Our survey\ntown\tstate\tkind\tLAT\tLON\n"
            + rows(PLANE, "New Town\tN Y\tbig one\t%4$s\t%3$s\n"),
        "lon,lat,x,y,note\n" + rows(PLANE, "1,2,%3$s,%4$s,\n"));
  }

  /** This output has both the coordinates and the numbering. */
  private static String resultOf(String input, Object... more) {
    return plumbline(
            input,
            Stream.concat(Stream.of("delaunay", "--output-format=vtk"), Stream.of(more)).toArray())
        .output();
  }

  private String resultOf(byte[] bytes) throws IOException {
    return resultOf("", Files.write(folder.resolve("points"), bytes));
  }

  @ParameterizedTest
  @MethodSource("inSpace")
  void readsPointsInSpace(String text) throws IOException {
    assertEquals(resultOf(SPACE), resultOf(text));
    assertEquals(resultOf(SPACE), resultOf(("\ufeff" + text).getBytes(UTF_16LE)));
  }

  @ParameterizedTest
  @MethodSource("inPlane")
  void readsPointsInThePlane(String text) {
    assertEquals(resultOf(PLANE), resultOf(text));
    assertEquals(resultOf(PLANE), resultOf("\ufeff" + text.replace("\n", "\r\n")));
  }

  @Test
  void readsBinaryPly() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      String name = "binary_" + order.toString().toLowerCase(Locale.ROOT);
      ByteBuffer file = ByteBuffer.allocate(1000).order(order);
      file.put(PLY.formatted(name).getBytes(UTF_8)).put((byte) 1).putShort((short) 10);
      for (double[] p : points()) {
        file.put((byte) 10).putDouble(p[2]).putFloat((float) p[0]).putFloat((float) p[1]);
      }
      file.put((byte) 3).putInt(0).putInt(1).putInt(2);
      assertEquals(resultOf(SPACE), resultOf(Arrays.copyOf(file.array(), file.position())));
      assertRefused(Arrays.copyOf(file.array(), file.position() - 1), "ends before");
      assertRefused(Arrays.copyOf(file.array(), file.position() + 1), "goes on after");
    }
  }

  @Test
  void readsBinaryOff() throws IOException {
    ByteBuffer file = ByteBuffer.allocate(11 + 12 + 60).put("OFF BINARY\n".getBytes(UTF_8));
    file.putInt(5).putInt(0).putInt(0);
    points()
        .forEach(p -> file.putFloat((float) p[0]).putFloat((float) p[1]).putFloat((float) p[2]));
    assertEquals(resultOf(SPACE), resultOf(file.array()));
  }

  @Test
  void readsWellKnownBinary() throws IOException, ParseException {
    Geometry all = new WKTReader().read("MULTIPOINT Z (" + SPACE.strip().replace('\n', ',') + ")");
    byte[] bytes = new WKBWriter(3, true).write(all);
    assertEquals(resultOf(SPACE), resultOf(bytes));
    assertEquals(resultOf(SPACE), resultOf("\\x" + WKBWriter.toHex(bytes) + "\n"));
    assertRefused(Arrays.copyOf(bytes, bytes.length - 3), "cut short");
  }

  private static List<double[]> points() {
    return SPACE
        .lines()
        .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    plumbline("", "hull", Files.write(folder.resolve("bad"), bytes)).assertRefused(cause);
  }

  static Stream<Arguments> damaged() {
    return Stream.of(
        Arguments.of("OFF\n6 0 0\n" + SPACE, "promises 6 vertices, but the data ends after 5"),
        Arguments.of("OFF\n4 0 0\n" + SPACE, "line 7: the data goes on after the 4 vertices"),
        Arguments.of("OFF\n6 0 0\n" + SPACE + "3 0 1 2\n", "line 8: the line has 4 values"),
        Arguments.of("OFF\n5 1 0\n" + SPACE + "3 0 1 5\n", "5 is not the index"),
        Arguments.of("OFF\n2000000000 0 0\n" + SPACE, "ends after 5"),
        Arguments.of("OFF\n1 0 0\n1,5 2,5 3\n", "no commas"),
        Arguments.of("OFF\n", "ends too soon"),
        Arguments.of("6 3 0 0\n" + rows(SPACE, "%1$d %3$s %4$s %5$s\n"), "promises 6 points"),
        Arguments.of("3 rbox\n4\n" + SPACE, "goes on after the 4 points"),
        Arguments.of("4 rbox\n1\n1 2 3 4\n", "must be 2 or 3"),
        Arguments.of("6\n" + SPACE, "promises 6 points"),
        Arguments.of("4\n" + SPACE, "goes on after the 4 points"),
        Arguments.of("v 1 2 3\nv 1 2\n", "line 2: value 4 is missing"),
        Arguments.of("v 1 2 nan\n", "not a finite number"),
        Arguments.of(PLY.formatted("ascii") + "0\n1 2 3\n", "the line has 3 values"),
        Arguments.of("POINT (1 2)\n  POINT (1 x)", "line 2, column 13: Invalid number: x"),
        Arguments.of("POINT (1 2) junk", "line 1, column 16"),
        Arguments.of("POINT (1 2) POINT (1 2 3)", "some points have a z"),
        Arguments.of("POINT (1 1e999)", "Infinity"),
        Arguments.of("GEOMETRYCOLLECTION (".repeat(5000), "limit of 100"),
        Arguments.of(
            "{\"type\": \"Point\",\n \"coordinates\": [1]}", "line 2, column 19: a position"),
        Arguments.of("{\"type\": \"Point\", \"coordinates\": [1 2]}", "line 1, column"),
        Arguments.of("{\"type\": \"Point\", \"coordinates\": [\"1\", 2]}", "'1' is not a number"),
        Arguments.of("{\"type\": \"Polygon\", \"coordinates\": [[1, 2]]}", "3 arrays deep"),
        Arguments.of("{\"type\": \"Point\", \"coordinates\": " + "[".repeat(5000), "nesting depth"),
        Arguments.of("{\"type\": \"Topology\"}", "TopoJSON"),
        Arguments.of("LASF\0\0", "a LAS or LAZ point cloud"),
        Arguments.of("\0\0'\n\0\0\0\0\0\0", "shapefile"),
        Arguments.of("PK\3\4\0", "ZIP archive is cut short"),
        Arguments.of("ISO-10303-21;\nHEADER;\n", "STEP"));
  }

  @ParameterizedTest
  @MethodSource("damaged")
  void namesWhatIsWrong(String text, String cause) {
    plumbline(text, "delaunay").assertRefused(cause);
  }

  @Test
  void formatOverridesTheContent() {
    String ambiguous = "2 5\n" + PLANE;
    assertTrue(plumbline(ambiguous, "hull").err().contains("--format qhull"));
    assertTrue(resultOf(ambiguous).contains("POINTS 6"));
    assertEquals(resultOf(PLANE), resultOf(ambiguous, "--format", "QHULL"));
    String likeNodes = "2 3 0 0\n0 1 0 0\n1 0 1 0\n";
    assertTrue(resultOf(likeNodes, "--format=table", "--columns=2,3").contains("POINTS 3"));
  }

  @Test
  void columnsCountTheValuesOfARecord() {
    assertEquals(resultOf(SPACE), resultOf(rows(SPACE, "v %3$s %4$s %5$s\n"), "--columns=2,3,4"));
    assertEquals(
        resultOf(SPACE, "--columns=2,1"), resultOf("OFF\n5 0 0\n" + SPACE, "--columns=y,x"));
  }

  @Test
  void aTableOfCoordinatesAloneKeepsItsOrder() throws IOException {
    assertEquals(resultOf(PLANE), resultOf("lat lon\n" + PLANE));
    assertEquals(resultOf(SPACE), resultOf("LON,lat,Elev\n" + SPACE.replace(' ', ',')));
    assertEquals(resultOf(SPACE), resultOf("x y value\n" + SPACE));
    assertTrue(
        plumbline("x y value\n" + SPACE, "hull").err().contains("took the column 'value' as z"));
    assertEquals(resultOf(SPACE), resultOf("", Files.writeString(folder.resolve("a.pts"), SPACE)));
  }

  @Test
  void notesSayWhatWasChosenAndAdviseWhatHelps() {
    assertEquals("", plumbline("x,y,name\n" + rows(PLANE, "%3$s,%4$s,a\n"), "hull").err());
    String labelled = rows(PLANE, "%2$d,%3$s,%4$s\n");
    assertTrue(plumbline("id,x,y\n" + labelled, "hull").err().contains("'x', 'y' as x, y"));
    assertTrue(plumbline(labelled, "hull").err().contains("counts from 1 to 5"));
    assertEquals("", plumbline("x,y,z\n" + labelled, "hull").err());
    for (String hopeless : List.of("1 NaN 3\n", "1 2 3\n4 5 six\n", "1,,3\n")) {
      assertFalse(plumbline(hopeless, "hull").err().contains("--columns"), hopeless);
    }
  }
}
