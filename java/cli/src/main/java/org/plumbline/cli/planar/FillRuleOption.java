package org.plumbline.cli.planar;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.Locale;
import org.plumbline.io.terminal.Failure;
import org.plumbline.planar.FillRule;
import picocli.CommandLine.Option;

/** The option {@code --rule}. */
public final class FillRuleOption {
  private FillRule rule = FillRule.EVEN_ODD;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      description =
          "What rings enclose: even-odd (default), non-zero, positive, negative or shells-less-holes.")
  void setRule(String name) {
    rule =
        switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "")) {
          case "evenodd" -> FillRule.EVEN_ODD;
          case "nonzero" -> FillRule.NON_ZERO;
          case "positive" -> FillRule.POSITIVE;
          case "negative" -> FillRule.NEGATIVE;
          case "shellslessholes" -> FillRule.SHELLS_LESS_HOLES;
          default ->
              throw new Failure(
                  "there is no rule "
                      + quote(name)
                      + "; choose from even-odd, non-zero, positive, negative, shells-less-holes");
        };
  }

  public FillRule value() {
    return rule;
  }
}
