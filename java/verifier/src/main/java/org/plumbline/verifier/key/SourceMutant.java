package org.plumbline.verifier.key;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.verifier.Rejection;

/**
 * A copy of a method, contract and all, with one fault, or with none as a control.
 *
 * @param line the line of the changed expression in the original file
 * @param text the copy, still under the method's own name
 */
record SourceMutant(Claim claim, int line, String change, String text) {
  private static final Pattern RETURN = Pattern.compile("\\breturn\\s+([^;]+);");
  private static final Pattern ARMS =
      Pattern.compile("\\?\\s+([\\w.]+)\\s+:\\s+([\\w.]+(?:\\([^()]*\\))?)");
  private static final Pattern ENSURES = Pattern.compile("(?s)      ensures .*?;\n(?=      \\w)");
  private static final Pattern ERROR_BOUND = Pattern.compile("\\\\forall double|\\.error\\(");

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
      boolean isConditional = arms.find();
      MatchResult found = isConditional ? arms : statement;
      for (int group = 1; group <= found.groupCount(); group++) {
        String wrong = wrong(found.group(group), type);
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
    SourceFile.Member member = file.method(claim.method());
    return new SourceMutant(claim, 0, "", file.text().substring(member.start(), member.end()));
  }

  /** A copy that writes to a field, which only the assignable clause forbids. */
  static SourceMutant writing(Claim claim, SourceFile file) {
    String text = control(claim, file).text().replaceFirst("\\) \\{\n", "$0" + FIELD + "++;\n");
    return new SourceMutant(claim, lineOf(claim, file), "writes to a field", text);
  }

  /**
   * Faults that the bound on the error must catch without help: every other postcondition is taken
   * out. The first copy is a control. There are none if the contract has no such bound.
   */
  static List<SourceMutant> ofErrorBound(Claim claim, SourceFile file) {
    SourceMutant control = control(claim, file);
    if (!ERROR_BOUND.matcher(file.contractOf(claim.method())).find()) {
      return List.of();
    }
    List<SourceMutant> results = of(claim, file);
    // The last return gives up, or is the only one.
    List<SourceMutant> mutants = new ArrayList<>(List.of(control, results.get(results.size() - 1)));
    if (file.contractOf(claim.method()).contains("DELTA")) {
      mutants.add(control.scaling("DELTA", 0.5, file));
      mutants.add(control.scaling("CEILING", 2, file));
    }
    return mutants.stream().map(SourceMutant::withErrorBoundAlone).toList();
  }

  private SourceMutant scaling(String constant, double factor, SourceFile file) {
    Matcher definition = Pattern.compile(" " + constant + " = (\\S+);").matcher(file.text());
    if (!definition.find()) {
      throw new Rejection(file.path() + " has no constant " + constant);
    }
    String wrong = String.valueOf(factor * Double.parseDouble(definition.group(1)));
    return new SourceMutant(
        claim, lineOf(claim, file), constant + " = " + wrong, text.replace(constant, wrong));
  }

  private SourceMutant withErrorBoundAlone() {
    String reduced =
        ENSURES
            .matcher(text)
            .replaceAll(clause -> ERROR_BOUND.matcher(clause.group()).find() ? "$0" : "");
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

  String renamed(String name) {
    return text.replaceFirst("(?m)^(  \\w.* )" + claim.method() + "\\(", "$1" + name + "(");
  }

  private static String wrong(String result, String type) {
    if (result.equals("0") || result.equals("Sign.UNCERTAIN")) {
      return "1";
    }
    // The opposite sign is no wrong answer to the question whether a sign is zero.
    String minuend =
        type.contains(" boolean ") ? "1 - " : type.contains(" double ") ? "0.0 - " : "-";
    return minuend + "(" + result + ")";
  }
}
