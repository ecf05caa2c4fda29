package org.plumbline.cli.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Run;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.planar.Checked;
import picocli.CommandLine;

class CertifiedShapesTest {
  private static final String CERTIFIED = "note: certified: the proved checker accepted the rings";
  private static final String SQUARE = "POLYGON Z ((0 0 1, 4 0 2, 4 4 3, 0 4 4, 0 0 1))\n";
  private static final String BOW_TIE = "POLYGON ((1e-20 1, 7 2, 7 0.3, 1e-20 3, 1e-20 1))\n";
  private static final String ROWS =
      """
      zone,WKT
      a,"POLYGON ((0 0, 3 1, 0 2, 0 0))"
      b,"POLYGON ((1 0, 2 0, 2 3, 1 0))"
      c,
      a,"MULTIPOLYGON (((0 1, 5 1, 0 7, 0 1)), ((9 9, 9 9, 9 9, 9 9)))"
      d,LINESTRING EMPTY
      e,POLYGON EMPTY
      """;

  @TempDir Path folder;

  private static Run run(String input, String words) {
    return plumbline(input, (Object[]) words.split(" "));
  }

  /** The output and the other notes are those without the option. */
  private static void assertCertified(String input, String words) {
    Run plain = run(input, words);
    Run certified = run(input, words + " --certify");
    assertEquals(plain.output(), certified.output());
    assertFalse(plain.err().contains("certified"));
    assertTrue(
        certified.err().startsWith(plain.err() + "plumbline: " + CERTIFIED), certified.err());
  }

  private void assertNotCertified(String input, String words, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("kept.wkt"), "as it was");
    for (Run run :
        List.of(run(input, words + " --certify"), run(input, words + " --certify -o " + file))) {
      assertEquals(Status.CHECK_FAILED, run.status(), run.err());
      assertEquals("", run.out());
      assertTrue(run.err().contains("not certified, so nothing was written: "), run.err());
      assertTrue(run.err().contains(cause), run.err());
      assertFalse(run.err().contains(CERTIFIED));
    }
    assertEquals("as it was", Files.readString(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "overlay intersection -",
        "overlay difference -",
        "overlay xor - --grid 0.1",
        "union",
        "union --grid 2",
        "repair",
        "repair --rule negative --grid 0.3",
        "dissolve"
      })
  void writesWhatItDoesWithoutTheOption(String words) {
    assertCertified(SQUARE + BOW_TIE, words);
  }

  @Test
  void rowsGroupsAndOperandsOfAnyNumber() {
    assertCertified(ROWS, "dissolve --by zone --output-format geojson");
    assertCertified(ROWS, "dissolve --by zone --output-format geojson --grid 0.5");
    assertCertified(ROWS, "repair --output-format geojson");
    assertCertified(ROWS, "overlay union -");
    assertCertified(BOW_TIE, "overlay intersection -");
    assertCertified(SQUARE + "LINESTRING (0 0, 2 2, 2 0, 0 2, 0 0)\n", "repair");
    assertCertified(SQUARE + SQUARE, "overlay difference -");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wkt", "wkb", "geojson", "csv", "shp", "zip", "gpkg", "fgb"})
  void eachFormatKeepsTheCertifiedCoordinates(String format) {
    Path file = folder.resolve("result." + format);
    assertTrue(plumbline(BOW_TIE, "repair", "--certify", "-o", file).err().contains(CERTIFIED));
    assertEquals(plumbline(BOW_TIE, "repair").output(), plumbline("", "union", file).output());
  }

  @Test
  void theNoteStatesTheReachOnAGrid() {
    assertTrue(run(SQUARE, "union --certify").err().endsWith(CERTIFIED + "\n"));
    assertTrue(
        run(SQUARE, "union --certify --grid 0.5")
            .err()
            .endsWith(", to within 0.25 on each axis\n"));
  }

  @Test
  void aPictureIsNotCalledCertified() {
    Run run = run(SQUARE, "union --certify --output-format svg");
    assertTrue(run.output().contains("<svg"));
    assertTrue(run.err().contains("a picture of them is rounded"));
    assertFalse(run.err().contains("certified"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"overlay intersection -", "union", "repair", "dissolve"})
  void linesAndPointsAreNeverCertified(String words) throws IOException {
    assertNotCertified(SQUARE + "LINESTRING (0 0, 9 9)\n", words, "row 2 has a");
    assertNotCertified("GEOMETRYCOLLECTION (POINT (1 1))\n" + SQUARE, words, "row 1 has a");
  }

  @Test
  void norIsWhatTheCheckerCannotBeAsked() throws IOException {
    assertNotCertified(SQUARE + SQUARE + BOW_TIE, "overlay intersection -", "two operands");
    assertNotCertified("", "repair", "there is no polygon");
    assertNotCertified("", "dissolve", "there is no polygon");
    run(SQUARE + BOW_TIE, "overlay union - --pieces --certify").assertRefused("--pieces");
  }

  /** No input is known that the checker refuses, so a command is made to meet a refusal. */
  @Test
  void aResultThatTheCheckerRefusesIsNotWritten() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), out, new ByteArrayOutputStream(), false);
    CertifiableCommand command =
        new CertifiableCommand(terminal) {
          @Override
          List<Path> files() {
            return List.of();
          }

          @Override
          void run() throws IOException {
            write(
                accepted(new Checked<>(Geometries.FACTORY.createPolygon(), false, 0)),
                List.of(),
                List.of(),
                "");
          }
        };
    assertEquals(Status.CHECK_FAILED, CommandLine.populateCommand(command, "--certify").call());
    terminal.flush();
    assertEquals(0, out.size());
  }
}
