package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Term.after;
import static org.plumbline.generator.contract.Term.longInteger;
import static org.plumbline.generator.contract.Term.number;
import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.bits;
import static org.plumbline.generator.contract.Vocabulary.fromLong;
import static org.plumbline.generator.contract.Vocabulary.rint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.plumbline.generator.contract.Term.Sort;

/** The class spec.QuickSteps, for GridQuickFilter. */
final class QuickSteps extends GridSpec {
  private static final int FRACTION_BITS = 14;
  private static final long ONE = 1L << FRACTION_BITS;
  private static final long ERROR = 2;

  /** The shifter, a half, and the error. */
  private static final long OFFSET = (3L << 51) + ONE / 2 + ERROR;

  private static final Term EXACT = number(0x1p53);
  private static final Term ZERO = number(0.0);

  private final GridSteps next;

  /** The last step in space is that of the next stage. */
  QuickSteps(GridSteps next) {
    super(
        "GridQuickFilter",
        "QuickSteps",
        "Contracts.Vocabulary.\nFrom Plumbline Require Contracts.Lattice Contracts.GridSteps");
    this.next = next;
    defineCrossProducts(Sort.DOUBLE);
    round();
    intersection();
    circumcenter2d();
    circumcenter3d();
  }

  private void round() {
    List<Term> quotient = doubles("n d");
    Term sum = quotient.get(0).times(number(ONE).over(quotient.get(1))).plus(number(OFFSET));
    Term shifted =
        words.define("shifted", "2^14 n / d, shifted to the last bits.", quotient, sum).call();
    Term fixed = bits(shifted).minus(longInteger(Double.doubleToRawLongBits(3 * 0x1p51)));
    words.define(
        "round",
        "The nearest integer, if the fraction is twice the error away from wrapping.",
        after(ORIGIN, quotient),
        fixed
            .bitAnd(longInteger(ONE - 1))
            .atLeast(longInteger(2 * ERROR))
            .choose(ORIGIN.plus(fixed.shiftedRight(FRACTION_BITS)), UNCERTAIN));
  }

  private void intersection() {
    Figure figure = new Figure("ax ay bx by cx cy dx dy", "ux uy vx vy wx wy", "ba", "dc", "ca");
    Term isLarge =
        magnitude(doubles("ux vx wx")).times(magnitude(doubles("uy vy wy"))).atLeast(EXACT);
    Term tooLarge = figure.define("isLargeCrossing", "Its terms may round.", isLarge.asTest());
    Term d = cross("ux uy vx vy");
    Term n = cross("wx wy vx vy");
    Term m = cross("wx wy ux uy");
    Term u = figure.define("insideU", "Positive inside the first segment.", n.times(d.minus(n)));
    Term v = figure.define("insideV", "Positive inside the second segment.", m.times(d.minus(m)));
    Term length = isAxis(0).choose(of("ux"), of("uy"));
    Term numerator = figure.define("numeratorOfOffset", "The numerator.", length.times(n));
    Term denominator = figure.define("denominatorOfOffset", "The denominator.", d);
    Term crosses = u.greaterThan(ZERO).and(v.greaterThan(ZERO));
    Term rounded = words.call("round", figure.origin(), numerator, denominator);
    Term apart = u.lessThan(ZERO).or(v.lessThan(ZERO)).choose(NONE, UNCERTAIN);
    figure.result("intersection", tooLarge.choose(UNCERTAIN, crosses.choose(rounded, apart)));
    List<Term> exact = figure.exact();
    Term along = lattice.call("cross", exact.get(4), exact.get(5), exact.get(2), exact.get(3));
    Term bound =
        fixedPoint(
            "Offset",
            figure,
            words.call("shifted", numerator, denominator),
            lattice.call("pick2", AXIS, exact.get(0), exact.get(1)).times(along),
            lattice.call("cross", exact.subList(0, 4)));
    figure.lemma("intersection", "intersects", tooLarge.not().and(crosses), bound);
  }

  private void circumcenter2d() {
    Figure figure = new Figure("ax ay bx by cx cy", "qx qy rx ry", "ba", "ca");
    Term qq = squares(doubles("qx qy"));
    Term rr = squares(doubles("rx ry"));
    Term tooLarge =
        figure.define("isLarge2d", "Its terms may round.", qq.plus(rr).atLeast(EXACT).asTest());
    Term first = isAxis(0).choose(qq.times(of("ry")), rr.times(of("qx")));
    Term second = isAxis(0).choose(rr.times(of("qy")), qq.times(of("rx")));
    Term a = figure.define("minuend2d", "The first term of the numerator.", first);
    Term b = figure.define("subtrahend2d", "The second term of the numerator.", second);
    Term d =
        figure.define("denominator2d", "The denominator.", number(2.0).times(cross("qx qy rx ry")));
    Term isNear = magnitude(List.of(a, b)).lessThan(number(0x1p35).times(abs(d)));
    Term rounded = words.call("round", figure.origin(), a.minus(b), d);
    figure.result("circumcenter2d", tooLarge.choose(UNCERTAIN, isNear.choose(rounded, UNCERTAIN)));
    Term bound =
        fixedPoint(
            "Center2d",
            figure,
            words.call("shifted", a.minus(b), d),
            lattice.call("numerator2", afterAxis(figure.exact())),
            Term.integer(2).times(lattice.call("cross", figure.exact())));
    figure.lemma("circumcenter2d", "centers2", tooLarge.not().and(isNear), bound);
  }

