package org.plumbline.verifier.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.FormulaParser;
import org.plumbline.verifier.Rejection;

class ReleaseTest {
  private static final String FORMULA = "predicate f\npoints p, q\naxes x, y\nsign px*qy - py*qx\n";
  private static final String REPORT =
      "{version: 1, more: 2, items: [{status: 'coq'}, {status: 'coq', note: 'a'}]}";

  private enum Status {
    COQ
  }

  record Item(Status status, String note) {}

  record Report(int version, List<Item> items) {
    static final int VERSION = 1;
  }

  @Test
  void aReportMayOnlyGainFields() throws ReflectiveOperationException {
    assertEquals(4, OldAuditFields.compare(Report.class, REPORT));
    for (String changed :
        List.of(
            REPORT.replace("version: 1", "version: 2"),
            REPORT.replace("note", "remark"),
            REPORT.replace("'a'", "3"),
            REPORT.replace("coq", "proved"))) {
      assertThrows(Rejection.class, () -> OldAuditFields.compare(Report.class, changed), changed);
    }
  }

  @Test
  void aFormulaKeepsItsSignatureAndItsPolynomial() throws ReflectiveOperationException {
    Formula old = FormulaParser.parse(FORMULA);
    OldFormulas.compare(old, FormulaParser.parse(FORMULA.replace("px*qy", "qy*px")));
    for (String changed :
        List.of(
            FORMULA.replace("p, q", "q, p"),
            FORMULA.replace("sign", "zero"),
            FORMULA.replace("-", "+"))) {
      Formula now = FormulaParser.parse(changed);
      assertThrows(Rejection.class, () -> OldFormulas.compare(old, now), changed);
    }
  }

  @Test
  void aConstructionKeepsItsResults() throws ReflectiveOperationException {
    String text =
        "construction mirror\npoints p, q\naxes x, y\nvector u = q - p\nround p + 2*u / dot(u, u)\n";
    Object old = FormulaParser.read(text);
    OldFormulas.compare(old, FormulaParser.read(text.replace("2*u", "(u + u)")));
    for (String changed : List.of(text.replace("2*u", "3*u"), text.replace("round p", "round q"))) {
      assertThrows(
          Rejection.class, () -> OldFormulas.compare(old, FormulaParser.read(changed)), changed);
    }
  }
}
