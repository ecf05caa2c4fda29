package org.plumbline.generator.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.FormulaParser;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node.Leaf;

class ScaledTest {
  private static Formula formula(String polynomial) {
    return FormulaParser.parse("predicate f\npoints p\naxes x, y\nweight w\nsign " + polynomial);
  }

  @ParameterizedTest
  @CsvSource({
    "px*py*pw, det_m0122",
    "px^2 + py^2 - pw, det_m33",
    "px*(py^2 + pw), det_m033",
    "px*py*pw + px^2*pw, det_m0223"
  })
  void sumsKeepOnlyTheAxesOfBothSides(String polynomial, String name) {
    Formula formula = formula(polynomial);
    assertEquals(name, Scaled.of(formula).name(new Names(formula)));
  }

  @Test
  void oneLeafOccursAtSeveralScales() {
    Formula formula = formula("px*(px*py + pw)");
    Names names = new Names(formula);
    assertEquals(
        List.of("px_m0", "px_m3", "py_m3", "pw_m33"),
        Scaled.of(formula).all().stream()
            .filter(scaled -> scaled.node() instanceof Leaf)
            .map(scaled -> scaled.name(names))
            .toList());
  }
}