  private void circumcenter3d() {
    Figure figure =
        new Figure(
            "ax ay az bx by bz cx cy cz dx dy dz", "qx qy qz rx ry rz sx sy sz", "ba", "ca", "da");
    Term qq = squares(doubles("qx qy qz"));
    Term rr = squares(doubles("rx ry rz"));
    Term ss = squares(doubles("sx sy sz"));
    Term isLarge = qq.plus(rr).plus(ss).atLeast(EXACT);
    Term tooLarge = figure.define("isLarge3d", "Its terms may round.", isLarge.asTest());
    List<Term> above =
        List.of(
            qq.times(crossComponent(Sort.DOUBLE, "rx ry rz sx sy sz")),
            rr.times(crossComponent(Sort.DOUBLE, "sx sy sz qx qy qz")),
            ss.times(crossComponent(Sort.DOUBLE, "qx qy qz rx ry rz")));
    List<Term> below =
        List.of(
            of("qx").times(cross("ry rz sy sz")),
            of("rx").times(cross("sy sz qy qz")),
            of("sx").times(cross("qy qz ry rz")));
    Term n = figure.define("numerator3d", "The numerator.", sum(above));
    Term nSize = figure.define("numeratorSize3d", "The size of its terms.", magnitude(above));
    Term d = figure.define("determinant3d", "Half the denominator.", sum(below));
    Term dSize = figure.define("determinantSize3d", "The size of its terms.", magnitude(below));
    Term rounded = roundInexact().call(figure.origin(), n, nSize, d, dSize);
    figure.result("circumcenter3d", tooLarge.choose(UNCERTAIN, rounded));
    List<Term> points = afterAxis(figure.points);
    Term numerator = lattice.call("numerator3", afterAxis(figure.exact()));
    Term determinant = lattice.call("determinant", figure.exact());
    Term bounds =
        estimates("Numerator3d", points, n, nSize, numerator)
            .and(estimates("Determinant3d", points, d, dSize, determinant));
    figure.lemma("circumcenter3d", "centers3", tooLarge.not(), bounds);
  }

  private Definition roundInexact() {
    Term d = of("d");
    Term cancellation = rint(of("dSize").over(abs(d))).plus(number(1.0));
    Term charged = number(3.0).times(cancellation).times(of("nSize"));
    Term rounded = next.words.call("roundQuotient", ORIGIN, of("n"), charged, number(2.0).times(d));
    return words.define(
        "roundInexact",
        "Rounds origin + n / 2d, with the error of d charged to n.",
        List.of(ORIGIN, of("n"), of("nSize"), d, of("dSize")),
        d.equalTo(ZERO)
            .choose(UNCERTAIN, cancellation.lessThan(number(0x1p32)).choose(rounded, UNCERTAIN)));
  }

  /** The shifted quotient is a number, and within the error of the exact one. */
  private Term fixedPoint(String subject, Figure figure, Term shifted, Term n, Term d) {
    Term exact = Term.integer(ONE).times(n).plus(Term.integer(OFFSET).times(d));
    return shifted
        .equalTo(shifted)
        .and(near(subject, afterAxis(figure.points), shifted, exact, d, ERROR));
  }

  private Term cross(String variables) {
    return on("cross", Sort.DOUBLE, variables);
  }

  private static Term of(String name) {
    return Term.variable(Sort.DOUBLE, name);
  }

  /** The points of a filter, of which the first is the origin, and the vectors between them. */
  private final class Figure {
    private final List<Term> points;
    private final List<Term> vectors;
    private final List<String> ends;
    private final int size;

    /** Each vector is given by the letters of its head and its tail. */
    Figure(String points, String vectors, String... ends) {
      this.points = longs(points);
      this.vectors = doubles(vectors);
      this.ends = List.of(ends);
      size = this.vectors.size() / ends.length;
    }

    /** Defines a word on the axis and the vectors, and applies it to the points' differences. */
    Term define(String name, String meaning, Term body) {
      return words
          .define(name, meaning, afterAxis(vectors), body)
          .call(afterAxis(differences((to, from) -> fromLong(to).minus(fromLong(from)))));
    }

    void result(String method, Term body) {
      words.define(method, "What the method returns.", afterAxis(points), body);
    }

    void lemma(String method, String property, Term guard, Term bounds) {
      Term requires = bounded("COORDINATE", points);
      if (size == 3) {
        requires = longInteger(0).atMost(AXIS).and(AXIS.atMost(longInteger(2))).and(requires);
      }
      Term first = lattice.call("pick" + size, afterAxis(points.subList(0, size)));
      List<Term> figure = after(first, exact());
      QuickSteps.this.lemma(method, requires, property, figure, guard, bounds);
    }

    Term origin() {
      Term rest = size == 2 ? points.get(1) : isAxis(1).choose(points.get(1), points.get(2));
      return isAxis(0).choose(points.get(0), rest);
    }

    List<Term> exact() {
      return differences((to, from) -> lattice.call("minus", to, from));
    }

    private List<Term> differences(BinaryOperator<Term> minus) {
      List<Term> differences = new ArrayList<>();
      for (String vector : ends) {
        for (int axis = 0; axis < size; axis++) {
          differences.add(
              minus.apply(coordinate(vector.charAt(0), axis), coordinate(vector.charAt(1), axis)));
        }
      }
      return differences;
    }

    private Term coordinate(char point, int axis) {
      return points.get((point - 'a') * size + axis);
    }
  }
}
