package org.plumbline.generator.bound;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Operation;

/** The two Gappa scripts of a formula: one for delta, one for the range without overflow. */
public final class GappaScripts {
  private GappaScripts() {}

  /** States the error bound of the unit problem. */
  public static String error(Formula formula, Bounds bounds) {
    String bound = bounds.unitError().gappa();
    String axes =
        formula.axes().stream().map(a -> a.index() + " for " + a.name()).collect(joining(", "));
    return """
        # The rounding error of %s when every difference is at most 1 in magnitude.
        # Each value is divided by its scale. The digits after _m list the bounds whose product is
        # that scale: %s, %d for the overall bound.

        """
            .formatted(formula.name(), axes, formula.axes().size())
        + errorScript(formula, "[-" + bound + ", " + bound + "]");
  }

  /** States that nothing overflows below the ceiling. */
  public static String range(Formula formula, Bounds bounds) {
    return """
        # No step of %s overflows when every difference is at most 2^%d in magnitude
        # (its square for a weight). A _total sums the magnitudes of a value and of all its steps.

        """
            .formatted(formula.name(), bounds.ceiling())
        + rangeScript(formula, bounds.ceiling(), "[0, 1b" + Double.MAX_EXPONENT + "]");
  }

  static String errorQuery(Formula formula) {
    return errorScript(formula, "?");
  }

  static String rangeQuery(Formula formula) {
    return rangeScript(formula, 0, "?");
  }

  private static String errorScript(Formula formula, String goal) {
    Names names = new Names(formula);
    Scaled root = Scaled.of(formula);
    StringBuilder leaves = new StringBuilder();
    StringBuilder computed = new StringBuilder();
    StringBuilder exact = new StringBuilder();
    List<String> hypotheses = new ArrayList<>();
    for (Scaled scaled : root.all()) {
      String self = scaled.name(names);
      if (scaled.node() instanceof Operation operation) {
        String left = scaled.operands().get(0).name(names);
        String right = scaled.operands().get(1).name(names);
        String symbol = operation.operator().symbol();
        computed.append("%s = homogen80x(%s %s %s);\n".formatted(self, left, symbol, right));
        exact.append("%s_exact = %s_exact %s %s_exact;\n".formatted(self, left, symbol, right));
      } else {
        leaves.append("%s = homogen80x_init(%s_exact);\n".formatted(self, self));
        hypotheses.add(self + " in [-1, 1]");
      }
    }
    String det = root.name(names);
    return String.join("\n", leaves, computed, exact)
        + claim(hypotheses, det + " - " + det + "_exact in " + goal);
  }

  private static String rangeScript(Formula formula, int ceiling, String goal) {
    Names names = new Names(formula);
    StringBuilder values = new StringBuilder("@rnd = float<ieee_64, ne>;\n\n");
    StringBuilder totals = new StringBuilder();
    List<String> hypotheses = new ArrayList<>();
    for (Node node : formula.nodes()) {
      String self = names.of(node);
      if (node instanceof Operation operation) {
        String left = names.of(operation.left());
        String right = names.of(operation.right());
        String symbol = operation.operator().symbol();
        values.append("%s_fl = rnd(%s_fl %s %s_fl);\n".formatted(self, left, symbol, right));
        totals.append(
            "%s_total = |%s_fl| + (%s_total + %s_total);\n".formatted(self, self, left, right));
      } else {
        String bound = "1b" + ceiling * node.degree();
        totals.append("%s_total = |%s_fl|;\n".formatted(self, self));
        hypotheses.add("%s_fl in [-%s, %s]".formatted(self, bound, bound));
      }
    }
    return values
        + "\n"
        + totals
        + claim(hypotheses, names.of(formula.polynomial()) + "_total in " + goal);
  }

  private static String claim(List<String> hypotheses, String conclusion) {
    return "\n{ " + String.join(" /\\\n  ", hypotheses) + "\n  -> " + conclusion + " }\n";
  }
}
