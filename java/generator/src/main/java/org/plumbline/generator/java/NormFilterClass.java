package org.plumbline.generator.java;

import java.util.List;
import org.plumbline.generator.bound.Norm;
import org.plumbline.generator.contract.Annotations;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node.Leaf;

/**
 * Writes the filter whose error bound comes from a {@link Norm}, in the shape that Coq proves.
 *
 * <p>A sum of squares is grouped as the lifted coordinates are, so the JIT compiler computes those
 * once. Input that is far longer along one axis may be left to the next filter.
 */
final class NormFilterClass {
  private final Formula formula;
  private final Syntax syntax;
  private final Names names;
  private final List<List<Leaf>> rows;
  private final String filter;
  private final String value;
  private final StringBuilder constants = new StringBuilder();

  private NormFilterClass(Formula formula) {
    this.formula = formula;
    syntax = new Syntax(formula);
    names = syntax.names();
    rows = formula.vectors();
    filter = Stage.FILTER.className(formula);
    value = names.role("value");
  }

  static JavaClass of(Formula formula) {
    NormFilterClass writer = new NormFilterClass(formula);
    return switch (Norm.of(formula)) {
      case TERMS -> writer.plain("", writer.sizeOfTerms());
      case ROWS -> writer.plain("", writer.sizeOfRows());
      case EUCLIDEAN -> writer.euclidean();
      case SQUARED -> writer.squared();
    };
  }

  private String sizeOfTerms() {
    return "Math.abs(%s * %s) + Math.abs(%s * %s) + %s"
        .formatted(entry(0, 0), entry(1, 1), entry(0, 1), entry(1, 0), floor("FLOOR", 2));
  }

  /** The sums are grouped for a short chain of additions. */
  private String sizeOfRows() {
    return ("(Math.abs(%s) + Math.abs(%s) + (Math.abs(%s) + %s))" + " * (%s + (%s + (%s + %s)))")
        .formatted(
            entry(2, 0),
            entry(2, 1),
            entry(2, 2),
            floor("FLOOR", 1),
            squares(rows.get(0)),
            squares(rows.get(1).subList(0, 2)),
            squares(rows.get(1).subList(2, 3)),
            floor("SQUARED_FLOOR", 2));
  }

  private JavaClass plain(String before, String size) {
    String threshold = "DELTA * " + names.role("size");
    constant("DELTA", "The error relative to the size.", Norm.DELTA);
    return with(
        before + "double %s = %s;\n".formatted(names.role("size"), size),
        "Math.abs(%s) > %s".formatted(value, threshold),
        threshold);
  }

  private JavaClass euclidean() {
    return plain(squaredNorm(), "%1$s * %1$s".formatted(names.role("squares")));
  }

  private JavaClass squared() {
    String squares = names.role("squares");
    String fourth = names.role("fourth");
    constant(
        "SQUARED_DELTA",
        "A little more than the square of the error relative to the norm's fifth power.",
        Norm.SQUARED_DELTA);
    return with(
        squaredNorm() + "double %1$s = %2$s * %2$s;\n".formatted(fourth, squares),
        "%1$s * %1$s > SQUARED_DELTA * %2$s * (%3$s * %3$s)".formatted(value, squares, fourth),
        "%1$s * %2$s * %2$s * Math.sqrt(%2$s)".formatted(FilterClass.literal(Norm.DELTA), squares));
  }

  private String squaredNorm() {
    return "double %s = %s + %s;\n"
        .formatted(
            names.role("squares"),
            Syntax.join(rows, " + ", row -> "(" + squares(row) + ")"),
            floor("SQUARED_FLOOR", 2));
  }

  private String squares(List<Leaf> leaves) {
    return Syntax.join(leaves, " + ", leaf -> names.of(leaf) + " * " + names.of(leaf));
  }

  private String entry(int row, int column) {
    return names.of(rows.get(row).get(column));
  }

  private String floor(String name, int degree) {
    int exponent = degree * Norm.of(formula).floor;
    constant(
        name,
        "2^" + exponent + ", so that the threshold covers underflow.",
        Math.scalb(1.0, exponent));
    return name;
  }

  private void constant(String name, String meaning, double number) {
    constants.append(
        "/** %s */\nprivate static final double %s = %s;\n\n"
            .formatted(meaning, name, FilterClass.literal(number)));
  }

  /** The class, with a test that shows the value to be beyond the threshold. */
  private JavaClass with(String sizes, String test, String threshold) {
    Annotations annotations = syntax.annotations();
    String body =
        """
        %1$sdouble %2$s = %3$s.determinant(%4$s);
        %5$s%6$s// An overflow, or an argument that is not finite, leaves the threshold infinite or NaN.
        if (%7$s) {
        %8$s  return Sign.ofNonZero(%2$s);
        }
        return Sign.UNCERTAIN;
        """
            .formatted(
                syntax.differences(),
                value,
                filter,
                Syntax.join(formula.leaves(), ", ", names::of),
                sizes,
                annotations.normFilterLemma(),
                test,
                annotations.normFilterOrder(value, threshold));
    return new JavaClass(
        Stage.NORM_FILTER.packageName(),
        Stage.NORM_FILTER.className(formula),
        "The quickest filter of " + formula.name() + ": one size bounds the error on every axis.",
        constants.toString(),
        syntax.signMethod(
            "The exact sign, or uncertain. Always uncertain if an argument is not finite.",
            annotations.normFilter(),
            body));
  }
}
