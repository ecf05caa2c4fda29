package org.plumbline.generator.java;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;

/**
 * Writes the exact evaluation that does not allocate, as coq/Theory/Stages/LimbPolynomial.v proves
 * it.
 *
 * <p>An integer is a row of local variables, its limbs in base 2^56. A whole sum of products is
 * accumulated column by column, so that carries are propagated once for it.
 */
final class LimbPolynomial {
  private static final int LIMB_BITS = 56;

  /** More products in a column could overflow its remainder. */
  private static final int COLUMN_LIMIT = 13;

  /** More products make a method of over 8000 bytes, which HotSpot would never compile. */
  private static final int PRODUCT_LIMIT = 340;

  private record Product(boolean negative, List<String> left, List<String> right) {}

  private record Term(boolean negative, String left, String right) {}

  private final Formula formula;
  private final int leafBits;
  private final Names names;
  private final Map<Node, List<String>> limbs = new HashMap<>();
  private final StringBuilder columns = new StringBuilder();
  private final List<String> result;
  private int limbProducts;
  private boolean overflows;

  /** For leaves of so many limbs, which are at most 2^leafBits in magnitude. */
  LimbPolynomial(Formula formula, int leafLimbs, int leafBits) {
    this.formula = formula;
    this.names = new Names(formula);
    this.leafBits = leafBits;
    for (Leaf leaf : formula.leaves()) {
      limbs.put(leaf, IntStream.range(0, leafLimbs).mapToObj(i -> names.of(leaf, "" + i)).toList());
    }
    result = limbsOf(formula.polynomial());
  }

  /** Whether the method is exact and small enough. Weights would need a unit of their own. */
  boolean isUsable() {
    return !formula.isWeighted()
        && formula.polynomial() instanceof Operation
        && !overflows
        && limbProducts <= PRODUCT_LIMIT;
  }

  /** Statements that call signOfLimbs if the scaled doubles are small enough, or else give up. */
  static String callIfSmall(List<String> scaled, List<String> limbs) {
    return "if (%s) {\nreturn signOfLimbs(%s);\n}\nreturn Sign.UNCERTAIN;\n"
        .formatted(
            Syntax.join(scaled, " && ", name -> "Math.abs(" + name + ") < Limbs.LIMIT"),
            String.join(", ", limbs));
  }

  /** The method signOfLimbs. */
  String method() {
    List<String> parameters = new ArrayList<>();
    formula.leaves().forEach(leaf -> parameters.addAll(limbs.get(leaf)));
    String top = result.get(result.size() - 1);
    return """
        /**
         * The sign of the polynomial, given the limbs of each difference. In each column, high sums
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
    BigInteger largest = SmallIntegerClass.largest(node, BigInteger.ONE.shiftLeft(leafBits));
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
