package org.plumbline.generator.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.contract.ContractFiles;
import org.plumbline.generator.contract.ContractTheorems;
import org.plumbline.generator.coq.ConstructionProofs;
import org.plumbline.generator.coq.ProofFiles;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.FormulaParser;
import org.plumbline.generator.formula.Subject;
import org.plumbline.generator.java.ConstructionClasses;
import picocli.CommandLine;

/**
 * A user's predicate or construction with everything that its proof needs, apart from the JDK,
 * Gappa and Coq.
 */
public final class Kit {
  private static final List<String> COPIED =
      List.of(
          "ci/require", "coq/proofs.mk", "coq/report-theorems", "coq/Trusted/allowed-axioms.txt");
  private static final List<String> CONTRACT_WORDS =
      List.of("jml-specs/written/spec/Doubles.jml", "jml-specs/written/spec/Exact.jml");

  /** A user's construction has no contracts, and so lacks the words of its helpers' contracts. */
  private static final String JML_COMMENT = "(?s) */\\*(\\+KEY)?@.*?@\\*/\n";

  private static final Pattern REQUIRE =
      Pattern.compile("From Plumbline Require (?:Import |Export )?([\\w.\\s]+?)\\.\\s");

  private final Map<String, byte[]> files = new TreeMap<>();
  private final String sourcePath;

  /**
   * Parses the formula and generates every file.
   *
   * @param packageName the package of the class, or the empty string for none
   * @throws IOException if Gappa, which finds the error bound, fails
   */
  public Kit(String text, String packageName) throws IOException {
    Subject subject = FormulaParser.read(text);
    String formulaPath = subject.name() + ".formula";
    String header = "Generated from " + formulaPath + " by `plumbline generate`. Do not edit.";
    String owner = (packageName.isEmpty() ? "" : packageName + ".") + subject.className();
    sourcePath = "src/" + owner.replace('.', '/') + ".java";
    add(formulaPath, text);
    Map<String, String> proofs = new TreeMap<>();
    if (subject instanceof Construction construction) {
      add(
          sourcePath,
          StandaloneClass.source(
                  ConstructionClasses.entry(construction),
                  ConstructionClasses.stages(construction),
                  packageName,
                  header)
              .replaceAll(JML_COMMENT, ""));
      proofs.putAll(ConstructionProofs.of(construction, owner, header));
    } else {
      Formula formula = (Formula) subject;
      Bounds bounds = Bounds.derive(formula);
      add(sourcePath, StandaloneClass.source(formula, bounds, packageName, header));
      proofs.putAll(ProofFiles.of(formula, bounds, owner, header));
      proofs.putAll(contracts(formula, bounds, header));
      for (String path : CONTRACT_WORDS) {
        add(path, Resources.text("/kit/" + path));
      }
    }
    proofs.forEach(this::add);
    for (String proof : proofs.values()) {
      addTheoryOf(proof);
    }
    addTools();
    for (String template : List.of("Makefile", "README.md")) {
      add(
          template,
          Resources.text(template + ".template")
              .replace(
                  "@CLAIM@\n",
                  Resources.text(
                      (subject instanceof Formula ? "predicate" : "construction") + ".template"))
              .replace("@SOURCE@", sourcePath)
              .replace("@CLASS@", subject.className())
              .replace("@TYPE@", Formula.capitalized(subject.name()))
              .replace("@NAME@", subject.name()));
    }
  }

  /** The content of each file by its relative path. */
  public Map<String, byte[]> files() {
    return files;
  }

  /** The relative path of the Java class. */
  public String sourcePath() {
    return sourcePath;
  }

  /** The JML specification classes, and the Coq proofs of what the contracts assume of them. */
  private static Map<String, String> contracts(Formula formula, Bounds bounds, String header) {
    Map<String, String> contracts = new TreeMap<>(ContractFiles.of(formula, bounds, header));
    contracts.putAll(ContractFiles.shared(header));
    ContractTheorems theorems = new ContractTheorems();
    theorems.add(formula, bounds);
    contracts.put(
        "coq/Generated/Theorems/Contracts.v", "(* " + header + " *)\n\n" + theorems.text());
    return contracts;
  }

  private void add(String path, String text) {
    files.put(path, text.getBytes(UTF_8));
  }

  /** Adds the files that a Coq file requires, and theirs. The rest are built by proofs.mk. */
  private void addTheoryOf(String source) throws IOException {
    for (Matcher require = REQUIRE.matcher(source); require.find(); ) {
      for (String module : require.group(1).split("\\s+", -1)) {
        String file = module.replace('.', '/') + ".v";
        String path = (module.startsWith("Trusted.") ? "coq/" : "coq/Theory/") + file;
        boolean isGenerated =
            module.startsWith("Bytecode.") || files.containsKey("coq/Generated/" + file);
        if (!isGenerated && !files.containsKey(path)) {
          String required = Resources.text("/kit/" + path);
          add(path, required);
          addTheoryOf(required);
        }
      }
    }
  }

  private void addTools() throws IOException {
    for (String path : COPIED) {
      add(path, Resources.text("/kit/" + path));
    }
    add("LICENSE.plumbline", Resources.text("/kit/LICENSE"));
    files.putAll(Resources.codeOf(Kit.class, "tools/plumbline-generator.jar"));
    files.putAll(Resources.codeOf(ClassReader.class, "tools/asm.jar"));
    files.putAll(Resources.codeOf(ClassNode.class, "tools/asm-tree.jar"));
    files.putAll(Resources.codeOf(CommandLine.class, "tools/picocli.jar"));
  }
}
