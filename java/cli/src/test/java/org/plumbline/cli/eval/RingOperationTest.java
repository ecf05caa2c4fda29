package org.plumbline.cli.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Run;

class RingOperationTest {
  private static final String FRAME = "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 4 1, 1 4, 1 1))\n";
  private static final String POINTS = "y,x\n3,3\n2,2\n0,9\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "input", ""), text);
  }

  @Test
  void answersForEachPoint() throws IOException {
    assertEquals(
        new Run(0, "inside\noutside\nboundary\n", ""),
        plumbline(POINTS, "eval", "locate", "--polygons", file(FRAME)));
    assertEquals(
        new Run(0, "1\n2\nboundary\n", ""),
        plumbline(FRAME, "eval", "Rings.winding-number", file(POINTS), "--polygons", "-"));
  }

  @Test
  void overlappingPolygonsAreTheirUnion() throws IOException {
    assertEquals(
        new Run(0, "inside\n", ""),
        plumbline("3 3", "eval", "locate", "--polygons", file(FRAME + FRAME)));
  }

  @Test
  void givesTheSignsOfEachGeometryOnOneLine() {
    assertEquals(
        new Run(0, "1 1\n-1\nnone\n", ""),
        plumbline(FRAME + "POLYGON ((0 0, 0 1, 1 0, 0 0))\nPOLYGON EMPTY", "eval", "areaSign"));
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    Path frame = file(FRAME);
    plumbline("1 1", "eval", "locate").assertRefused("locate needs --polygons");
    plumbline("", "eval", "locate", "--polygons", "-").assertRefused("standard input");
    plumbline("", "eval", "orient2d", "--polygons", frame).assertRefused("does not apply");
    plumbline("", "eval", "areaSign", "--polygons", frame).assertRefused("does not apply");
    plumbline("", "eval", "areaSign", "--columns", "1,2").assertRefused("does not apply");
    plumbline("", "eval", "locate", "--polygons", frame, "--grid").assertRefused("--grid");
    plumbline("", "eval", "locate", "--polygons", frame, "--explain").assertRefused("--explain");
    plumbline("1 2 3", "eval", "locate", "--polygons", frame).assertRefused("expected 2 numbers");
    plumbline("1 1", "eval", "locate", "--polygons", file(FRAME + "POINT (1 1)"))
        .assertRefused("row 2, line 2: it has a Point");
    plumbline("", "eval", "locale").assertRefused("locate, windingNumber, areaSign");
    assertTrue(plumbline("", "eval", "--help").output().contains("windingNumber"));
  }
}
