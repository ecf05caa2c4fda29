package org.plumbline.verifier.key;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A copy of a method, contract and all, that returns a wrong result on one branch.
 *
 * @param line the line of the changed expression in the original file
 * @param text the copy, still under the method's own name
 */
record SourceMutant(Claim claim, int line, String change, String text) {
  private static final Pattern RETURN = Pattern.compile("\\breturn\\s+([^;]+);");
  private static final Pattern ARMS =
      Pattern.compile("\\?\\s+([\\w.]+)\\s+:\\s+([\\w.]+(?:\\([^()]*\\))?)");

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
