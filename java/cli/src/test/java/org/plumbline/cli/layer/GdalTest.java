package org.plumbline.cli.layer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL writes each format, the command turns it into each other, and GDAL reads that. */
class GdalTest {
  static final List<String> FORMATS = List.of("geojson", "shp", "shp.zip", "gpkg", "fgb", "csv");

  private static final String PARCELS =
      """
      {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:25832"}},
       "features": [
        {"type": "Feature",
         "properties": {"name": "Süd, \\"alt\\"", "code": "007", "n": -3, "big": 5000000000, "share": 0.1},
         "geometry": {"type": "MultiPolygon", "coordinates": [
          [[[500000.1, 5e6, 1], [500010.00000000006, 5e6, 2], [500000.1, 5000010, 3.3], [500000.1, 5e6, 1]],
           [[500001, 5000001, 4], [500001, 5000002, 5], [500002, 5000001, 6], [500001, 5000001, 4]]],
          [[[9, 9, 0], [10, 9, 0], [9, 10, -7], [9, 9, 0]]]]}},
        {"type": "Feature",
         "properties": {"name": "Nord", "code": "120", "n": 0, "big": 1, "share": -2.5},
         "geometry": {"type": "MultiPolygon", "coordinates": [
          [[[0.12345678901234566, 0, 1], [1, 0, 2], [1, 1, 3], [0.12345678901234566, 0, 1]]]]}}]}
      """;

  private static final Gdal.Layer EXPECTED =
      new Gdal.Layer(
          "25832",
          List.of(
              new Gdal.Feature(
                  List.of(
                      "name (String) = Süd, \"alt\"",
                      "code (String) = 007",
                      "n (Integer) = -3",
                      "big (Integer64) = 5000000000",
                      "share (Real) = 0.1"),
                  Gdal.vertices(
                      "MULTIPOLYGON (((500000.1 5e6 1, 500010.00000000006 5e6 2, 500000.1 5000010 3.3,"
                          + " 500000.1 5e6 1), (500001 5000001 4, 500001 5000002 5, 500002 5000001 6,"
                          + " 500001 5000001 4)), ((9 9 0, 10 9 0, 9 10 -7, 9 9 0)))")),
              new Gdal.Feature(
                  List.of(
                      "name (String) = Nord",
                      "code (String) = 120",
                      "n (Integer) = 0",
                      "big (Integer64) = 1",
                      "share (Real) = -2.5"),
                  Gdal.vertices(
                      "POLYGON ((0.12345678901234566 0 1, 1 0 2, 1 1 3, 0.12345678901234566 0 1))"))));

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path repaired(Path from, String name) {
    plumbline("", "repair", from, "-o", folder.resolve(name)).output();
    return folder.resolve(name);
  }

  /** The index of FlatGeobuf would sort the rows. */
  private Path byGdal(Path from, String format) {
    Path to = folder.resolve("given." + format);
    if (format.equals("fgb")) {
      Gdal.convert(from, to, "-lco", "SPATIAL_INDEX=NO");
    } else {
      Gdal.convert(from, to);
    }
    return to;
  }

  /** GDAL pads the reals of a shapefile with zeros. */
  private static Gdal.Layer read(Path file) {
    Gdal.Layer layer = Gdal.read(file);
    return new Gdal.Layer(
        layer.code(),
        layer.features().stream()
            .map(
                feature ->
                    new Gdal.Feature(
                        feature.fields().stream()
                            .map(field -> field.replaceFirst("(\\(Real\\) = .*\\.\\d+?)0+$", "$1"))
                            .toList(),
                        feature.shape()))
            .toList());
  }

  @ParameterizedTest
  @FieldSource("FORMATS")
  void rowsFieldsSystemAndVerticesSurviveEveryPair(String from) throws IOException {
    Path given = byGdal(file("parcels.json", PARCELS), from);
    for (String to : FORMATS) {
      assertEquals(EXPECTED, read(repaired(given, "to-" + to.replace('.', '-') + "." + to)), to);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT Z (1 2 3)",
        "MULTIPOINT ((1 2), (3 4))",
        "LINESTRING Z (0 0 1, 1 1 2)",
        "MULTILINESTRING ((0 0, 1 1), (2 2, 3 4, 5 5))",
      })
  void pointsAndLinesSurvive(String wkt) throws IOException {
    Path table = file("shape.csv", "n,WKT\n1,\"" + wkt + "\"\n");
    Path source = folder.resolve("source.gpkg");
    Gdal.convert(
        table,
        source,
        "-oo",
        "KEEP_GEOM_COLUMNS=NO",
        "-a_srs",
        "EPSG:4326",
        "-dim",
        wkt.contains("Z") ? "XYZ" : "XY",
        "-nlt",
        wkt.replaceFirst(" (Z?).*", "$1"));
    for (String format : FORMATS) {
      Gdal.Layer layer =
          Gdal.read(
              repaired(byGdal(source, format), "to-" + format.replace('.', '-') + "." + format));
      assertEquals(Gdal.vertices(wkt), layer.features().get(0).shape(), format);
      assertEquals("4326", layer.code(), format);
    }
  }

