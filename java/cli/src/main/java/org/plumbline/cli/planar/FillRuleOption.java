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
      description = "What rings enclose: even-odd (default) or non-zero.")
  void setRule(String name) {
    rule =
        switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "")) {
          case "evenodd" -> FillRule.EVEN_ODD;
          case "nonzero" -> FillRule.NON_ZERO;
          default ->
              throw new Failure(
                  "there is no rule " + quote(name) + "; choose even-odd or non-zero");
        };
  }

  public FillRule value() {
    return rule;
  }
}
