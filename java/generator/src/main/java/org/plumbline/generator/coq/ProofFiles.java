package org.plumbline.generator.coq;

import java.util.Map;
import java.util.TreeMap;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.bound.GappaScripts;
import org.plumbline.generator.formula.Formula;

/** The Gappa scripts and Coq files of one formula, laid out as coq/proofs.mk expects them. */
public final class ProofFiles {
  private ProofFiles() {}

  /**
   * The text of each file by its path.
   *
   * @param owner the qualified name of the class with the public method
   * @param header a sentence for the top of each file
   */
  public static Map<String, String> of(
      Formula formula, Bounds bounds, String owner, String header) {
    Map<String, String> files = new TreeMap<>();
    String module = FormulaFile.module(formula);
    String scripts = "gappa-proofs/generated/" + module;
    files.put(scripts + "Error.g", "# " + header + "\n" + GappaScripts.error(formula, bounds));
    files.put(scripts + "Range.g", "# " + header + "\n" + GappaScripts.range(formula, bounds));
    String comment = "(* " + header + " *)\n\n";
    files.put("coq/Generated/Formulas/" + module + ".v", comment + FormulaFile.of(formula, bounds));
    files.put(
        "coq/Generated/Theorems/" + module + ".v",
        comment + TheoremFile.of(formula, bounds, owner));
    if (!formula.isBuiltIn()) {
      files.put("coq/Trusted/" + SpecFile.module(formula) + ".v", comment + SpecFile.of(formula));
    }
    return files;
  }
}
