package org.plumbline.cli.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Run;

class ValidateTest {
  private static final String LAYER =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "id": "a", "properties": {"reason": "fine"}, "geometry": null},
        {"type": "Feature", "id": "b", "properties": {"reason": "survey"}, "geometry":
          {"type": "Polygon", "coordinates": [[[0, 0], [3, 1], [1, 1], [1, 0], [0, 0]]]}},
        {"type": "Feature", "properties": {}, "geometry":
          {"type": "LineString", "coordinates": [[5, 5], [5, 5]]}}]}
      """;

  @Test
  void listsEachInvalidRow() {
    Run run = plumbline(LAYER, "validate");
    assertEquals(1, run.status());
    assertEquals(
        """
        row 2, id 'b': self-intersection at 1 0.3333333333333333
        row 3: too few distinct points in geometry component at 5 5
        """,
        run.out());
    assertTrue(run.err().contains("3 rows, 2 invalid"), run.err());
  }

  @Test
  void anOpenRingIsInvalidThoughTheReaderClosesIt(@TempDir Path folder) {
    String rows = "POLYGON ((0 0, 1 0, 0 1))\nPOLYGON ((0 0, 1 0, 0 1, 0 0))\n";
    assertEquals("row 1: ring is not closed\n", plumbline(rows, "validate").out());
    assertEquals(1, plumbline(rows, "validate", "-o", folder.resolve("a.geojson")).status());
  }

  @Test
  void whatRepairWritesIsValid() {
    String repaired = plumbline("POLYGON ((0 0, 3 1, 1 1, 1 0, 0 0))", "repair").output();
    Run run = plumbline(repaired, "validate");
    assertEquals("", run.output());
    assertTrue(run.err().contains("1 row, 0 invalid"), run.err());
  }

  @Test
  void writesThePlacesWithTheFieldsOfTheirRows(@TempDir Path folder) throws IOException {
    Path places = folder.resolve("places.csv");
    Run run = plumbline(LAYER, "validate", "-o", places);
    assertEquals(1, run.status(), run.err());
    assertEquals("", run.out());
    String written = Files.readString(places);
    for (String part :
        new String[] {
          "POINT (1 0.3333333333333333)", "survey", "self-intersection", "POINT (5 5)"
        }) {
      assertTrue(written.contains(part), written);
    }
  }

  @Test
  void aFileThatCannotBeReadIsTroubleAndNoVerdict() {
    plumbline("POLYGON ((0 0, 1", "validate").assertRefused("row 1");
    plumbline("POINT (0 0)", "validate", "-o", "places.off").assertRefused("off");
  }
}
