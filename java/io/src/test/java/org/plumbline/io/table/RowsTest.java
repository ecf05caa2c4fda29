package org.plumbline.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Lines;

class RowsTest {
  private static final double[][] TABLE = {{1.5, -2}, {3, 40.25}};
  private static final List<String> TRIANGLE = List.of("px", "py", "qx", "qy", "rx", "ry");

  private final List<String> notes = new ArrayList<>();

  private double[][] read(InputStream bytes, Columns columns, List<String> expected) {
    List<double[]> table = new ArrayList<>();
    try (Rows rows =
        new Rows(
            new Lines("in", bytes, () -> {}, Lines.MAX_LENGTH), columns, expected, notes::add)) {
      for (double[] row = rows.next(); row != null; row = rows.next()) {
        table.add(row);
      }
    }
    return table.toArray(double[][]::new);
  }

  private double[][] read(byte[] bytes) {
    return read(new ByteArrayInputStream(bytes), Columns.of(), List.of());
  }

  private double[][] read(String text, String... columns) {
    return read(new ByteArrayInputStream(text.getBytes(UTF_8)), Columns.of(columns), List.of());
  }

  private double[][] readTriangles(String text) {
    return read(new ByteArrayInputStream(text.getBytes(UTF_8)), Columns.of(), TRIANGLE);
  }

