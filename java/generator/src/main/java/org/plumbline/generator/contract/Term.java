package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.bound.Dyadic;
import org.plumbline.generator.formula.Node.Operator;

/**
 * An expression in JML and in Coq at once. Each operator is spelled for both here and nowhere else,
 * which is why a lemma that KeY assumes says what its Coq theorem says.
 *
 * @param test a condition as a bool of Coq, on which a definition can branch; else empty
 */
record Term(Sort sort, Level level, String jml, String coq, String test) {
  /** A type in both languages. */
  enum Sort {
    BOOLEAN("boolean", "Prop"),
    TEST("boolean", "bool"),
    DOUBLE("double", "double"),
    LONG("long", "Z"),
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

  Term(Sort sort, Level level, String jml, String coq) {
    this(sort, level, jml, coq, "");
  }

  /** The prime keeps the name apart from Coq's keywords, such as "by". */
  static Term variable(Sort sort, String name) {
    return new Term(sort, Level.ATOM, name, name + "'");
  }

  /** The variables whose names the text has, with a space between two. */
  static List<Term> variables(Sort sort, String names) {
    return Stream.of(names.split(" ", -1)).map(name -> variable(sort, name)).toList();
  }

  static List<Term> with(List<Term> first, Term... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }

  static List<Term> after(Term first, List<Term> more) {
    return Stream.concat(Stream.of(first), more.stream()).toList();
  }

  static Term integer(long value) {
    String digits = String.valueOf(value);
    return new Term(Sort.INTEGER, Level.ATOM, value == (int) value ? digits : digits + "L", digits);
  }

  static Term longInteger(long value) {
    String digits = String.valueOf(value);
    return new Term(Sort.LONG, Level.ATOM, digits + "L", value < 0 ? "(" + digits + ")" : digits);
  }

  static Term number(double value) {
    return new Term(
        Sort.DOUBLE, Level.CALL, decimal(value), "nearest_double " + Dyadic.of(value).coq());
  }

  private static String decimal(double value) {
    for (int digits = 1; ; digits++) {
      String decimal = new BigDecimal(value).round(new MathContext(digits)).toString();
      if (Double.parseDouble(decimal) == value) {
        return decimal.matches("-?\\d+") ? decimal + ".0" : decimal;
      }
    }
  }

  static Term call(Sort sort, String jmlName, String coqName, List<Term> arguments) {
    String jml = arguments.stream().map(Term::jml).collect(joining(", ", jmlName + "(", ")"));
    String coq = arguments.stream().map(a -> " " + a.atom()).collect(joining("", coqName, ""));
    return sort == Sort.TEST
        ? new Term(Sort.BOOLEAN, Level.COMPARISON, jml, coq + " = true", coq)
        : new Term(sort, Level.CALL, jml, coq);
  }

  static Term all(List<Term> terms) {
    return terms.stream().reduce(Term::and).orElseThrow();
  }

  /** Rounded on doubles, exact on integers, and wrapped on longs. */
  Term apply(Operator operator, Term right) {
    String rounded =
        switch (operator) {
          case ADD -> "⊕";
          case SUBTRACT -> "⊖";
          case MULTIPLY -> "⊗";
        };
    Level binding = operator == Operator.MULTIPLY ? Level.PRODUCT : Level.SUM;
    String symbol = operator.symbol();
    return infix(sort, binding, symbol, sort == Sort.DOUBLE ? rounded : symbol, right).wrapped();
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
    return sort == Sort.DOUBLE
        ? new Term(sort, Level.CALL, "-" + operand.jml, "dneg " + atom())
        : new Term(sort, Level.SUM, "-" + operand.jml, "- " + operand.coq).wrapped();
  }

  /** Of doubles. */
  Term over(Term right) {
    String quotient = infix(Sort.DOUBLE, Level.PRODUCT, "/", "/", right).jml;
    return new Term(Sort.DOUBLE, Level.PRODUCT, quotient, "ddiv " + atom() + " " + right.atom());
  }

  Term bitAnd(Term right) {
    return onBits("&", right, "Z.land " + atom() + " " + right.atom());
  }

  Term bitOr(Term right) {
    return onBits("|", right, "Z.lor " + atom() + " " + right.atom());
  }

