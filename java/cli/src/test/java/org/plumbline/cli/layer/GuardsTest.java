package org.plumbline.cli.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Run;
import org.plumbline.cli.terminal.Status;

/** Damaged files, limits, and text that must stay text. */
class GuardsTest {
  private static final String LAYER =
      """
      name,n,WKT
      a,1,"POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))"
      b,2,"MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((5 5, 6 5, 5 6, 5 5)))"
      """;

  @TempDir Path folder;

  private Path written(String input, String name) {
    plumbline(input, "repair", "-o", folder.resolve(name)).output();
    return folder.resolve(name);
  }

  private static String json(Path file) {
    return plumbline("", "repair", file, "--output-format=geojson").output();
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource({"shp,shp", "shp,shx", "shp,dbf", "zip,zip", "fgb,fgb", "wkb,wkb", "csv,csv"})
  void damageIsNeverAnInternalError(String format, String part) throws IOException {
    Path file = written(LAYER, "a." + format);
    Path damaged = folder.resolve("a." + part);
    byte[] whole = Files.readAllBytes(damaged);
    Random random = new Random(25);
    int refusals = 0;
    for (int turn = 0; turn < 120; turn++) {
      byte[] bytes =
          Arrays.copyOf(whole, turn % 4 == 0 ? random.nextInt(whole.length) : whole.length);
      if (turn % 4 != 0) {
        bytes[random.nextInt(bytes.length)] = (byte) (turn % 2 == 0 ? -1 : random.nextInt());
      }
      Files.write(damaged, bytes);
      Run run = plumbline("", "repair", file);
      if (run.status() != Status.SUCCESS) {
        run.assertRefused(file.toString());
        refusals++;
      }
    }
    assertTrue(refusals > 20);
  }

  @ParameterizedTest
  @CsvSource({
    "dbf, 4, is shorter than its header says",
    "shp, 144, row 1: the shape is shorter than its counts say",
    "shp, 148, row 1: the shape is shorter than its counts say",
    "shp, 104, row 1: the shapes are longer than their file",
    "shx, 24, not as long as its header says",
    "fgb, 8, limit of 10 MiB"
  })
  void aHugeCountIsRefused(String part, int place, String cause) throws IOException {
    Path file = written(LAYER, part.equals("fgb") ? "a.fgb" : "a.shp");
    Path damaged = folder.resolve("a." + part);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(damaged)).order(ByteOrder.LITTLE_ENDIAN);
    Files.write(damaged, bytes.putInt(place, 0x7f00007f).array());
    plumbline("", "repair", file).assertRefused(cause);
  }

  @Test
  void aTableOfAnotherShapefileIsRefused() throws IOException {
    Path shapes = written(LAYER, "a.shp");
    written("n,WKT\n1,POINT (1 2)\n", "b.shp");
    Files.write(folder.resolve("a.dbf"), Files.readAllBytes(folder.resolve("b.dbf")));
    plumbline("", "repair", shapes).assertRefused("more shapes than the 1 row");
  }

  private Path gzip(String name, byte[] bytes, int times) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    }
    return folder.resolve(name);
  }

  @Test
  void readsThroughGzip() throws IOException {
    for (String format : List.of("csv", "geojson", "wkt", "fgb", "gpkg")) {
      Path plain = written(LAYER, "a." + format);
      assertEquals(json(plain), json(gzip("a." + format + ".gz", Files.readAllBytes(plain), 1)));
    }
    Path points = gzip("points.gz", "0 0\n1 0\n0 1\n".getBytes(UTF_8), 1);
    assertEquals(3, plumbline("", "hull", points).output().lines().count());
    byte[] bytes = Files.readAllBytes(points);
    Files.write(points, Arrays.copyOf(bytes, bytes.length - 5));
    plumbline("", "hull", points).assertRefused("cannot read " + points);
  }

  @Test
  void whatUnpacksTooFarIsRefused() throws IOException {
    Path archive = folder.resolve("a.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("../a.shp"));
      zip.write(new byte[10]);
    }
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(archive)).order(ByteOrder.LITTLE_ENDIAN);
    int sizeInDirectory = bytes.getInt(bytes.capacity() - 6) + 24;
    Files.write(archive, bytes.putInt(sizeInDirectory, 1 << 30).array());
    plumbline("", "repair", archive).assertRefused("limit of 64 MiB");
    Files.write(archive, bytes.putInt(sizeInDirectory, 5).array());
    plumbline("", "repair", archive).assertRefused("damaged");
    assertEquals(List.of("a.zip"), files());

    byte[] zeros = new byte[1 << 20];
    System.arraycopy("SQLite format 3\0".getBytes(UTF_8), 0, zeros, 0, 16);
    plumbline("", "repair", gzip("a.gpkg.gz", zeros, 160)).assertRefused("limit of 64 MiB");
  }

  @Test
  void aViewThatNeverEndsIsRefused() throws SQLException {
    Path file = written(LAYER, "a.gpkg");
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      sql.execute(
          "CREATE VIEW v AS WITH RECURSIVE r(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM r)"
              + " SELECT NULL AS geom FROM r WHERE i < 0");
      sql.execute("UPDATE gpkg_geometry_columns SET table_name = 'v'");
    }
    plumbline("", "repair", file).assertRefused("more steps than the limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "csv", "fgb"})
  void namesAndValuesStayText(String format) {
    String properties =
        """
        "properties":{"a\\"); DROP TABLE gpkg_contents; --":"'); DELETE FROM x; --","=1+1":"=SUM(A1)",\
        "fid":"@x","geom":"'-2","b":"two\\nlines","c":"","d":-2}""";
    Path file =
        written("{\"type\":\"Feature\",\"geometry\":null," + properties + "}", "a';?#." + format);
    assertTrue(json(file).contains(properties), json(file));
  }

  @Test
  void noCellOfCsvStartsAFormula() {
    String row =
        "{\"type\":\"Feature\",\"geometry\":null,\"properties\":{\"=a\":\"+b\",\"c\":\"\\t@d\",\"e\":-1}}";
    assertEquals(
        "\"WKT\",\"'=a\",\"c\",\"e\"\n\"\",\"'+b\",\"'\t@d\",-1\n",
        plumbline(row, "repair", "--output-format=csv").output());
  }

  @Test
  void theFilesOfAShapefileAppearTogetherOrNotAtAll() throws IOException {
    Path shapes = folder.resolve("a.shp");
    plumbline("POINT (1 2) LINESTRING (0 0, 1 1)", "repair", "-o", shapes)
        .assertRefused("row 2 has lines");
    assertEquals(List.of(), files());

    written("SRID=4326;POINT (1 2)", "a.shp");
    byte[] table = Files.readAllBytes(folder.resolve("a.dbf"));
    Files.createDirectory(folder.resolve("a.qix"));
    plumbline(LAYER, "repair", "-o", shapes).assertRefused("a.qix");
    assertArrayEquals(table, Files.readAllBytes(folder.resolve("a.dbf")));

    Files.delete(folder.resolve("a.qix"));
    Files.createFile(folder.resolve("a.qix"));
    written(LAYER, "a.shp");
    assertEquals(List.of("a.cpg", "a.dbf", "a.shp", "a.shx"), files());
    assertFalse(json(shapes).contains("crs"));
    plumbline("", "repair", folder.resolve("a.dbf"), "-o", shapes).assertRefused("it is the input");
  }
}
