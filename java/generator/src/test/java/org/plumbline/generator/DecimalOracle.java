package org.plumbline.generator;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Formula.Statement;

/** Evaluates a formula exactly from its tokens, without the parser's tree. */
final class DecimalOracle {
  private final Map<String, BigDecimal> values = new HashMap<>();
  private final Deque<String> tokens = new ArrayDeque<>();

  private DecimalOracle() {}

  static int sign(Formula formula, double[] arguments) {
    DecimalOracle oracle = new DecimalOracle();
    for (int i = 0; i < arguments.length; i++) {
      oracle.values.put(formula.parameters().get(i), new BigDecimal(arguments[i]));
    }
    for (Statement statement : formula.statements()) {
      oracle.tokens.addAll(statement.tokens());
      oracle.values.put(statement.name(), oracle.sum());
    }
    return oracle.values.get(formula.name()).signum();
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
    return take("*") ? factor.multiply(product()) : factor;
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