  /** Of a long, by fewer than 64 bits. */
  Term shiftedRight(int bits) {
    return onBits(">>", integer(bits), atom() + " / 2 ^ " + bits);
  }

  /** Of integers. It has the sign of the dividend. */
  Term remainder(Term right) {
    return new Term(
        sort,
        Level.PRODUCT,
        above(Level.PRODUCT).jml + " % " + right.above(Level.PRODUCT).jml,
        "Z.rem " + atom() + " " + right.atom());
  }

  /** One of two values, by whether this condition holds. */
  Term choose(Term then, Term otherwise) {
    return new Term(
        then.sort,
        Level.ATOM,
        "(%s ? %s : %s)".formatted(jml, then.jml, otherwise.jml),
        "(if %s then %s else %s)".formatted(asTest().coq, then.coq, otherwise.coq));
  }

  /** This condition as the body of a definition on which others can branch. */
  Term asTest() {
    if (test.isEmpty()) {
      throw new IllegalArgumentException("Coq cannot branch on " + jml);
    }
    return new Term(Sort.TEST, level, jml, test);
  }

  Term lessThan(Term right) {
    return compare("<", "<", right, applied("less", right), between("<?", right));
  }

  Term greaterThan(Term right) {
    return compare(">", ">", right, right.applied("less", this), right.between("<?", this));
  }

  Term atMost(Term right) {
    return compare("<=", "<=", right, applied("at_most", right), between("<=?", right));
  }

  Term atLeast(Term right) {
    return compare(">=", ">=", right, right.applied("at_most", this), right.between("<=?", this));
  }

  Term equalTo(Term right) {
    return compare("==", "=", right, applied("equal", right), between("=?", right));
  }

  Term unequalTo(Term right) {
    Term isEqual = equalTo(right);
    String negation = "negb (" + isEqual.test + ")";
    return compare("!=", "<>", right, negation, negation);
  }

  Term not() {
    String negation = "negb (" + asTest().coq + ")";
    return new Term(
        Sort.BOOLEAN, Level.COMPARISON, "!(" + jml + ")", negation + " = true", negation);
  }

  Term and(Term right) {
    return infix(Sort.BOOLEAN, Level.CONJUNCTION, "&&", "/\\", right).testing("andb", this, right);
  }

  Term or(Term right) {
    return infix(Sort.BOOLEAN, Level.DISJUNCTION, "||", "\\/", right.above(Level.CONJUNCTION))
        .testing("orb", this, right);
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

  private Term compare(
      String jmlSymbol, String coqSymbol, Term right, String onDoubles, String onIntegers) {
    Term result =
        exact().infix(Sort.BOOLEAN, Level.COMPARISON, jmlSymbol, coqSymbol, right.exact());
    return sort == Sort.DOUBLE
        ? new Term(Sort.BOOLEAN, Level.COMPARISON, result.jml, onDoubles + " = true", onDoubles)
        : new Term(Sort.BOOLEAN, Level.COMPARISON, result.jml, result.coq, onIntegers);
  }

  private String applied(String function, Term right) {
    return function + " " + atom() + " " + right.atom();
  }

  private String between(String symbol, Term right) {
    return atom() + " " + symbol + " " + right.atom();
  }

  private Term testing(String function, Term left, Term right) {
    boolean canBranch = !left.test.isEmpty() && !right.test.isEmpty();
    String both = "%s (%s) (%s)".formatted(function, left.test, right.test);
    return new Term(sort, level, jml, coq, canBranch ? both : "");
  }

  /** A long as the integer that it is. */
  private Term exact() {
    return sort == Sort.LONG ? new Term(Sort.INTEGER, level, jml, coq) : this;
  }

  private Term wrapped() {
    return sort == Sort.LONG ? new Term(sort, level, jml, "wrap64 (" + coq + ")") : this;
  }

  private Term onBits(String jmlSymbol, Term right, String inCoq) {
    String inJml =
        above(Level.PRODUCT).jml + " " + jmlSymbol + " " + right.above(Level.PRODUCT).jml;
    return new Term(Sort.LONG, Level.ATOM, "(" + inJml + ")", "(" + inCoq + ")");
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
        : new Term(sort, Level.ATOM, "(" + jml + ")", "(" + coq + ")", test);
  }
}
