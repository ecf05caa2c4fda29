package org.plumbline.generator;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.contract.BatchSpec;
import org.plumbline.generator.contract.ContractFiles;
import org.plumbline.generator.contract.ContractTheorems;
import org.plumbline.generator.contract.EnclosureSpec;
import org.plumbline.generator.contract.GridContracts;
import org.plumbline.generator.contract.Obligations;
import org.plumbline.generator.contract.RoundingSpec;
import org.plumbline.generator.coq.ConstructionProofs;
import org.plumbline.generator.coq.ProofFiles;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Cascade;
import org.plumbline.generator.java.ConstructionClasses;
import org.plumbline.generator.java.JavaClass;

/** Every generated file that the repository holds. */
final class CoreSources {
  static final String CORE = "java/core/src/generated/java/";
  private static final String PREDICATES_JAVADOC =
      """
      Exact geometric predicates on doubles.

      <p>Each method gives the sign that real arithmetic gives on the exact values of its arguments,
      for every finite input from subnormals to {@link Double#MAX_VALUE}. Points are passed flat,
      coordinate by coordinate. There is no tolerance: points that are collinear as decimals, such
      as (0.1, 0.3), (0.2, 0.6) and (0.3, 0.9), are often not collinear once rounded to doubles.

      <p>The methods keep no state and may be called from any thread.\
      """;

  private final Map<String, String> files = new TreeMap<>();
  private final List<String> stageClasses = new ArrayList<>();
  private final ContractTheorems contractTheorems = new ContractTheorems();

  private CoreSources() {}

  /** The text of each file, by its path in the repository. */
  static Map<String, String> generate() throws IOException {
    CoreSources sources = new CoreSources();
    List<String> methods = new ArrayList<>();
    for (Formula formula : Catalogue.formulas()) {
      sources.add(formula, Bounds.derive(formula));
      methods.add(Cascade.methods(formula));
    }
    JavaClass predicates =
        new JavaClass(
            "org.plumbline", "Predicates", PREDICATES_JAVADOC, "", String.join("\n", methods));
    sources.files.put(
        CORE + predicates.path(), predicates.source(header("formulas/"), sources.stageClasses));
    Catalogue.constructions().forEach(sources::add);
    sources.addSharedContracts();
    sources.files.putAll(GridContracts.files(header("the generator's GridContracts")));
    return sources.files;
  }

  private void add(Formula formula, Bounds bounds) {
    String header = header("formulas/" + formula.name() + ".formula");
    for (JavaClass stage : Cascade.stages(formula, bounds)) {
      files.put(CORE + stage.path(), stage.source(header, List.of()));
      stageClasses.add(stage.packageName() + "." + stage.name());
    }
    files.putAll(ProofFiles.of(formula, bounds, "org.plumbline.Predicates", header));
    files.putAll(ContractFiles.of(formula, bounds, header));
    addObligations(formula.name(), header, Obligations.of(formula, bounds));
    contractTheorems.add(formula, bounds);
    if (Catalogue.isMain(formula)) {
      files.putAll(new BatchSpec(formula).files(bounds, header, contractTheorems));
    }
  }

  private void add(Construction construction) {
    String header = header("formulas/" + construction.name() + ".formula");
    JavaClass entry = ConstructionClasses.entry(construction);
    files.put(CORE + entry.path(), entry.source(header, ConstructionClasses.IMPORTS));
    for (JavaClass stages : ConstructionClasses.stages(construction)) {
      files.put(CORE + stages.path(), stages.source(header, ConstructionClasses.IMPORTS, "final"));
    }
    files.putAll(
        ConstructionProofs.of(construction, entry.packageName() + "." + entry.name(), header));
    RoundingSpec spec = new RoundingSpec(construction);
    files.putAll(spec.files(header, contractTheorems));
    addObligations(construction.name(), header, spec.obligations());
  }

  private void addSharedContracts() {
    String header = header("formulas/");
    files.putAll(ContractFiles.shared(header));
    files.putAll(EnclosureSpec.files(header));
    files.putAll(BatchSpec.shared(header, contractTheorems));
    addObligations("lemmas", header, Obligations.shared());
    files.put(
        "coq/Generated/Theorems/Contracts.v", "(* " + header + " *)\n\n" + contractTheorems.text());
  }

  private void addObligations(String name, String header, String list) {
    files.put("jml-specs/generated/obligations/" + name + ".txt", "# " + header + "\n" + list);
  }

  static String header(String source) {
    return "Generated from " + source + " by `make generate`. Do not edit.";
  }
}