  @ParameterizedTest
  @FieldSource("FORMATS")
  void aRowWithNoGeometryOrNoValueIsWritten(String format) throws IOException {
    String rows =
        """
        {"type": "Feature", "properties": {"n": 1}, "geometry": null}
        {"type": "Feature", "properties": {"n": null}, "geometry": {"type": "Point", "coordinates": [1, 2]}}
        """;
    List<Gdal.Feature> read =
        Gdal.read(repaired(file("rows.json", rows), "a." + format)).features();
    assertEquals(2, read.size());
    assertEquals(new Gdal.Feature(List.of("n (Integer) = 1"), "none"), read.get(0));
    assertTrue(read.get(1).fields().stream().allMatch(field -> field.endsWith("(null)")));
  }

  @Test
  void readsPastTheIndexOfFlatGeobuf() throws IOException {
    StringBuilder table = new StringBuilder("n,WKT\n");
    for (int i = 0; i < 300; i++) {
      table.append("%d,POINT (%d %d)\n".formatted(i, i, i * i));
    }
    Path indexed = folder.resolve("indexed.fgb");
    Gdal.convert(file("points.csv", table.toString()), indexed, "-oo", "KEEP_GEOM_COLUMNS=NO");
    Gdal.Layer layer = Gdal.read(repaired(indexed, "a.gpkg"));
    assertEquals(300, layer.features().size());
    assertEquals(Gdal.read(indexed), layer);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Київ 東京",
    "CP1251, Київ",
    "LDID/201, Київ",
    "CP932, 東京",
    "ISO-8859-2, Łódź",
    "LDID/87, Süd"
  })
  void readsTheCodePageOfAShapefile(String encoding, String name) throws IOException {
    Path shapes = folder.resolve("a.shp");
    Path table = file("a.txt.csv", "name,WKT\n" + name + ",POINT (1 2)\n");
    Gdal.convert(table, shapes, "-lco", "ENCODING=" + encoding);
    String json = plumbline("", "repair", shapes, "--output-format=geojson").output();
    assertTrue(json.contains("\"name\":\"" + name + "\""), json);
  }

  @Test
  void datesTruthValuesAndMeasuresSurviveInAGeoPackage() throws IOException {
    file("typed.csvt", "WKT,Date,DateTime,Integer(Boolean)\n");
    Path table =
        file(
            "typed.csv",
            "WKT,day,moment,flag\nPOINT ZM (1 2 3 4),2026-01-31,2026-01-31T12:00:05Z,1\n");
    Path given = folder.resolve("given.gpkg");
    Gdal.convert(table, given, "-oo", "KEEP_GEOM_COLUMNS=NO");
    Path written = repaired(given, "a.gpkg");
    assertEquals(
        List.of(
            "day (Date) = 2026/01/31",
            "moment (DateTime) = 2026/01/31 12:00:05+00",
            "flag (Integer(Boolean)) = 1"),
        Gdal.read(written).features().get(0).fields());
    assertTrue(plumbline("", "repair", written).output().contains("POINT ZM (1 2 3 4)"));
  }

  @Test
  void aFileOfSeveralLayersNeedsAChoice() throws IOException {
    Path both = folder.resolve("both.gpkg");
    Gdal.convert(file("a.csv", "n,WKT\n1,POINT (1 2)\n"), both, "-nln", "wells");
    Gdal.convert(file("b.csv", "n,WKT\n1,POINT (3 4)\n"), both, "-nln", "trees", "-update");
    plumbline("", "repair", both).assertRefused("--layer among 'trees', 'wells'");
    assertTrue(plumbline("", "repair", both, "--layer=wells").output().contains("POINT (1 2)"));
  }

  @Test
  void aSystemWithNoCodeKeepsItsDefinition() throws IOException {
    Path shapes = folder.resolve("own.shp");
    Gdal.convert(
        file("a.csv", "n,WKT\n1,POINT (1 2)\n"),
        shapes,
        "-a_srs",
        "+proj=tmerc +lon_0=11.125 +ellps=GRS80");
    repaired(repaired(repaired(repaired(shapes, "b.gpkg"), "c.fgb"), "d.geojson"), "e.shp");
    assertEquals(
        Files.readString(folder.resolve("own.prj")), Files.readString(folder.resolve("e.prj")));
  }

  @Test
  void theAdviceForAFormatThatIsRefusedWorks() throws IOException {
    Path kml = folder.resolve("a.kml");
    Gdal.convert(file("a.csv", "n,WKT\n1,POINT (1 2)\n"), kml);
    plumbline("", "repair", kml).assertRefused("ogr2ogr out.gpkg FILE");
    Gdal.convert(kml, folder.resolve("out.gpkg"));
    assertEquals(
        "1 2",
        plumbline("", "hull", folder.resolve("out.gpkg"), "--output-format=wkt")
            .output()
            .replaceFirst("(?s).*(1 2).*", "$1"));
  }
}
