package org.plumbline.generator.formula;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.generator.Catalogue;

class FormulaParserTest {
  private static final String HEAD = "predicate f\npoints p, q\naxes x, y\nvector a = q - p\n";

  private static String refusal(String text) {
    return assertThrows(FormulaException.class, () -> FormulaParser.parse(text)).getMessage();
  }

  private static void assertRefused(String text, int line, int column, String cause) {
    String message = refusal(text);
    assertTrue(message.startsWith("line " + line + ", column " + column + ": "), message);
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sign a*a                   | 5 |  7 | write dot(a, b) or cross(a, b)
          sign a^2                   | 5 |  7 | dot(a, a)
          sign a                     | 5 |  6 | this is a vector
          sign a + ax                | 5 |  8 | one side is a vector
          sign sqrt(ax)              | 5 |  6 | lengths compare by their squares
          sign det(a)                | 5 |  6 | det takes 2 vectors
          sign 1 + 2                 | 5 |  1 | uses no argument
          vector b = ax              | 5 | 12 | name it with 'let'
          round ax / ay              | 5 |  1 | 'construction NAME'
          scalars r                  | 5 |  1 | directly after the axes
          sign ax*az                 | 5 |  9 | 'az' is not defined
          sign ax ay                 | 5 |  9 | expected the end of the line, found 'ay'
          sign 2ax*ay                | 5 |  7 | a product needs '*'
          sign ax/ay                 | 5 |  8 | no division here
          sign ax − ay               | 5 |  9 | unexpected character U+2212
          sign (ax + ay              | 5 | 14 | expected ')'
          sign ax + ay)              | 5 | 13 | found ')'
          sign ax *                  | 5 | 10 | expected a name or '('
          sign 0.5*ax*ay             | 5 |  6 | multiply the formula through
          sign 99999999999*ax*ay     | 5 |  6 | a whole number from 0 to 4294967295
          sign ax^0*ay               | 5 |  9 | a whole number from 1 to 12
          sign ax^12*ay              | 5 | 11 | the degree exceeds the limit of 12
          sign ax - ax + ay          | 5 |  9 | zero for every input
          sign px - px + ay          | 5 |  9 | zero for every input
          sign ax*ay - ay*ax         | 5 | 12 | zero for every input
          sign ax*ay;sign ax         | 6 |  1 | nothing may follow
          sign ax*ay;  + ax*ax       | 6 |  3 | end the line before with the operator
          let b = ax;  - ay;sign b   | 6 |  3 | end the line before with the operator
          let ax = ay                | 5 |  5 | 'ax' is already defined
          let b = b                  | 5 |  9 | 'b' is not defined
          let int = ax               | 5 |  5 | reserved word of Java
          let spec = ax              | 5 |  5 | 'spec' is reserved
          let B = ax                 | 5 |  5 | starts with a small letter
          let a_b = ax               | 5 |  6 | unexpected '_'
          vector b = q - r           | 5 | 16 | as in 'scalars r'
          let b = ax                 | 5 | 11 | expected 'vector', 'let', 'sign' or 'zero'
          """)
  void refusesStatements(String statements, int line, int column, String cause) {
    assertRefused(HEAD + statements.replace(';', '\n'), line, column, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                              | 1 |  1 | expected 'predicate'
          predicate class                                 | 1 | 11 | reserved word of Java
          predicate a23456789012345678901234567890123     | 1 | 11 | at most 32 characters
          predicate f;axes x                              | 2 |  1 | expected 'points'
          predicate f;points p, p;axes x                  | 2 | 11 | 'px' is already defined
          predicate f;points i;axes f                     | 2 |  8 | 'if' is a reserved word
          predicate f;points p;axes xy                    | 3 |  6 | one letter
          predicate f;points p;axes x;weight x            | 4 |  8 | already an axis
          predicate f;points p;axes a b c d e f g         | 3 | 18 | more than 6 axes
          predicate f;points p q r s t u;axes a b c d e f | 2 | 18 | limit of 32 coordinates
          """)
  void refusesDeclarations(String text, int line, int column, String cause) {
    assertRefused(text.replace(';', '\n'), line, column, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          round ax / 2*ay              | 13 | as in n / (2*d)
          round ax / a                 | 10 | must be a number
          round u = ax / 2, v = ay / 3 | 23 | share one denominator
          round ax / 2, ay / 2         | 15 | a name of its own
          round (ax / 2) / ay          | 11 | divide last
          sign ax                      |  1 | 'predicate NAME'
          """)
  void refusesConstructions(String statement, int column, String cause) {
    assertRefused(HEAD.replace("predicate", "construction") + statement, 5, column, cause);
  }

  /** With p = (1, 2, 3), q = (4, 7, 11), r = (0, 1, 5) and t = 6. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dot(p, q)                   | 51
          det(p, q, r)                | -4
          dot(cross(p, q), r)         | -4
          dot(2*p - q*t, -(r + p))    | 616
          px*py + px - t              | -3
          1000*px*-70 + 4294967295    | 4294897295
          64*64*px*py - 2^10          | 7168
          5 - t^3                     | -211
          """)
  void evaluatesVectorsScalarsAndConstants(String polynomial, double value) {
    Formula formula =
        FormulaParser.parse(
            "predicate f\npoints p, q, r\naxes x, y, z\nscalars t\nsign " + polynomial);
    double[] given = {1, 2, 3, 4, 7, 11, 0, 1, 5, 6};
    double[] passed =
        formula.coordinates().stream()
            .mapToDouble(
                c ->
                    formula.constants().containsKey(c)
                        ? formula.constants().get(c)
                        : given[formula.arguments().indexOf(c)])
            .toArray();
    assertEquals(value, formula.naive(passed));
  }

  @Test
  void aNumberMayBeNamedLikeAVectorOrAFunction() {
    Formula formula =
        FormulaParser.parse(
            HEAD + "let a = ax\nlet q = ay\nlet dot = a*q\nvector b = q - a\nsign dot + dot(a, b)");
    assertEquals(28, formula.naive(new double[] {1, 2, 4, 7}));
  }

  @Test
  void refusesWhatIsTooLarge() {
    assertRefused("#\n" + "#".repeat(20_000), 2, 19_999, "limit of 20000 characters");
    assertRefused(HEAD + "sign " + "(".repeat(9000), 5, 56, "nested more than 50 deep");
    assertRefused(HEAD + "sign " + "-".repeat(9000), 5, 56, "nested more than 50 deep");
    assertRefused(HEAD + "sign ay" + "+ax".repeat(33), 5, 104, "32 operations in a row");
    String rows =
        Stream.of("ax", "ay", "px", "py", "qx", "qy")
            .map(first -> "(" + first + "+ax".repeat(26) + ")")
            .collect(joining(" +\n"));
    assertRefused(HEAD + "sign " + rows, 9, 84, "160 different operations");
    String doubling =
        IntStream.range(0, 99)
            .mapToObj(i -> "let b%d = b%d + b%2$d\n".formatted(i + 1, i))
            .collect(joining());
    assertTrue(refusal(HEAD + "let b0 = ax\n" + doubling).contains("nodes"));
  }

  @Test
  void refusesWhatMultipliesOutToTooMuch() {
    String head = "predicate f\npoints p, q, r, s\naxes x, y, z\n";
    String sum = "(px-qx + py-qy + pz-qz + rx-sx + ry-sy + rz-sz)";
    assertRefused(head + "sign " + sum + "^12", 4, 53, "multiplied out");
  }

  @Test
  void refusesDescriptionThatWasNotDecoded() {
    String undecoded = Character.toString(0xFFFD);
    assertRefused("# caf" + undecoded + "\n" + HEAD, 1, 6, "save the file as UTF-8");
    assertEquals("f", FormulaParser.parse(HEAD + "sign ax*ay # caf" + undecoded).name());
  }

  @ParameterizedTest
  @CsvSource({
    "ax + ay*2, 13", "ax*-2 - ay, -11", "-ax^2 + ay^2, 16", "--ax - (ax - ay), 5",
    "-(ax + ay)*ax, -24", "-px + qy + py + qx, 12", "3*2*ax*ay, 90", "ax*-2*-ay, 30"
  })
  void followsTheUsualPrecedence(String polynomial, double value) {
    Formula formula = FormulaParser.parse(HEAD + "sign " + polynomial);
    assertEquals(value, formula.naive(new double[] {1, 2, 4, 7}));
  }

  @Test
  void statementsRunOnAfterOperatorsAndInParentheses() {
    String text = "\t# One.\n\n#Two.\n" + HEAD + "zero ax * # three\n\n(ay\n+ ax)\n# four";
    Formula formula = FormulaParser.parse(text.replace("\n", "\r\n"));
    assertEquals(List.of("One.", "Two."), formula.description());
    assertEquals(List.of("px", "py", "qx", "qy"), formula.parameters());
    assertEquals(24, formula.naive(new double[] {1, 2, 4, 7}));
    assertTrue(formula.isZeroTest());
  }

  @Test
  void nameOfBuiltInPredicateMeansNothing() {
    assertTrue(Catalogue.isMain(Catalogue.formulas().get(0)));
    String text = HEAD.replace("predicate f", "predicate orient2d") + "sign ax*ay";
    assertFalse(Catalogue.isMain(FormulaParser.parse(text)));
  }

  @Test
  void generatedNamesAvoidThoseOfTheFormula() {
    Formula formula =
        FormulaParser.parse(HEAD + "let det = ax*ay\nlet axInt = det*ax\nsign 2*axInt");
    Names names = new Names(formula);
    assertEquals("detv2", names.of(formula.polynomial()));
    assertEquals("axIntv2", names.of(formula.leaves().get(0), "Int"));
    assertEquals("detv3", names.role("det"));
    assertEquals("detv3", names.role("det"));
    assertEquals("unit", names.role("unit"));
  }
}
