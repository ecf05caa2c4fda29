package org.plumbline.verifier.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.verifier.Rejection;

/**
 * A copy of a method, contract and all, with one fault, or with none as a control.
 *
 * @param line the line of the changed expression in the original file
 * @param text the copy, still under the method's own name, and perhaps copies of its helpers
 */
record SourceMutant(Claim claim, int line, String change, String text) {
  private static final Pattern RETURN = Pattern.compile("\\breturn\\s+([^;]+);");
  private static final String ARM = "([\\w.]+(?:\\([^()]*\\))?)";
  private static final Pattern ARMS = Pattern.compile("\\?\\s+" + ARM + "\\s+:\\s+" + ARM);

  /** The constants by which the grid filters allow for their error, with values that do not. */
  private static final List<Map.Entry<String, String>> NO_ALLOWANCE =
      List.of(
          Map.entry("OFFSET_MARGIN", "0.5"),
          Map.entry("NUMERATOR_ERROR", "0.0"),
          Map.entry("ERROR", "0L"),
          Map.entry("LARGEST_CANCELLATION", "1.0E300"));

  /** A field that the class of a mutant must be given. */
  static final String FIELD = "written";

  /** One mutant for each return statement, or for each arm if it returns a conditional. */
  static List<SourceMutant> of(Claim claim, SourceFile file) {
    SourceFile.Member member = file.method(claim.method());
    String source = file.text();
    String type = source.substring(member.declaration(), source.indexOf('(', member.declaration()));
    List<SourceMutant> mutants = new ArrayList<>();
    Matcher returns = RETURN.matcher(source).region(member.declaration(), member.end());
    for (MatchResult statement : returns.results().toList()) {
      Matcher arms = ARMS.matcher(source).region(statement.start(1), statement.end(1));
      MatchResult found = arms.find() ? arms : statement;
      boolean isResult = found.end(found.groupCount()) == statement.end(1);
      for (int group = 1; group <= found.groupCount(); group++) {
        // Any other conditional is compared with zero, so the opposite sign would be no fault.
        String wrong = isResult ? wrong(found.group(group), type) : "1 - " + found.group(group);
        String before = source.substring(0, found.start(group));
        mutants.add(
            new SourceMutant(
                claim,
                (int) before.lines().count(),
                wrong.replaceAll("\\s+", " ").replaceAll("\\(\\s?\\w+, [\\w, ]*\\)", "(...)"),
                before.substring(member.start())
                    + wrong
                    + source.substring(found.end(group), member.end())));
      }
    }
    return mutants;
  }

  /** An unchanged copy, which KeY must still close if its rejections are to mean anything. */
  static SourceMutant control(Claim claim, SourceFile file) {
    String text = claim.inlines() ? withHelpers(claim.method(), file) : file.textOf(claim.method());
    return new SourceMutant(claim, 0, "", text);
  }

  /** A copy that writes to a field, which only the assignable clause forbids. */
  static SourceMutant writing(Claim claim, SourceFile file) {
    String text = control(claim, file).text().replaceFirst("\\) \\{\n", "$0" + FIELD + "++;\n");
    return new SourceMutant(claim, lineOf(claim, file), "writes to a field", text);
  }

  /** A copy of a grid filter that does not allow for its error. */
  static Optional<SourceMutant> careless(Claim claim, SourceFile file) {
    SourceMutant control = control(claim, file);
    return NO_ALLOWANCE.stream()
        .map(constant -> control.replacing(constant.getKey(), constant.getValue(), file))
        .filter(mutant -> !mutant.text.equals(control.text))
        .findFirst();
  }

  /**
   * Faults that the bound on the error must catch without help: every other postcondition is taken
   * out. The first copy is a control. There are none if the contract has no such bound.
   */
  static List<SourceMutant> ofErrorBound(Claim claim, SourceFile file) {
    SourceMutant control = control(claim, file);
    if (SourceFile.postconditions(control.text).noneMatch(Filters::isBound)) {
      return List.of();
    }
    List<SourceMutant> mutants = new ArrayList<>(List.of(control));
    if (control.text.contains("TOLERANCE")) {
      mutants.add(control.scaling("TOLERANCE", 0.5, file));
    } else {
      mutants.add(answering(claim, file));
    }
    if (file.contractOf(claim.method()).contains("DELTA")) {
      mutants.add(control.scaling("DELTA", 0.5, file));
      mutants.add(control.scaling("CEILING", 2, file));
    }
    return mutants.stream().map(SourceMutant::withErrorBoundAlone).toList();
  }

  /** The mutant of the last return that gives up, or else of the last of all. */
  private static SourceMutant answering(Claim claim, SourceFile file) {
    List<SourceMutant> all = of(claim, file);
    int givingUp = file.textOf(claim.method()).split("UNCERTAIN", -1).length;
    return all.stream()
        .filter(mutant -> mutant.text.split("UNCERTAIN", -1).length < givingUp)
        .reduce((earlier, later) -> later)
        .orElse(all.get(all.size() - 1));
  }

  private static String withHelpers(String method, SourceFile file) {
    List<String> reached = new ArrayList<>(List.of(method));
    for (int i = 0; i < reached.size(); i++) {
      for (String other : file.methods()) {
        if (!reached.contains(other) && file.calls(reached.get(i), other)) {
          reached.add(other);
        }
      }
    }
    return String.join("\n", reached.stream().map(file::textOf).toList());
  }

  private SourceMutant scaling(String constant, double factor, SourceFile file) {
    Matcher definition = Pattern.compile(" " + constant + " = (\\S+);").matcher(file.text());
    if (!definition.find()) {
      throw new Rejection(file.path() + " has no constant " + constant);
    }
    double wrong = factor * Double.parseDouble(definition.group(1));
    return replacing(constant, String.valueOf(wrong), file);
  }

  private SourceMutant replacing(String constant, String value, SourceFile file) {
    String changed = text.replaceAll("\\b" + constant + "\\b", value);
    return new SourceMutant(claim, lineOf(claim, file), constant + " = " + value, changed);
  }

  private SourceMutant withErrorBoundAlone() {
    String reduced =
        SourceFile.postconditions(text)
            .filter(clause -> !Filters.isBound(clause))
            .reduce(text, (rest, clause) -> rest.replace(clause, ""));
    return new SourceMutant(
        claim, line, isControl() ? "" : change + ", by the error bound alone", reduced);
  }

  private static int lineOf(Claim claim, SourceFile file) {
    int declaration = file.method(claim.method()).declaration();
    return (int) file.text().substring(0, declaration).lines().count() + 1;
  }

  boolean isControl() {
    return change.isEmpty();
  }

  /** The copy from its declaration on. */
  String code() {
    return text.substring(
        SourceFile.METHOD.matcher(text).results().findFirst().orElseThrow().start());
  }

  /** The copy less its contract, which KeY then need not parse. */
  SourceMutant withoutContract() {
    return new SourceMutant(claim, line, change, code());
  }

  /** The method under this name, and its helpers under names that start with it. */
  String renamed(String name) {
    String renamed = text;
    for (String method : new SourceFile("", "", text).methods()) {
      String fresh = method.equals(claim.method()) ? name : name + method;
      renamed = renamed.replaceAll("(?<![\\w.])" + method + "\\(", fresh + "(");
    }
    return renamed;
  }

  private static String wrong(String result, String type) {
    if (type.contains(" boolean ")) {
      return "!(" + result + ")";
    }
    if (result.matches("0|(\\w+\\.)?(UNCERTAIN|NONE)")) {
      return "1";
    }
    return (type.contains(" double ") ? "0.0 - (" : "-(") + result + ")";
  }
}
