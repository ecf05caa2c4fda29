package org.plumbline.verifier.mutant;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.plumbline.verifier.Host;

/** Tells a prover's rejection from a build that merely broke. */
final class Verdict {
  static final String UNCOVERED = "no covered method runs the damaged code";

  private static final Pattern COQ_ERROR =
      Pattern.compile(
          "File \"(?:\\./)?([^\"]+)\", line (\\d+),[^\n]*\nError:\\s*([^\n]*(?:\n[^\n]*)?)");
  private static final Pattern BROKEN_BUILD =
      Pattern.compile(
          "Syntax error|Lexer|was not found|Cannot find a physical path|Unable to locate|Anomaly"
              + "|inconsistent assumptions|Stack overflow|Out of memory|already exists");
  private static final Pattern PROOF = Pattern.compile("(?m)^(?:Theorem|Lemma) (\\w+)");
  private static final Pattern OTHER =
      Pattern.compile(
          "(?m)(?<=^axioms   REJECTED  ).*|^the model differs: \\w+|cannot model .*|^the jar has .*"
              + "|^.* is declared otherwise.*|^"
              + UNCOVERED);

  private Verdict() {}

  /** Such as "Coq refuses Orient2d.orient2d_exact", or empty if no prover refused anything. */
  static Optional<String> cause(String log, Path workspace) {
    Optional<MatchResult> error = COQ_ERROR.matcher(log).results().findFirst();
    if (error.isPresent()) {
      return BROKEN_BUILD.matcher(error.get().group(3)).find()
          ? Optional.empty()
          : proofAt(
              workspace.resolve(error.get().group(1)), Integer.parseInt(error.get().group(2)));
    } else if (log.contains("some properties were not satisfied")
        && log.contains("gappa    REJECTED")) {
      return Optional.of("Gappa cannot prove the bound");
    }
    return OTHER.matcher(log).results().findFirst().map(MatchResult::group);
  }

  private static Optional<String> proofAt(Path file, int line) {
    List<String> lines = Host.read(file).lines().limit(line).toList();
    String module = file.getFileName().toString().replaceFirst("\\.v$", "");
    return PROOF
        .matcher(String.join("\n", lines))
        .results()
        .reduce((earlier, later) -> later)
        .map(proof -> "Coq refuses " + module + "." + proof.group(1));
  }
}
