package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Term.after;
import static org.plumbline.generator.contract.Term.longInteger;
import static org.plumbline.generator.contract.Term.number;
import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.fromLong;
import static org.plumbline.generator.contract.Vocabulary.rint;
import static org.plumbline.generator.contract.Vocabulary.toLong;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.contract.Term.Sort;

/** The class spec.GridSteps, for GridFilter. */
final class GridSteps extends GridSpec {
  private static final Term ZERO = longInteger(0);
  private static final Term TWO = longInteger(2);

  GridSteps() {
    super(
        "GridFilter",
        "GridSteps",
        "Contracts.Vocabulary.\nFrom Plumbline Require Contracts.Lattice");
    defineCrossProducts(Sort.LONG);
    areFractions();
    roundedDot();
    roundQuotient();
    intersection();
    circumcenter2d();
    circumcenter3d();
  }

  private void areFractions() {
    List<Term> parameters = longs("first second denominator");
    Term sign = parameters.get(2).shiftedRight(63).bitOr(longInteger(1));
    Term a = sign.times(parameters.get(0));
    Term b = sign.times(parameters.get(1));
    Term d = sign.times(parameters.get(2));
    Term signs = a.bitOr(b).bitOr(d.minus(a)).bitOr(d.minus(b)).bitOr(d.minus(longInteger(1)));
    words.define(
        "areFractions", "Both quotients lie in [0, 1].", parameters, signs.atLeast(ZERO).asTest());
  }

  private void roundedDot() {
    List<Term> factors = longs("a1 b1 a2 b2 a3 b3");
    Term mask = longInteger((1L << 32) - 1);
    List<Term> lows = new ArrayList<>();
    List<Term> highs = new ArrayList<>();
    for (int i = 0; i < factors.size(); i += 2) {
      lows.add(factors.get(i).times(factors.get(i + 1).bitAnd(mask)));
      highs.add(factors.get(i).times(factors.get(i + 1).shiftedRight(32)));
    }
    Term high = sum(highs).plus(sum(lows).shiftedRight(32));
    words.define(
        "roundedDot",
        "The double nearest to a1 b1 + a2 b2 + a3 b3.",
        factors,
        fromLong(high).times(number(0x1p32)).plus(fromLong(sum(lows).bitAnd(mask))));
  }

  private void roundQuotient() {
    List<Term> parts = doubles("numerator magnitude denominator");
    Term denominator = parts.get(2);
    Term nearest = rint(parts.get(0).times(number(1.0).over(denominator)));
    Term residual = abs(parts.get(0).minus(nearest.times(denominator)));
    words.define(
        "roundQuotient",
        "The nearest integer, if the residual and 2^-49 of the magnitude stay below a half.",
        after(ORIGIN, parts),
        residual
            .plus(number(0x1p-49).times(parts.get(1)))
            .lessThan(number(0.5 - 0x1p-49).times(abs(denominator)))
            .choose(ORIGIN.plus(toLong(nearest)), UNCERTAIN));
  }

  private void intersection() {
    List<Term> vectors = longs("ux uy vx vy wx wy");
    Term fits = fits("fitsIntersection", 1L << 30, vectors, "ux vx wx", "uy vy wy");
    Term n = cross("wx wy vx vy");
    Term d = cross("ux uy vx vy");
    Term crosses = words.call("areFractions", n, cross("wx wy ux uy"), d);
    Term length = isAxis(0).choose(vectors.get(0), vectors.get(1));
    Term offset =
        define(
            "offset",
            "The coordinate less the origin.",
            vectors,
            fromLong(length).times(fromLong(n).over(fromLong(d))));
    Term rounded =
        abs(offset.minus(rint(offset)))
            .lessThan(number(0.5 - 0x1p-20))
            .choose(ORIGIN.plus(toLong(rint(offset))), UNCERTAIN);
    result("intersection", vectors, fits.choose(crosses.choose(rounded, NONE), UNCERTAIN));
    Term exact =
        lattice
            .call("pick2", longs("axis ux uy"))
            .times(lattice.call("cross", longs("wx wy vx vy")));
    Term divisor = lattice.call("cross", vectors.subList(0, 4));
    Term bound = near("Offset", afterAxis(vectors), offset, exact, divisor, 0x1p-20);
    lemma("intersection", "intersects", vectors, fits.and(crosses), bound);
  }

