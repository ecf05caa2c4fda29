package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.plumbline.generator.bound.Dyadic;
import org.plumbline.generator.formula.Node.Operator;

/**
 * An expression in JML and in Coq at once. Each operator is spelled for both here and nowhere else,
 * which is why a lemma that KeY assumes says what its Coq theorem says.
 */
record Term(Sort sort, Level level, String jml, String coq) {
  /** A type in both languages. */
  enum Sort {
    BOOLEAN("boolean", "Prop"),
    DOUBLE("double", "double"),
    INTEGER("\\bigint", "Z");

    final String jml;
    final String coq;

    Sort(String jml, String coq) {
      this.jml = jml;
      this.coq = coq;
    }
  }

  /** How tightly the outermost operator binds, which is alike in both languages. */
  enum Level {
    IMPLICATION,
    DISJUNCTION,
    CONJUNCTION,
    COMPARISON,
    SUM,
    PRODUCT,
    CALL,
    ATOM
  }

  /** The prime keeps the name apart from Coq's keywords, such as "by". */
  static Term variable(Sort sort, String name) {
    return new Term(sort, Level.ATOM, name, name + "'");
  }

  static Term integer(long value) {
    String digits = String.valueOf(value);
    return new Term(Sort.INTEGER, Level.ATOM, value == (int) value ? digits : digits + "L", digits);
  }

  static Term number(double value) {
    return new Term(
        Sort.DOUBLE, Level.CALL, decimal(value), "nearest_double " + Dyadic.of(value).coq());
  }

  private static String decimal(double value) {
    for (int digits = 1; ; digits++) {
      String decimal = new BigDecimal(value).round(new MathContext(digits)).toString();
      if (Double.parseDouble(decimal) == value) {
        return decimal.matches("\\d+") ? decimal + ".0" : decimal;
      }
    }
  }

  static Term call(Sort sort, String jmlName, String coqName, List<Term> arguments) {
    return new Term(
        sort,
        Level.CALL,
        arguments.stream().map(Term::jml).collect(joining(", ", jmlName + "(", ")")),
        arguments.stream().map(a -> " " + a.atom()).collect(joining("", coqName, "")));
  }

  static Term all(List<Term> terms) {
    return terms.stream().reduce(Term::and).orElseThrow();
  }

  /** Rounded on doubles, exact on integers. */
  Term apply(Operator operator, Term right) {
    String rounded =
        switch (operator) {
          case ADD -> "⊕";
          case SUBTRACT -> "⊖";
          case MULTIPLY -> "⊗";
        };
    return infix(
        sort,
        operator == Operator.MULTIPLY ? Level.PRODUCT : Level.SUM,
        operator.symbol(),
        sort == Sort.DOUBLE ? rounded : operator.symbol(),
        right);
  }

  Term plus(Term right) {
    return apply(Operator.ADD, right);
  }

  Term minus(Term right) {
    return apply(Operator.SUBTRACT, right);
  }

  Term times(Term right) {
    return apply(Operator.MULTIPLY, right);
  }

  Term negated() {
    Term operand = above(Level.PRODUCT);
    return new Term(sort, Level.SUM, "-" + operand.jml, "- " + operand.coq);
  }

  /** Of integers. It has the sign of the dividend. */
  Term remainder(Term right) {
    return new Term(
        sort,
        Level.PRODUCT,
        above(Level.PRODUCT).jml + " % " + right.above(Level.PRODUCT).jml,
        "Z.rem " + atom() + " " + right.atom());
  }

  /** One of two values, by whether this integer equals another. */
  Term ifEqualTo(Term right, Term then, Term otherwise) {
    return new Term(
        then.sort,
        Level.ATOM,
        "(" + equalTo(right).jml + " ? " + then.jml + " : " + otherwise.jml + ")",
        "(if "
            + atom()
            + " =? "
            + right.atom()
            + " then "
            + then.coq
            + " else "
            + otherwise.coq
            + ")");
  }

  Term lessThan(Term right) {
    return compare("<", "<", right, "less " + atom() + " " + right.atom());
  }

  Term greaterThan(Term right) {
    return compare(">", ">", right, "less " + right.atom() + " " + atom());
  }

  Term atMost(Term right) {
    return compare("<=", "<=", right, "at_most " + atom() + " " + right.atom());
  }

  Term equalTo(Term right) {
    return compare("==", "=", right, "equal " + atom() + " " + right.atom());
  }

  Term unequalTo(Term right) {
    return compare("!=", "<>", right, "negb (equal " + atom() + " " + right.atom() + ")");
  }

  Term and(Term right) {
    return infix(Sort.BOOLEAN, Level.CONJUNCTION, "&&", "/\\", right);
  }

  Term or(Term right) {
    return infix(Sort.BOOLEAN, Level.DISJUNCTION, "||", "\\/", right.above(Level.CONJUNCTION));
  }

  Term implies(Term right) {
    return above(Level.IMPLICATION).infix(Sort.BOOLEAN, Level.IMPLICATION, "==>", "->", right);
  }

  Term iff(Term right) {
    return above(Level.IMPLICATION).infix(Sort.BOOLEAN, Level.IMPLICATION, "<==>", "<->", right);
  }

  /** The Coq text as the argument of a function. */
  String atom() {
    return level == Level.ATOM ? coq : "(" + coq + ")";
  }

  private Term compare(String jmlSymbol, String onIntegers, Term right, String onDoubles) {
    Term result = infix(Sort.BOOLEAN, Level.COMPARISON, jmlSymbol, onIntegers, right);
    return sort == Sort.DOUBLE
        ? new Term(Sort.BOOLEAN, Level.COMPARISON, result.jml, onDoubles + " = true")
        : result;
  }

  private Term infix(Sort result, Level binding, String jmlSymbol, String coqSymbol, Term other) {
    if (sort != other.sort) {
      throw new IllegalArgumentException("different sorts: " + jml + " and " + other.jml);
    }
    Term left = level == binding ? this : above(binding);
    Term right = other.above(binding);
    return new Term(
        result,
        binding,
        left.jml + " " + jmlSymbol + " " + right.jml,
        left.coq + " " + coqSymbol + " " + right.coq);
  }

  /** In parentheses, unless it binds more tightly than the level. */
  Term above(Level lower) {
    return level.compareTo(lower) > 0
        ? this
        : new Term(sort, Level.ATOM, "(" + jml + ")", "(" + coq + ")");
  }
}
