package org.plumbline.cli.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Run;

class BufferCommandTest {
  private static final String SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))\n";
  private static final String WELLS =
      "name,Reach,WKT\na,1,POINT (0 0)\nb,,POINT (5 5)\nc,2,POINT (1 0)\nd,-1,POINT (9 9)\n";

  @Test
  void buffersEachRowInItsStyle() {
    assertEquals(
        "GEOMETRYCOLLECTION (\nPOLYGON ((1 1, 3 1, 3 3, 1 3, 1 1)),\nPOLYGON EMPTY)\n",
        plumbline(SQUARE + "POINT (1 1)", "buffer", "-1").output());
    assertEquals(
        "POLYGON ((-1 -1, 5 -1, 5 5, -1 5, -1 -1))\n",
        plumbline(SQUARE, "buffer", "1", "--join", "mitre").output());
    assertEquals(
        plumbline(SQUARE, "buffer", "1", "--join=bevel").output(),
        plumbline(SQUARE, "buffer", "1", "--join=mitre", "--mitre-limit=0").output());
    assertEquals(
        "POLYGON ((0 -0.5, 4 -0.5, 4 0, 0 0, 0 -0.5))\n",
        plumbline("LINESTRING (0 0, 4 0)", "buffer", "-.5", "-", "--one-sided").output());
    assertEquals(
        "POLYGON ((-1 0, -0.7 -0.7, 0 -1, 0.7 -0.7, 1 0, 0.7 0.7, 0 1, -0.7 0.7, -1 0))\n",
        plumbline("POINT (0 0)", "buffer", "1", "--arc-error=0.1", "--grid=0.1").output());
  }

  @Test
  void takesTheDistanceFromAFieldAndKeepsTheRows() {
    Run run = plumbline(WELLS, "buffer", "reach", "--cap=square", "--output-format=csv");
    assertEquals(5, run.output().lines().count());
    assertTrue(
        run.out().contains("\"POLYGON ((-1 -2, 3 -2, 3 2, -1 2, -1 -2))\",\"c\",2"), run.out());
    assertTrue(run.err().contains("no buffer, for row 2"), run.err());
    assertTrue(run.err().contains("nothing is left of row 4"), run.err());
    assertEquals(
        run,
        plumbline(WELLS, "buffer", "reach", "--cap=square", "--output-format=csv", "--threads=2"));
  }

  @Test
  void dissolvesTheBuffersOfTheRows() {
    String rows = SQUARE + "POLYGON ((4 0, 8 0, 8 4, 4 4, 4 0))\nLINESTRING (0 9, 8 9)\n";
    for (String[] style : new String[][] {{"-1", "--join=round"}, {"3", "--join=bevel"}}) {
      assertEquals(
          plumbline(plumbline(rows, "buffer", style[0], style[1]).output(), "union").output(),
          plumbline(rows, "buffer", style[0], style[1], "--dissolve").output());
    }
    assertEquals(
        "POLYGON ((-1 -1, 1 -1, 3 -1, 3 1, 1 1, -1 1, -1 -1))\n",
        plumbline("POINT (0 0)\nPOINT (2 0)", "buffer", "1", "--cap=square", "--dissolve")
            .output());
    Run mixed = plumbline(WELLS, "buffer", "Reach", "--dissolve", "--certify", "--cap=square");
    assertEquals("POLYGON ((-1 -2, 3 -2, 3 2, -1 2, -1 1, -1 -1, -1 -2))\n", mixed.output());
    assertTrue(mixed.err().contains("without the fields"), mixed.err());
  }

  @Test
  void saysWhatIsCertified() {
    Run run = plumbline(SQUARE + "LINESTRING (0 0, 3 1, 0 2)", "buffer", "1", "--certify");
    assertEquals(2, run.output().lines().filter(line -> line.startsWith("POLYGON ((")).count());
    assertTrue(run.err().contains("certified: ") && run.err().contains("tested only"), run.err());
  }

  @Test
  void notesDegreesAndKeepsTheSystem() {
    String geoJson = "{\"type\":\"Point\",\"coordinates\":[1,2]}";
    assertTrue(plumbline(geoJson, "buffer", "1").err().contains("in degrees"));
    assertTrue(plumbline("SRID=4326;POINT (1 2)", "buffer", "1").err().contains("in degrees"));
    Run metres = plumbline("SRID=3857;POINT (1 2)", "buffer", "1", "--output-format=geojson");
    assertTrue(metres.output().contains("3857"), metres.out());
    assertFalse(metres.err().contains("in degrees"), metres.err());
  }

  @Test
  void refusesWithTheCause(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.wkt"), SQUARE);
    plumbline("", "buffer", file).assertRefused("give the distance before the file");
    plumbline(SQUARE, "buffer", "10m").assertRefused("neither a number nor a field");
    plumbline(WELLS, "buffer", "width").assertRefused("the fields are");
    plumbline(WELLS, "buffer", "name").assertRefused("'a' is not a finite number");
    plumbline(SQUARE, "buffer", "1e999").assertRefused("not a finite number");
    plumbline("POINT (1e308 0)", "buffer", "1e308").assertRefused("range of doubles");
    plumbline(SQUARE, "buffer", "1", "--segments=99999999").assertRefused("65536");
    plumbline(SQUARE, "buffer", "1", "--segments=2", "--arc-error=1").assertRefused("either");
    plumbline(SQUARE, "buffer", "1", "--mitre-limit=2").assertRefused("--join mitre");
  }
}
