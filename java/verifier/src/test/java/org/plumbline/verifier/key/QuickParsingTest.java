package org.plumbline.verifier.key;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;

class QuickParsingTest {
  private static final Pattern ON_A_MEMBER = Pattern.compile("(?ms)^  /\\*@.*?@\\*/");

  @BeforeAll
  static void install() {
    QuickParsing.install();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jml-specs/written/spec/Doubles.jml",
        "jml-specs/generated/spec/Orient2d.jml",
        "java/core/src/generated/java/org/plumbline/batch/Orient2dLoops.java"
      })
  void readsWhatAntlrAloneReads(String file) {
    List<String> blocks =
        ON_A_MEMBER
            .matcher(Host.read(Path.of("../..", file)))
            .results()
            .map(MatchResult::group)
            .toList();
    assertFalse(blocks.isEmpty());
    assertSameReading(String.join("\n", blocks));
  }

  @Test
  void tellsApartTheTokensThatDependOnTheirPlace() {
    assertSameReading(
        """
        /*@ requires (\\forall int i; 0 < i; A.f(i) / 2 > 0); // ensures false;
            ensures a / b == -1 // && false
              && (int) -c < d; @*/
        """);
  }

  @Test
  void neverRecoversFromASyntaxError() {
    assertThrows(Rejection.class, () -> JmlReading.of("/*@ requires a + ; @*/", true));
  }

  private static void assertSameReading(String jml) {
    assertEquals(JmlReading.of(jml, false), JmlReading.of(jml, true));
  }
}
