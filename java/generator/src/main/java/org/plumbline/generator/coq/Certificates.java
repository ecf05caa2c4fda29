package org.plumbline.generator.coq;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;

/**
 * Completes Gappa's Coq output, which leaves the homogen operators undefined. Each becomes the
 * member, at its node's scale, of any family that coq/Theory/Bound/Homogen.v admits. Coq checks the
 * result.
 */
public final class Certificates {
  private static final Pattern ROUNDING =
      Pattern.compile("(Notation _[A-Za-z0-9]+_m([0-9]+) := \\(homogen80x(?:_init)?) ");
  private static final String SECTION = "Section Generated_by_Gappa.";
  private static final String OPERATORS =
      """
      From Plumbline Require Import Bound.Homogen.
      %s
      Variables homogen80x homogen80x_init : list nat -> R -> R.
      Hypothesis rounds : forall scale, is_homogen80x (homogen80x scale).
      Hypothesis starts : forall scale, is_homogen80x_init (homogen80x_init scale)."""
          .formatted(SECTION);
  private static final Pattern TERM = Pattern.compile("(?m)^Notation (?=[r_]\\w+ :=)");

  private Certificates() {}

  /** The certificate that Coq can check. One without homogen operators is returned as it is. */
  public static String complete(String gappaOutput) {
    if (!gappaOutput.contains("homogen80x")) {
      return gappaOutput;
    }
    return ROUNDING
        .matcher(gappaOutput)
        .replaceAll(found -> found.group(1) + " " + scale(found.group(2)) + " ")
        .replace(SECTION, OPERATORS)
        .replace("(UNKNOWN_homogen80x_error)", "(homogen80x_error _ (rounds _) _ _ _ h0 _)")
        .replace(
            "(UNKNOWN_homogen80x_init_error)", "(homogen80x_init_error _ (starts _) _ _ _ h0 _)");
  }

  /** Defines the terms that Gappa names by notations, which Coq would expand in every step. */
  public static String shareTerms(String certificate) {
    return TERM.matcher(certificate).replaceAll("Definition ");
  }

  private static String scale(String digits) {
    return digits
        .chars()
        .mapToObj(Character::toString)
        .collect(joining(" :: ", "(", " :: nil)%nat%list"));
  }
}
