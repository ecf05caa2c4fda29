package org.plumbline.generator.java;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.contract.RoundingSpec;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Construction.Result;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;

/**
 * Writes the stages of one coordinate of a construction, in the shapes that
 * coq/Theory/Constructions proves.
 */
final class RoundingStages {
  private static final List<Integer> WIDTHS = List.of(59, 57, 55, 53, 52, 49, 47, 43);

  private final Construction construction;
  private final Result result;
  private final Names names;
  private final String arguments;
  private final String parameters;

  private RoundingStages(Construction construction, Result result) {
    this.construction = construction;
    this.result = result;
    names = new Names(construction.names());
    arguments = String.join(", ", construction.parameters());
    parameters = Syntax.parameters(construction.parameters());
  }

  static JavaClass of(Construction construction, Result result) {
    RoundingStages writer = new RoundingStages(construction, result);
    return new JavaClass(
        ConstructionClasses.PACKAGE,
        construction.stagesOf(result),
        "The stages of %s in %s, for finite arguments. All but the last give up with NaN."
            .formatted(result.name(), construction.name()),
        Evaluation.constants(construction, bits -> FilterClass.literal(Math.scalb(1.0, -bits))),
        String.join(
            "\n",
            writer.cascade(),
            writer.filter(),
            writer.ties(),
            writer.ifExactly(),
            writer.residue(),
            writer.exact()));
  }

  private String cascade() {
    return """
        /** The nearest double, or NaN if the denominator is zero. */
        static double rounded(%1$s) {
          double %3$s = filter(%2$s, -1.0, 1.0);
          if (Double.isFinite(%3$s)) {
            return %3$s;
          }
          %3$s = ties(%2$s);
          return Double.isFinite(%3$s) ? %3$s : exact(%2$s);
        }
        """
        .formatted(parameters, arguments, names.role("value"));
  }

  private String filter() {
    Evaluation body = new Evaluation(construction, names);
    String down = names.role("down");
    String up = names.role("up");
    String call = body.round(result, down + ", " + up);
    String contract = "";
    String lemma = "";
    if (construction.isBuiltIn()) {
      RoundingSpec spec = new RoundingSpec(construction);
      contract = spec.contract(result);
      lemma = spec.assumption(result);
    }
    return "%sstatic double filter(%s, double %s, double %s) {\n%s%sreturn %s;\n}\n"
        .formatted(contract, parameters, down, up, body.text(), lemma, call);
  }

  private String ties() {
    return """
        /** Tries zero if the filter's enclosure holds it, and otherwise the middle of its ends. */
        static double ties(%1$s) {
          double %3$s = filter(%2$s, -1.0, -1.0);
          double %4$s = filter(%2$s, 1.0, 1.0);
          if (!Double.isFinite(%3$s)) {
            return Ratio.nan();
          }
          return %3$s < 0.0 && %4$s > 0.0 ? ifExactly(%2$s, 0.0, 0.0) : ifExactly(%2$s, %3$s * 0.5, %4$s * 0.5);
        }
        """
        .formatted(parameters, arguments, names.role("low"), names.role("high"));
  }

  private List<String> withCandidate() {
    return Stream.concat(
            construction.parameters().stream(),
            Stream.of(names.role("first"), names.role("second")))
        .toList();
  }

  /** Zero if the coordinate is first + second. */
  private Node excess() {
    Node rest = result.origin();
    for (String role : List.of("first", "second")) {
      Node.Axis axis = new Node.Axis(-1, "Candidate", 1);
      rest =
          new Operation(
              Operator.SUBTRACT, rest, new Plain(new Coordinate(-1, names.role(role), axis)));
    }
    return over(rest);
  }

  private Node over(Node whole) {
    return new Operation(
        Operator.ADD,
        new Operation(Operator.MULTIPLY, whole, construction.denominator()),
        result.numerator());
  }

  private String ifExactly() {
    Evaluation measure = new Evaluation(construction, names);
    String sum = names.role("sum");
    String bits = names.role("bits");
    StringBuilder tests = new StringBuilder();
    int known = 0;
    for (int width : WIDTHS) {
      known += width;
      tests.append(
          "if (residue(%s, %d, %d) != 0) {\nreturn Ratio.nan();\n}\nif (%s <= %d) {\nreturn %s;\n}\n"
              .formatted(
                  String.join(", ", withCandidate()),
                  width,
                  (1 << 20) / width + 1,
                  bits,
                  known - 1,
                  sum));
    }
    return """
        /** The rounded sum, if the coordinate is exactly that: an integer of few bits is zero if all its residues are. */
        private static double ifExactly(%s) {
          double %s = %s + %s + 0.0;
          if (!Double.isFinite(%2$s)) {
            return Ratio.nan();
          }
          %s%sint %s = (%s + 53 - %s) * %d + %d;
          %sreturn Ratio.nan();
        }
        """
        .formatted(
            Syntax.parameters(withCandidate()),
            sum,
            names.role("first"),
            names.role("second"),
            extreme("unit", 0, "min", "grain", withCandidate()),
            extreme("top", -53, "max", "exponent", withCandidate()),
            bits,
            names.role("top"),
            names.role("unit"),
            measure.degree(excess()),
            measure.weight(excess()).subtract(BigInteger.ONE).bitLength(),
            tests);
  }

  private String extreme(String role, int start, String choice, String field, List<String> values) {
    String name = names.role(role);
    return "int %s = %d;\n".formatted(name, start)
        + Syntax.join(
            values,
            "",
            value ->
                "%1$s = Math.%2$s(%1$s, Dyadic.%3$s(%4$s));\n"
                    .formatted(name, choice, field, value));
  }

  private String residue() {
    Evaluation body = new Evaluation(construction, names);
    String value = body.residue(excess());
    return "private static int residue(%s, int %s, int %s) {\n%sreturn Residue.nonzero(%s, %2$s);\n}\n"
        .formatted(
            Syntax.parameters(withCandidate()),
            names.role("width"),
            names.role("reciprocal"),
            body.text(),
            value);
  }

  private String exact() {
    Evaluation body = new Evaluation(construction, names);
    Node total = over(result.origin());
    String ratio = body.integer(total) + ", " + body.integer(construction.denominator());
    return "static double exact(%s) {\n%s%sreturn Ratio.nearest(%s, %s * %d);\n}\n"
        .formatted(
            parameters,
            extreme("unit", 0, "min", "grain", construction.parameters()),
            body.text(),
            ratio,
            names.role("unit"),
            body.degree(total) - body.degree(construction.denominator()));
  }
}
