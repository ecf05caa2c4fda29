package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Vocabulary.ZERO;
import static org.plumbline.generator.contract.Vocabulary.abs;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.contract.Term.Sort;

/** The words of the contracts on the grid, all about integers: the class spec.Lattice. */
final class LatticeSpec {
  static final String OWNER = "Lattice";

  static final Term AXIS = variable("axis");
  static final Term ORIGIN = variable("origin");
  private static final Term K = variable("k");
  private static final Term ONE = Term.integer(1);
  private static final Term TWO = Term.integer(2);

  final SpecClass words = new SpecClass(OWNER, "Words for the grid.", "Trusted.Jvm.Values");

  LatticeSpec() {
    constants();
    ranges();
    algebra();
    rounds();
    intersects();
    centers2();
    centers3();
  }

  static Term variable(String name) {
    return Term.variable(Sort.INTEGER, name);
  }

  static List<Term> variables(String names) {
    return Term.variables(Sort.INTEGER, names);
  }

  /** A word that is defined by now, applied to the arguments. */
  Term call(String name, Term... arguments) {
    return call(name, List.of(arguments));
  }

  Term call(String name, List<Term> arguments) {
    return words.call(name, arguments);
  }

  private Term on(String name, String variables) {
    return call(name, variables(variables));
  }

  private void constants() {
    Term largest = Term.integer(Long.MAX_VALUE);
    constant("NONE", "The result if there is no such point.", largest.negated().minus(ONE));
    constant("UNCERTAIN", "The result of a filter that gives up.", largest);
    constant("COORDINATE", "2^31, which bounds an int.", Term.integer(1L << 31));
    constant("DIFFERENCE", "2^32, which bounds a difference of ints.", Term.integer(1L << 32));
    constant("FACTOR", "2^30: up to it, terms of degree two fit a long.", Term.integer(1L << 30));
  }

  private void ranges() {
    Term limit = variable("limit");
    Term z = variable("z");
    define("bounded", "|z| <= limit.", "limit z", limit.negated().atMost(z).and(z.atMost(limit)));
    define(
        "allBounded",
        "The same for three numbers.",
        "limit a b c",
        Term.all(variables("a b c").stream().map(each -> call("bounded", limit, each)).toList()));
    Term n = variable("n");
    Term d = variable("d");
    define(
        "isFraction",
        "n / d lies in [0, 1], if d is not zero.",
        "n d",
        ZERO.atMost(n).and(n.atMost(d)).or(d.atMost(n).and(n.atMost(ZERO))));
  }

  private void algebra() {
    Term x = variable("x");
    Term y = variable("y");
    Term z = variable("z");
    define("minus", "A difference that cannot overflow.", "x y", x.minus(y));
    define("pick2", "A coordinate in the plane.", "axis x y", AXIS.equalTo(ZERO).choose(x, y));
    define(
        "pick3",
        "A coordinate in space.",
        "axis x y z",
        AXIS.equalTo(ZERO).choose(x, AXIS.equalTo(ONE).choose(y, z)));
    define("square2", "A squared length in the plane.", "x y", x.times(x).plus(y.times(y)));
    define("square3", "A squared length in space.", "x y z", on("square2", "x y").plus(z.times(z)));
    define(
        "cross",
        "The determinant of a and b.",
        "ax ay bx by",
        variable("ax").times(variable("by")).minus(variable("ay").times(variable("bx"))));
    define(
        "determinant",
        "The determinant of q, r and s.",
        "qx qy qz rx ry rz sx sy sz",
        variable("qx")
            .times(on("cross", "ry rz sy sz"))
            .plus(variable("rx").times(on("cross", "sy sz qy qz")))
            .plus(variable("sx").times(on("cross", "qy qz ry rz"))));
  }

  private void rounds() {
    Term d = variable("d");
    Term residual = TWO.times(abs(variable("n").minus(K.minus(ORIGIN).times(d))));
    Term isEvenTie = residual.equalTo(abs(d)).and(K.remainder(TWO).equalTo(ZERO));
    define(
        "rounds",
        "k is the integer nearest to origin + n / d, the even one in a tie; or NONE if d is 0.",
        "origin n d k",
        noneUnless(d.unequalTo(ZERO), residual.lessThan(abs(d)).or(isEvenTie)));
  }

  private void intersects() {
    Term n = on("cross", "wx wy vx vy");
    Term d = on("cross", "ux uy vx vy");
    define(
        "intersects",
        "k is origin + t u rounded, where t u = w + s v with t and s in [0, 1]; or else NONE.",
        "axis origin ux uy vx vy wx wy k",
        noneUnless(
            call("isFraction", n, d).and(call("isFraction", on("cross", "wx wy ux uy"), d)),
            call("rounds", ORIGIN, on("pick2", "axis ux uy").times(n), d, K)));
  }

  private void centers2() {
    String vectors = "qx qy rx ry";
    define(
        "numerator2",
        "Over 2 cross(q, r), a coordinate of the circumcenter of zero, q and r.",
        "axis " + vectors,
        cramer("cross", variables(vectors), 2));
    define(
        "centers2",
        "k is origin plus the circumcenter of zero, q and r, rounded; or NONE if there is none.",
        "axis origin " + vectors + " k",
        roundsCenter(on("numerator2", "axis " + vectors), on("cross", vectors)));
  }

  private void centers3() {
    String vectors = "qx qy qz rx ry rz sx sy sz";
    define(
        "numerator3",
        "Over twice their determinant, a coordinate of the circumcenter of zero, q, r and s.",
        "axis " + vectors,
        cramer("determinant", variables(vectors), 3));
    define(
        "centers3",
        "k is origin plus the circumcenter of zero, q, r and s, rounded; or NONE if there is none.",
        "axis origin " + vectors + " k",
        roundsCenter(on("numerator3", "axis " + vectors), on("determinant", vectors)));
  }

  /** The determinant of the rows, with their squared lengths in the column of the axis. */
  private Term cramer(String determinant, List<Term> entries, int size) {
    List<Term> choices = new ArrayList<>(List.of(AXIS));
    for (int column = 0; column < size; column++) {
      List<Term> matrix = new ArrayList<>(entries);
      for (int row = 0; row < entries.size(); row += size) {
        matrix.set(row + column, call("square" + size, entries.subList(row, row + size)));
      }
      choices.add(call(determinant, matrix));
    }
    return call("pick" + size, choices);
  }

  private Term roundsCenter(Term numerator, Term determinant) {
    return call("rounds", ORIGIN, numerator, TWO.times(determinant), K);
  }

  private Term noneUnless(Term exists, Term property) {
    return exists.implies(property).and(exists.or(K.equalTo(call("NONE"))));
  }

  private void constant(String name, String meaning, Term value) {
    words.define(name, meaning, List.of(), value);
  }

  private void define(String name, String meaning, String parameters, Term body) {
    words.define(name, meaning, variables(parameters), body);
  }
}