  private void circumcenter2d() {
    List<Term> vectors = longs("qx qy rx ry");
    Term qx = vectors.get(0);
    Term qy = vectors.get(1);
    Term fits = fits("fits2d", 1L << 30, vectors, "qx rx", "qy ry");
    List<Term> terms =
        List.of(
            product("qx qy", isAxis(0).choose(vectors.get(3), vectors.get(2).negated())),
            product("rx ry", isAxis(0).choose(qy.negated(), qx.negated().negated())));
    Term d = TWO.times(cross("qx qy rx ry"));
    center(2, vectors, fits, terms, d.equalTo(ZERO), fromLong(d));
  }

  private void circumcenter3d() {
    List<Term> vectors = longs("qx qy qz rx ry rz sx sy sz");
    Term fits = fits("fits3d", 1L << 27, vectors, "qx rx sx", "qy ry sy", "qz rz sz");
    List<Term> terms =
        List.of(
            product("qx qy qz", crossComponent(Sort.LONG, "rx ry rz sx sy sz")),
            product("rx ry rz", crossComponent(Sort.LONG, "sx sy sz qx qy qz")),
            product("sx sy sz", crossComponent(Sort.LONG, "qx qy qz rx ry rz")));
    Term dot =
        words.call(
            "roundedDot",
            TWO.times(vectors.get(0)),
            cross("ry rz sy sz"),
            TWO.times(vectors.get(3)),
            cross("sy sz qy qz"),
            TWO.times(vectors.get(6)),
            cross("qy qz ry rz"));
    Term d = words.define("denominator3d", "Twice the determinant.", vectors, dot).call();
    center(3, vectors, fits, terms, d.equalTo(number(0.0)), d);
  }

  private void center(
      int size, List<Term> vectors, Term fits, List<Term> terms, Term isFlat, Term denominator) {
    String in = size + "d";
    Term n = define("numerator" + in, "The computed numerator.", vectors, sum(terms));
    Term m = define("magnitude" + in, "The size of its terms.", vectors, magnitude(terms));
    Term rounded = words.call("roundQuotient", ORIGIN, n, m, denominator);
    result("circumcenter" + in, vectors, fits.choose(isFlat.choose(NONE, rounded), UNCERTAIN));
    Term exact = lattice.call("numerator" + size, afterAxis(vectors));
    Term bound = estimates("Numerator" + in, afterAxis(vectors), n, m, exact);
    lemma("circumcenter" + in, "centers" + size, vectors, fits, bound);
  }

  private void lemma(String method, String property, List<Term> vectors, Term guard, Term bound) {
    Term requires = bounded("COORDINATE", List.of(ORIGIN)).and(bounded("DIFFERENCE", vectors));
    lemma(method, requires, property, after(ORIGIN, vectors), guard, bound);
  }

  /** The test that each group of variables lies in [-limit, limit). */
  private Term fits(String name, long limit, List<Term> vectors, String... groups) {
    List<Term> excesses = new ArrayList<>();
    for (String group : groups) {
      excesses.add(
          longs(group).stream()
              .map(each -> each.plus(longInteger(limit)))
              .reduce(Term::bitOr)
              .orElseThrow()
              .bitAnd(longInteger(-2 * limit)));
    }
    Term fits = excesses.stream().reduce(Term::bitOr).orElseThrow().equalTo(ZERO);
    return words.define(name, "No term of degree two overflows.", vectors, fits.asTest()).call();
  }

  private Term define(String name, String meaning, List<Term> vectors, Term body) {
    return words.define(name, meaning, afterAxis(vectors), body).call();
  }

  private void result(String method, List<Term> vectors, Term body) {
    define(method, "What the method returns.", after(ORIGIN, vectors), body);
  }

  private Term cross(String variables) {
    return on("cross", Sort.LONG, variables);
  }

  private static Term product(String vector, Term factor) {
    return fromLong(squares(longs(vector))).times(fromLong(factor));
  }
}
