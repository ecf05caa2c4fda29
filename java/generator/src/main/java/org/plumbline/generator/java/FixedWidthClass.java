package org.plumbline.generator.java;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;

/**
 * Writes the exact stage that does not allocate, as coq/Stages/FixedWidth.v proves it.
 *
 * <p>An integer is a row of local variables, its limbs in base 2^56. A whole sum of products is
 * accumulated column by column, so that carries are propagated once for it.
 */
final class FixedWidthClass {
  private static final int LIMB_BITS = 56;
  private static final int LEAF_BITS = 110;

  /** More products in a column could overflow its remainder. */
  private static final int COLUMN_LIMIT = 13;

  /** More products make a method of over 8000 bytes, which HotSpot would never compile. */
  private static final int PRODUCT_LIMIT = 340;

  private record Product(boolean negative, List<String> left, List<String> right) {}

  private record Term(boolean negative, String left, String right) {}

  private final Formula formula;
  private final Syntax syntax;
  private final Names names;
  private final Map<Node, List<String>> limbs = new HashMap<>();
  private final StringBuilder columns = new StringBuilder();
  private final List<String> result;
  private int limbProducts;
  private boolean overflows;

  private FixedWidthClass(Formula formula) {
    this.formula = formula;
    this.syntax = new Syntax(formula);
    this.names = syntax.names();
    for (Leaf leaf : formula.leaves()) {
      limbs.put(leaf, List.of(names.of(leaf, "0"), names.of(leaf, "1")));
    }
    result = limbsOf(formula.polynomial());
  }

  /** Whether the formula can have this stage. */
  static boolean suits(Formula formula) {
    if (formula.isWeighted() || formula.polynomial() instanceof Leaf) {
      return false;
    }
    FixedWidthClass writer = new FixedWidthClass(formula);
    return !writer.overflows && writer.limbProducts <= PRODUCT_LIMIT;
  }

  static JavaClass of(Formula formula) {
    FixedWidthClass writer = new FixedWidthClass(formula);
    return new JavaClass(
        Stage.FIXED_WIDTH.packageName(),
        Stage.FIXED_WIDTH.className(formula),
        "The stage of " + formula.name() + " that is exact without allocating.",
        "",
        writer.sign() + "\n" + writer.polynomial());
  }

  private String sign() {
    String unit = names.role("unit");
    String top = names.role("top");
    List<String> arguments = new ArrayList<>();
    for (Leaf leaf : formula.leaves()) {
      for (String limb : List.of("low", "high")) {
        arguments.add(Syntax.leaf(leaf, c -> "Limbs.%s(%s, %s)".formatted(limb, c.name(), unit)));
      }
    }
    return syntax.signMethod(
        "For finite arguments, the exact sign; uncertain if their exponents are too far apart.",
        syntax.unit()
            + syntax.extremum(top, "max", c -> "Dyadic.exponent(" + c.name() + ")")
            + "if (%s - %s > Limbs.BITS) {\nreturn Sign.UNCERTAIN;\n}\n".formatted(top, unit)
            + "return signOfLimbs(%s);\n".formatted(String.join(", ", arguments)));
  }

  private String polynomial() {
    List<String> parameters = new ArrayList<>();
    formula.leaves().forEach(leaf -> parameters.addAll(limbs.get(leaf)));
    String top = result.get(result.size() - 1);
    return """
        /**
         * The sign of the polynomial, given two limbs of each difference. In each column, high sums
         * the products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
         */
        private static int signOfLimbs(%s) {
        long %s;
        long %s;
        long %s;
        %sreturn Long.signum(%s + %s + Long.signum(%s));
        }
        """
        .formatted(
            Syntax.join(parameters, ", ", name -> "long " + name),
            names.role("high"),
            names.role("rest"),
            names.role("carry"),
            columns,
            top,
            top,
            String.join(" + ", result.subList(0, result.size() - 1)));
  }

  private List<String> limbsOf(Node node) {
    if (!limbs.containsKey(node)) {
      limbs.put(node, accumulate(node, products(node, false)));
    }
    return limbs.get(node);
  }

  private List<Product> products(Node node, boolean negative) {
    if (!(node instanceof Operation operation)) {
      return List.of(new Product(negative, limbsOf(node), List.of("1L")));
    }
    if (operation.isProduct()) {
      return List.of(new Product(negative, limbsOf(operation.left()), limbsOf(operation.right())));
    }
    List<Product> products = new ArrayList<>(products(operation.left(), negative));
    products.addAll(
        products(operation.right(), negative ^ (operation.operator() == Operator.SUBTRACT)));
    return products;
  }

  private List<String> accumulate(Node node, List<Product> products) {
    List<List<Term>> table = new ArrayList<>();
    for (Product product : products) {
      for (int i = 0; i < product.left().size(); i++) {
        for (int j = 0; j < product.right().size(); j++) {
          if (table.size() == i + j) {
            table.add(new ArrayList<>());
          }
          table
              .get(i + j)
              .add(new Term(product.negative(), product.left().get(i), product.right().get(j)));
        }
      }
    }
    List<String> row = new ArrayList<>();
    columns.append('\n');
    for (List<Term> terms : table) {
      row.add(names.of(node, String.valueOf(row.size())));
      column(terms, row.get(row.size() - 1), row.size() == 1);
    }
    row.add(names.of(node, String.valueOf(row.size())));
    columns.append("long %s = %s;\n".formatted(row.get(row.size() - 1), names.role("carry")));
    BigInteger largest = SmallIntegerClass.largest(node, BigInteger.ONE.shiftLeft(LEAF_BITS));
    overflows |= largest.bitLength() >= LIMB_BITS * row.size();
    return row;
  }

  private void column(List<Term> terms, String limb, boolean isFirst) {
    limbProducts += terms.size();
    overflows |= terms.size() > COLUMN_LIMIT;
    String carry = names.role("carry");
    columns.append(
        """
        %1$s = %4$s;
        %2$s = %5$s - (%1$s << 59)%6$s;
        long %7$s = %2$s & Limbs.MASK;
        %3$s = (%2$s >> Limbs.BITS) + (%1$s << 3);
        """
            .formatted(
                names.role("high"),
                names.role("rest"),
                carry,
                signedSum(terms, "Math.multiplyHigh(%s << 5, %s)"),
                signedSum(terms, "%s * %s"),
                isFirst ? "" : " + " + carry,
                limb));
  }

  private static String signedSum(List<Term> terms, String format) {
    StringBuilder sum = new StringBuilder();
    for (Term term : terms) {
      if (term.negative()) {
        sum.append(sum.isEmpty() ? "0L - " : " - ");
      } else if (!sum.isEmpty()) {
        sum.append(" + ");
      }
      sum.append(format.formatted(term.left(), term.right()));
    }
    return sum.toString();
  }
}
