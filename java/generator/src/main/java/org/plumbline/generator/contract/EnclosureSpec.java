package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Term.with;
import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.finite;
import static org.plumbline.generator.contract.Vocabulary.fromBits;
import static org.plumbline.generator.contract.Vocabulary.units;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.generator.contract.Term.Sort;

/**
 * The words that serve every construction: spec.Tails for the class Compensated, and spec.Enclosure
 * for the class Quotient.
 */
public final class EnclosureSpec {
  static final SpecClass TAILS = tails();
  static final SpecClass ENCLOSURE = enclosure();

  private EnclosureSpec() {}

  /** The files by path. Each opens with the header as a comment. */
  public static Map<String, String> files(String header) {
    Map<String, String> files = new TreeMap<>(TAILS.files(header, ""));
    files.putAll(ENCLOSURE.files(header, ""));
    return files;
  }

  private static SpecClass tails() {
    SpecClass words =
        new SpecClass("Tails", "What rounding loses of an operation.", "Contracts.Vocabulary");
    Term a = of("a");
    Term b = of("b");
    List<Term> heads = List.of(a, b);
    Term part = a.plus(b).minus(a);
    Term lost = a.minus(a.plus(b).minus(part)).plus(b.minus(part));
    Term sumError = words.define("sumError", "Knuth's error of a + b.", heads, lost).call();
    part = a.minus(b).minus(a);
    lost = a.minus(a.minus(b).minus(part)).minus(b.plus(part));
    Term gapError = words.define("differenceError", "The same for a - b.", heads, lost).call();
    Term split = a.times(Term.number(0x1p27 + 1));
    Definition high =
        words.define("highHalf", "The leading 26 bits.", List.of(a), a.minus(split).plus(split));
    List<Term> pairs = doubles("a aTail b bTail");
    Term aTail = of("aTail");
    Term bTail = of("bTail");
    words.define("sumTail", "The tail of a + b.", pairs, sumError.plus(aTail.plus(bTail)));
    words.define("differenceTail", "The tail of a - b.", pairs, gapError.plus(aTail.minus(bTail)));
    Term aLow = a.minus(high.call(a));
    Term bLow = b.minus(high.call(b));
    words.define(
        "productTail",
        "The tail of a * b, with Dekker's error.",
        pairs,
        high.call(a)
            .times(high.call(b))
            .minus(a.times(b))
            .plus(high.call(a).times(bLow))
            .plus(aLow.times(high.call(b)))
            .plus(aLow.times(bLow))
            .plus(a.times(bTail).plus(aTail.times(b))));
    return words;
  }

  private static SpecClass enclosure() {
    SpecClass words =
        new SpecClass(
            "Enclosure",
            "The interval round origin + n / d, where n and d each have a tail and a size.",
            "Contracts.Vocabulary.\nFrom Plumbline Require Contracts.Tails");
    Term origin = of("origin");
    Term n = of("n");
    Term d = of("d");
    Term divisor = d.plus(of("dTail"));
    Term inverse = Term.number(1.0).over(divisor);
    List<Term> quotient = doubles("n nTail d dTail");
    Term first = n.plus(of("nTail")).times(inverse);
    Term guess = words.define("guess", "A first value of n / d.", quotient, first).call();
    Term product = guess.times(d);
    Term productTail = TAILS.call("productTail", guess, Term.number(0.0), d, of("dTail"));
    Term residual =
        n.minus(product).plus(TAILS.call("differenceTail", n, of("nTail"), product, productTail));
    Term step =
        words.define("step", "What the guess leaves.", quotient, residual.times(inverse)).call();
    List<Term> all = doubles("origin n nTail nSize d dTail dSize tolerance");
    Term lost = TAILS.call("sumError", origin, guess);
    words.define("center", "The head of the computed value.", all, origin.plus(guess));
    words.define("correction", "The tail of the computed value.", all, lost.plus(step));
    Term size = of("nSize").plus(abs(guess).times(of("dSize")).plus(Term.number(0x1p-900)));
    words.define(
        "radius",
        "The bound on the error of center + correction.",
        all,
        size.over(abs(divisor))
            .times(of("tolerance"))
            .plus(Term.number(0x1p-1000))
            .plus(abs(lost).times(Term.number(0x1p-40)))
            .plus(abs(step).times(Term.number(0x1p-40))));
    words.define(
        "margin",
        "Positive if the divisor is accurate.",
        all,
        abs(divisor).times(Term.number(0x1p-42)).minus(of("dSize").times(of("tolerance"))));
    rounded(words, all);
    error(words, all);
    return words;
  }

  private static void rounded(SpecClass words, List<Term> all) {
    Term offset = words.call("correction", all).plus(of("side").times(words.call("radius", all)));
    Definition end =
        words.define(
            "endAt",
            "The double that lies so many radii from the computed value.",
            with(all, of("side")),
            words.call("center", all).plus(offset));
    Term low = end.call(with(all, of("down")));
    Term margin = words.call("margin", all);
    Term zero = Term.number(0.0);
    words.define(
        "rounded",
        "The double to which both ends round, or else NaN.",
        with(all, of("down"), of("up")),
        finite(margin)
            .and(margin.greaterThan(zero))
            .and(end.call(with(all, of("up"))).minus(low).equalTo(zero))
            .choose(low, fromBits(Term.longInteger(Long.MAX_VALUE))));
  }

  private static void error(SpecClass words, List<Term> all) {
    Term numerator = Term.variable(Sort.INTEGER, "numerator");
    Term denominator = Term.variable(Sort.INTEGER, "denominator");
    Term computed = units(words.call("center", all)).plus(units(words.call("correction", all)));
    words.define(
        "error",
        "|center + correction - numerator / denominator| in units, times |denominator|.",
        with(all, numerator, denominator),
        abs(computed.times(denominator).minus(numerator)));
    words.define(
        "errorBound",
        "The radius, in the same scale.",
        with(all, denominator),
        units(words.call("radius", all)).times(abs(denominator)));
  }

  private static Term of(String name) {
    return Term.variable(Sort.DOUBLE, name);
  }

  private static List<Term> doubles(String names) {
    return Term.variables(Sort.DOUBLE, names);
  }
}
