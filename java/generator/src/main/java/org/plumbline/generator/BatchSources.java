package org.plumbline.generator;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.coq.BatchTheoremFile;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.BatchClasses;
import org.plumbline.generator.java.JavaClass;

/** The generated files behind BatchPredicates. */
final class BatchSources {
  private BatchSources() {}

  /** The text of each file, by its path in the repository. */
  static Map<String, String> generate() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Formula formula : Catalogue.formulas().stream().filter(Catalogue::isMain).toList()) {
      String header = CoreSources.header("formulas/" + formula.name() + ".formula");
      BatchClasses classes = new BatchClasses(formula);
      JavaClass filter = classes.filter();
      files.put(CoreSources.CORE + filter.path(), filter.source(header, List.of()));
      for (JavaClass each : List.of(classes.driver(), classes.loops())) {
        files.put(CoreSources.CORE + each.path(), each.source(header, classes.imports()));
      }
      files.put(
          "jml-specs/generated/obligations/" + formula.name() + "Batch.txt",
          "# " + header + "\n" + classes.obligations());
      files.put(
          "coq/Generated/Theorems/" + BatchTheoremFile.module(formula) + ".v",
          "(* "
              + header
              + " *)\n\n"
              + BatchTheoremFile.of(formula, Bounds.derive(formula), filter));
    }
    return files;
  }
}