  private void assertRefused(String text, int line, String cause, String... columns) {
    String message = assertThrows(Failure.class, () -> read(text, columns)).getMessage();
    assertTrue(message.startsWith("in, line " + line + ": ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 -2\n3 40.25",
        "  1.5    -2  \n  3  40.25  \n",
        "1.5\t-2\n3\t\t40.25\t\n",
        "1.5,-2\n3,40.25\n",
        "1.5, -2\n3 , 40.25\n",
        "1.5,\t-2\n3,\t40.25\n",
        "1.5,-2,\n3,40.25,\n",
        ",1.5,-2\n,3,40.25\n",
        "1.5;-2\n3;40.25\n",
        "1,5;-2\n3;40,25\n",
        "1,5\t-2\n3\t40,25\n",
        "\"1,5\",\"-2\"\n\"3\",\"40,25\"\n",
        "\"1.5\" \"-2\"\n'3' '40.25'\n",
        "1.5 -2\r\n3 40.25\r\n\032",
        "1.5 -2\r3 40.25\r",
        "1.5 -2\n3,40.25\n",
        "# points\n\n1.5 -2 # first\n \t\n,,\n;\n\"# quoted, by a spreadsheet\",\n3 40.25#last\n",
        "x,y\n1.5,-2\n3,40.25\n",
        "\"X\";\"Y\"\n1,5;-2\n3;40,25\n",
        "y x\n-2 1.5\n40.25 3\n",
        "+15e-1 \u22122.\n.3D+01 0x1.42p5\n",
        "1.5\u00a0-2\n3\u00a040.25\u00a0\n",
      })
  void readsWithoutComment(String text) {
    assertArrayEquals(TABLE, read(text));
    assertEquals(List.of(), notes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutByteOrderMark(String name) {
    for (String mark : List.of("", "\ufeff")) {
      assertArrayEquals(
          TABLE, read((mark + "1.5 -2\r\n3 40.25\r\n").getBytes(Charset.forName(name))));
    }
    assertEquals(0, read("\ufeff".getBytes(Charset.forName(name))).length);
  }

  @Test
  void readsLegacyCodePageInTheHeader() {
    assertArrayEquals(TABLE, read("L\u00e4nge;H\u00f6he\n1,5;-2\n3;40,25\n".getBytes(ISO_8859_1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Survey",
        "Survey 2024",
        "Survey 2024,,",
        "2D points",
        "Table 1: wells, north field",
        "Exported on 2024-01-02 at noon",
        "Exported 2024-01-02 12:30",
        "sep=,",
        "width,height",
        "----,----"
      })
  void reportsEachLineThatItSkips(String title) {
    assertArrayEquals(TABLE, read(title + "\n1.5,-2\n3,40.25\n"));
    assertEquals(1, notes.size());
    assertTrue(notes.get(0).startsWith("in, line 1: skipped '" + title + "'"), notes.get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 2.O", "l.5 2", "O.5 l.5", "abc 2", "1.5 abc", "NaN NaN", "inf 1", "NA NA", "N/A N/A",
        "#N/A #N/A", "#DIV/0! 2", "? ?", "(1 2)", "1.5.2 3", "1f 2d", "1e 2", "null null", "--1 2"
      })
  void damagedFirstRowIsNoHeader(String row) {
    for (char separator : " ,;\t".toCharArray()) {
      assertRefused((row + "\n3 4\n5 6\n").replace(' ', separator), 1, "");
      assertRefused(("x y\n" + row + "\n3 4\n").replace(' ', separator), 2, "");
      assertRefused(("3 4\n" + row + "\n5 6\n").replace(' ', separator), 2, "");
    }
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("1 2\n\n# c\n3 4 5\n", 4, "3 columns but the first row, on line 1, has 2"),
        arguments("1 2\r\n3\r\n", 2, "1 column but"),
        arguments("1,2,3\n4,,6\n", 2, "missing"),
        arguments("x,y,z\n1,2,\n", 2, "the header on line 1 names 3"),
        arguments("x,y\n1,5,2\n", 2, "the header on line 1 names 2"),
        arguments("\"x\" \"y\"\n\"1\" 0.5 0.3\n", 2, "the header on line 1 names 2"),
        arguments("id,a,b\n1,2,3\n", 1, "--columns"),
        arguments(",a,b\n0,2,3\n", 1, "--columns"),
        arguments("1 2\nTotal 3\n", 2, "'Total' is not a number"),
        arguments("1 2\nx y\n", 2, "'x' is not a number"),
        arguments("1,2\n####,3\n", 2, "not a number"),
        arguments("1 NaN\n", 1, "not a finite number"),
        arguments("1 1e309\n", 1, "too large"),
        arguments("1 1e-400\n", 1, "too small"),
        arguments("1,5 2,5\n", 1, "ambiguous"),
        arguments("1,5;2\n3,5\n", 2, "ambiguous"),
        arguments("1,234\t5\n6\t7,000\n", 1, "'1,234' is ambiguous"),
        arguments("5;6\n1.234;5\n", 2, "'1.234' is ambiguous"),
        arguments("1.234;5\n6;7,5\n", 2, "one decimal mark"),
        arguments("1\u00a0234 5\n", 1, "not a number"),
        arguments("1,\"2\n", 1, "quotes"),
        arguments("Survey 2024\n1 2\n", 1, "title or a damaged row"),
        arguments("hello world\n", 1, "not a row of numbers"),
        arguments("words\n".repeat(30) + "1 2\n", 1, "within 20 lines"),
        arguments("PK\3\4\24\0\0\0", 1, "binary"),
        arguments("1 2\n3 \033[2J\n", 2, "'?[2J'"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void namesLineAndCause(String text, int line, String cause) {
    assertRefused(text, line, cause);
  }

  @Test
  void titleMayHaveTheShapeOfTheData() {
    assertArrayEquals(TABLE, read("Point cloud\n1.5 -2\n3 40.25\n"));
    assertArrayEquals(TABLE, read("Survey 2024\nx y\n###,,\n1.5 -2\n3 40.25\n"));
    assertEquals(2, notes.size());
  }

  @Test
  void oneClearNumberSettlesTheDecimalMark() {
    assertArrayEquals(new double[][] {{1.234, 5}, {0.5, 7}}, read("1,234\t5\n0,5\t7\n"));
    assertArrayEquals(new double[][] {{1.234, 5}}, read("1,234;5\n"));
    assertArrayEquals(new double[][] {{1234.5, 1234567}}, read("1.234,5;1 234 567\n"));
    assertArrayEquals(new double[][] {{1234.5, 2}}, read("\"1,234.5\",2\n"));
  }

  @Test
  void streamedRowCannotWaitForLaterEvidence() {
    assertThrows(Failure.class, () -> readTriangles("1,234\t0\t0\t0\t0\t0\n0,5\t0\t0\t0\t0\t0\n"));
  }

  @Test
  void knownWidthAllowsGroupedPoints() {
    double[] row = {0, 1, 2, 3, 4, 5};
    assertArrayEquals(new double[][] {row, row}, readTriangles("0 1, 2 3, 4 5\n0,1 2,3 4,5\n"));
    assertThrows(Failure.class, () -> readTriangles("0,1 2 3 4 5\n"));
  }

  @Test
  void choosesColumnsByNumberOrName() {
    String text = "Wells\nname,north,east,note\n\"A, #1\",-2,1.5,\nWell #3,40.25,3,dry; deep\n";
    assertArrayEquals(TABLE, read(text, "3", "2"));
    assertArrayEquals(TABLE, read(text, "East", "north"));
    assertArrayEquals(TABLE, read("a b 1.5 -2\nc d 3 40.25\n", "3", "4"));
    assertRefused("a 1 2\nb c 3 4\n", 2, "4 columns", "2", "3");
    assertRefused("a b 1 x\nc d 3 4\n", 1, "damaged", "3", "4");
    assertRefused("1 2\n", 1, "no column 3", "1", "3");
    for (String wrong : List.of("east,up", "0,1", "2,north")) {
      assertThrows(Failure.class, () -> read(text, wrong.split(",")), wrong);
    }
  }

  @Test
  void textInOtherColumnsDoesNotDisturb() {
    assertArrayEquals(TABLE, read("name,x,y\na;\tb,1.5,-2\nc,3,40.25\n", "x", "y"));
    assertRefused("name,x,y\na b,,-2\n", 2, "missing", "x", "y");
    assertRefused("1,2,checked\n", 1, "--columns");
  }

  @Test
  void aQuoteInsideAnUnquotedFieldIsText() {
    assertArrayEquals(TABLE, read("12\" PVC,1.5,-2\n3' 6\" x 2\",3,40.25\n", "2", "3"));
    assertArrayEquals(TABLE, read("1.5;-2;2\"\n3;40.25;\"a; \"\"b\"\"\"\n", "1", "2"));
    assertArrayEquals(TABLE, read("1.5 6\" -2 # six inches\n3 8\" 40.25\n", "1", "3"));
  }

  /** A comment at its end keeps a line from the quick way, and changes nothing else. */
  @Test
  void theQuickWayAgreesWithTheCarefulOne() {
    Random random = new Random(3);
    List<String> parts =
        List.of(
            "1", "1", "20", "0", "0", ".", ".5", "-", "+", "e", "e-999", "e999", "D", "f", "0x",
            "p", "Total", "'", " ", ",", ";", "\t");
    int accepted = 0;
    for (int i = 0; i < 40_000; i++) {
      String separator = "" + " ,;\t".charAt(i % 4);
      String[] columns = i % 8 < 4 ? new String[0] : new String[] {"3", "2"};
      StringJoiner row = new StringJoiner(separator);
      for (int field = 0; field < 3; field++) {
        row.add(
            random
                .ints(1 + random.nextInt(2), 0, random.nextBoolean() ? 7 : parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining()));
      }
      String first = String.join(separator, "1", i % 3 == 0 ? "2" : "0.25", "3") + "\n";
      String quick = outcome(first + row, columns);
      assertEquals(outcome(first + row + "# slow", columns), quick, first + row);
      accepted += quick.startsWith("[") ? 1 : 0;
    }
    assertTrue(accepted > 5000, accepted + " accepted");
  }

  private String outcome(String text, String[] columns) {
    notes.clear();
    try {
      return Arrays.deepToString(read(text, columns)) + notes;
    } catch (Failure e) {
      return e.getMessage();
    }
  }

  @Test
  void pointsOutARowOfTotals() {
    assertArrayEquals(TABLE, read("a,1.5,-2\nTotal,3,40.25\n", "2", "3"));
    assertEquals(List.of("in, line 2: read the row 'Total' as data"), notes);
  }

  @Test
  void limitsTheLineLengthWithoutReadingOn() {
    assertEquals(1, read("1" + " ".repeat(Lines.MAX_LENGTH - 2) + "2\n").length);
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }
        };
    Failure failure = assertThrows(Failure.class, () -> read(endless, Columns.of(), List.of()));
    assertTrue(failure.getMessage().contains("limit of 65536"), failure.getMessage());
  }

  @Test
  void everyDoubleReadsBackExactly() {
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      double x = Math.scalb(random.nextDouble() - 0.5, random.nextInt(-1080, 1025));
      String text = x + ";" + Double.toHexString(x) + ";0.5";
      assertArrayEquals(new double[] {x, x, 0.5}, read(text)[0], text);
    }
  }

  @Test
  void damageNeverLosesARowInSilence() {
    Random random = new Random(2);
    String damage = "0.,; \t\"'-eOx?\u00a0";
    for (int i = 0; i < 20_000; i++) {
      char separator = " ,;\t".charAt(i % 4);
      char[] text = "1.5 -2\n3 40.25\n5 6\n".replace(' ', separator).toCharArray();
      for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
        text[random.nextInt(6)] = damage.charAt(random.nextInt(damage.length()));
      }
      String first = new String(text, 0, 6);
      notes.clear();
      try {
        int rows = read(new String(text)).length;
        boolean plainHeader = first.contains("x") && !first.matches(".*\\d\\.\\d.*");
        assertTrue(
            rows + notes.size() == 3 || Fields.isBlank(first) || plainHeader,
            Arrays.toString(text));
      } catch (Failure e) {
        assertTrue(e.getMessage().matches("in, line [12]: .*"), e.getMessage());
      }
    }
  }
}
