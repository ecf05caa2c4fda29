package org.plumbline.cli.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** GDAL's programs, as the writer of what is read and the reader of what is written. */
final class Gdal {
  private static final Pattern CODE = Pattern.compile("(?m)^    ID\\[\"EPSG\",(\\d+)]]");
  private static final Pattern FIELD = Pattern.compile("(?m)^  (\\S.* \\(\\S+\\) = .*)$");
  private static final Pattern SHAPE =
      Pattern.compile("(?m)^  (?!WKT )([A-Z]+ [ZM ]*(\\(|EMPTY).*)$");

  /** The fields are as in "name (Type) = value". */
  record Feature(List<String> fields, String shape) {}

  /** The code is EPSG's, or empty. */
  record Layer(String code, List<Feature> features) {}

  private Gdal() {}

  /** Writes with every digit. */
  static void convert(Path from, Path to, String... more) {
    List<String> words = new ArrayList<>(List.of(to.toString(), from.toString()));
    words.addAll(
        switch (to.toString().replaceFirst(".*\\.", "")) {
          case "csv" -> List.of("-lco", "GEOMETRY=AS_WKT", "-lco", "CREATE_CSVT=YES");
          case "geojson" -> List.of("-lco", "SIGNIFICANT_FIGURES=17");
          case "shp", "zip" -> List.of("-f", "ESRI Shapefile");
          default -> List.of();
        });
    words.addAll(List.of(more));
    run("ogr2ogr", words);
  }

  static Layer read(Path file) {
    String text = run("ogrinfo", List.of("-ro", "-al", file.toString()));
    assertFalse(text.contains("ERROR") || text.contains("Warning"), text);
    List<Feature> features =
        Stream.of(text.split("\nOGRFeature"))
            .skip(1)
            .map(
                feature ->
                    new Feature(
                        all(FIELD, feature).filter(field -> !field.startsWith("WKT ")).toList(),
                        all(SHAPE, feature).map(Gdal::vertices).findFirst().orElse("none")))
            .toList();
    return new Layer(all(CODE, text).findFirst().orElse(""), features);
  }

  private static Stream<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(found -> found.group(1));
  }

  /** Each part's exact vertices, the same wherever its rings start and whichever way they run. */
  static String vertices(String wkt) {
    try {
      Geometry all = new WKTReader().read(wkt).norm();
      List<String> parts = new ArrayList<>();
      for (int i = 0; i < all.getNumGeometries(); i++) {
        Geometry part = all.getGeometryN(i);
        parts.add(part.getGeometryType() + Arrays.toString(part.getCoordinates()));
      }
      return parts.toString();
    } catch (ParseException e) {
      throw new AssertionError(wkt, e);
    }
  }

  private static String run(String program, List<String> words) {
    ProcessBuilder builder = new ProcessBuilder(program).redirectErrorStream(true);
    builder.command().addAll(words);
    builder.environment().put("OGR_WKT_PRECISION", "17");
    builder.environment().put("OGR_WKT_ROUND", "NO");
    try {
      Process process = builder.start();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertEquals(0, process.waitFor(), text);
      return text;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("this test needs GDAL's " + program + "; run `make test`", e);
    }
  }
}
