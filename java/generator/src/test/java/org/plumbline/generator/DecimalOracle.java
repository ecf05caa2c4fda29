package org.plumbline.generator;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Formula.Statement;
import org.plumbline.generator.formula.Node;

/** Evaluates a formula exactly from its tokens, without the parser's tree. */
final class DecimalOracle {
  private final Map<String, BigDecimal> values = new HashMap<>();
  private final Deque<String> tokens = new ArrayDeque<>();

  private DecimalOracle() {}

  static int sign(Formula formula, double[] values) {
    return of(formula.arguments(), formula.statements(), values)
        .values
        .get(formula.name())
        .signum();
  }

  /** The rounded result, or NaN. A quotient that is no tie differs from one within 3000 digits. */
  static double rounded(Construction construction, Construction.Result result, double[] values) {
    DecimalOracle oracle = of(construction.arguments(), construction.statements(), values);
    if (oracle.values.get("denominator").signum() == 0) {
      return Double.NaN;
    }
    oracle.tokens.addAll(result.statement().tokens());
    return Double.parseDouble(oracle.sum().toString());
  }

  private static DecimalOracle of(
      List<Node.Coordinate> arguments, List<Statement> statements, double[] values) {
    DecimalOracle oracle = new DecimalOracle();
    for (int i = 0; i < values.length; i++) {
      oracle.values.put(arguments.get(i).name(), new BigDecimal(values[i]));
    }
    for (Statement statement : statements) {
      oracle.tokens.addAll(statement.tokens());
      oracle.values.put(statement.name(), oracle.sum());
    }
    return oracle;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }

  private BigDecimal sum() {
    BigDecimal sum = product();
    while (take("+") || "-".equals(tokens.peek())) {
      sum = sum.add(product());
    }
    return sum;
  }

  private BigDecimal product() {
    BigDecimal factor = factor();
    while (take("*")) {
      factor = factor.multiply(factor());
    }
    return take("/") ? factor.divide(factor(), new MathContext(3000)) : factor;
  }

  private BigDecimal factor() {
    if (take("-")) {
      return factor().negate();
    }
    BigDecimal base;
    if (take("(")) {
      base = sum();
      tokens.pop();
    } else {
      base = values.computeIfAbsent(tokens.pop(), BigDecimal::new);
    }
    return take("^") ? base.pow(Integer.parseInt(tokens.pop())) : base;
  }
}
