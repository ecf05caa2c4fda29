package org.plumbline.cli.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.cli.Main;
import org.plumbline.cli.Run;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Stage;
import org.plumbline.io.terminal.Terminal;

class EvalTest {
  @ParameterizedTest
  @CsvSource({
    "orient2d, 0 0 1 0 0 1, 1",
    "orient3d, 0 0 0 0 1 0 1 0 0 0 0 1, -1",
    "incircle, 0 0 1 0 0 1 1 1, 0",
    "insphere, 0 0 0 1 0 0 0 1 0 0 0 1 .5 .5 .5, 1",
    "collinear3d, 0 0 0 1 2 3 2 4 6, true",
    "orient2d --explain, 0 0 1 0 0 1, 1 stage=norm-filter naive=1",
    "orient2d --explain, -1e308 -1e308 1e308 1e308 1e-300 1e-300, 0 stage=exact naive=NaN",
    "inStrip, 0 0 4 3 5 10 5, 0",
    "crossingSide, 0 0 4 0 2 -1 2 1 0 2 1 0, 1",
    "pointWithin, 0 0 4 3 -1 5.5 5, true",
    "pointWithin, 0 0 4 3 5 10 5, false",
    "Distances.segmentsWithin, 0 0 2 2 0 2 2 0 0, true",
    "segmentsWithin, 0 0.1 1 0.1 0 0.4 1 0.4 0.3, false",
    "intersection, 0 0 1 1 1 0.1 -1 0.1, 0.1 0.1",
    "intersection, 0 0 1 0 0 1 1 1, none",
    "intersection, 0 0 2 2 3 3 1 1, overlap 1.0 1.0 2.0 2.0",
    "intersection --grid, 0 0 3 1 0 1 3 0, 2 0",
    "intersection --grid, 0 0 2 2 3 3 1 1, overlap 1 1 2 2",
    "intersection --grid, 0 0 1 0 0 1 1 1, none",
    "line-intersection, 0 0 1 0 5 1 5 2, 5.0 0.0",
    "segmentRelation, 0 0 2 0 1 0 1 1, touching",
    "circumcenter2d, 0 0 1 0 0 3, 0.5 1.5",
    "circumcenter2d, 0 0 1 1 2 2, none",
    "circumcenter2d --grid, 0 0 1 0 0 3, 0 2",
    "circumcenter3d, 0 0 0 1 0 0 0 3 0 0 0 5, 0.5 1.5 2.5",
    "circumcenter3d --grid, 0 0 0 1 0 0 0 3 0 0 0 5, 0 2 2",
    "circumcenter3d --grid, 0 0 0 1 0 0 0 1 0 1 1 0, none",
  })
  void answers(String operation, String row, String answer) {
    Object[] args = ("eval " + operation).split(" ");
    assertEquals(new Run(0, answer + "\n", ""), plumbline(row, args));
  }

  @Test
  void everyFormulaIsAnOperationAndAgreesWithNaiveDoublesOnEasyInput() {
    Random random = new Random(1);
    String help = plumbline("", "eval", "--help").output();
    for (Formula formula : Catalogue.formulas()) {
      String row =
          random
              .doubles(formula.parameters().size())
              .mapToObj(Double::toString)
              .collect(Collectors.joining(" "));
      String answer = plumbline(row, "eval", formula.name()).output().strip();
      assertEquals(
          answer + " stage=" + Stage.of(formula).get(0).label() + " naive=" + answer + "\n",
          plumbline(row, "eval", formula.name(), "--explain").output());
      assertTrue(help.contains(formula.name()), help);
    }
  }

  @Test
  void keepsTheAnswersBeforeABadLine() {
    assertEquals(
        new Run(
            2,
            "1\n",
            "plumbline: standard input, line 3: expected 6 numbers (px py qx qy rx ry) but found 5"
                + System.lineSeparator()),
        plumbline("0 0 1 0 0 1\n\n0 0 1 0 0\n0 0 1 0 0 1\n", "eval", "orient2d"));
  }

  @Test
  void pointsOutAnEmptyInput() {
    Run run = plumbline("# nothing\n", "eval", "orient2d");
    assertEquals("", run.output());
    assertTrue(run.err().contains("no cases"), run.err());
  }

  @Test
  void refusesWhatDoesNotApply() {
    plumbline("", "eval", "orient4d").assertRefused("choose from");
    plumbline("", "eval", "orient2d", "--grid").assertRefused("--grid does not apply");
    plumbline("", "eval", "intersection", "--explain").assertRefused("applies to predicates");
    plumbline("0 0 1 0.5 0 1", "eval", "circumcenter2d", "--grid").assertRefused("line 1: qy");
    plumbline("0 0 2147483648 0 0 1", "eval", "circumcenter2d", "--grid").assertRefused("qx");
  }

  @Test
  void answersEachLineBeforeAskingForTheNext() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> outputWhenAsked = new ArrayList<>();
    InputStream typist =
        new InputStream() {
          private final byte[] text = "0 0 1 0 0 1\n0 0 0 1 1 0\n".getBytes(UTF_8);
          private int position;

          @Override
          public int read() {
            if (position % 12 == 0) {
              outputWhenAsked.add(out.toString(UTF_8));
            }
            return position < text.length ? text[position++] : -1;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            int next = read();
            buffer[offset] = (byte) next;
            return next < 0 ? -1 : 1;
          }
        };
    assertEquals(0, Main.run(new Terminal(typist, out, out, false), "eval", "orient2d"));
    assertEquals(List.of("", "1\n", "1\n-1\n"), outputWhenAsked);
  }

  @Test
  void takesTheNamesOfTheJavaMethods() {
    String crossing = "0 0 3 1 1 0 1 1\n";
    assertEquals(
        "1.0 0.3333333333333333\n", plumbline(crossing, "eval", "segmentIntersection").output());
    assertEquals(
        "1 0\n", plumbline(crossing, "eval", "GridConstructions.segmentIntersection").output());
    assertEquals("none\n", plumbline(crossing, "eval", "Constructions.segmentOverlap").output());
    assertEquals("0.5 0.5\n", plumbline("0 0 3 3 1 0", "eval", "projection2d").output());
    assertEquals("1.0 1.0 1.0\n", plumbline("0 0 0 2 2 2 3 0 0", "eval", "projection3d").output());
    assertEquals(
        "1.0 1.0 1.0\n",
        plumbline("0 0 0 2 2 2 3 0 0 0 3 0 0 0 3", "eval", "linePlaneIntersection").output());
    assertEquals(
        "1.0 0.0 2.0 0.0\n", plumbline("0 0 2 0 1 0 3 0", "eval", "segmentOverlap").output());
    assertEquals(
        "1\n", plumbline("0 0 1 0 0 1", "eval", "org.plumbline.Predicates.orient2d").output());
  }
}
