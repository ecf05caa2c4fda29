package org.plumbline.verifier.key;

import com.google.gson.GsonBuilder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.key.Claim.Kind;

/** What a run that passed leaves for the audit report, in the format that docs/jml.md gives. */
record Results(Map<String, String> tools, List<Contract> contracts, List<Lemma> lemmas) {
  record Contract(
      String method,
      String status,
      String text,
      String source,
      String theorem,
      List<String> theorems) {}

  record Lemma(String name, String text, String source, String theorem) {}

  static Results of(Project project) {
    List<Contract> contracts = new ArrayList<>();
    List<Lemma> lemmas = new ArrayList<>();
    for (Claim claim : project.claims()) {
      if (claim.kind() == Kind.LIBRARY) {
        contracts.add(library(project, claim));
        continue;
      }
      SourceFile file = project.fileOf(claim);
      String theorem = claim.theorems().stream().findFirst().orElse(null);
      if (claim.kind() == Kind.LEMMA) {
        lemmas.add(
            new Lemma(claim.subject(), file.modelMethod(claim.method()), file.path(), theorem));
      } else {
        contracts.add(
            new Contract(
                claim.subject(),
                claim.kind() == Kind.PROVES ? "proved" : "coq",
                file.contractOf(claim.method()),
                file.path(),
                theorem,
                claim.theorems()));
      }
    }
    return new Results(Map.of("KeY", Prover.version()), contracts, lemmas);
  }

  String json() {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(this) + "\n";
  }

  private static Contract library(Project project, Claim claim) {
    String path = Project.STUBS + "/" + claim.owner().replace('.', '/') + ".java";
    String text = "";
    if (Files.exists(project.root().resolve(path))) {
      String stub = Host.read(project.root().resolve(path));
      text = new SourceFile(claim.owner(), path, stub).contractOf(claim.method());
    } else {
      path = "docs/jml.md";
    }
    if (text.isEmpty()) {
      String rules = Project.STUBS + "/doubles.key";
      boolean isOurs = Host.read(project.root().resolve(rules)).contains(claim.subject() + "(");
      text = isOurs ? "Plumbline's own rule for KeY" : "KeY's model of the JDK method";
      path = isOurs ? rules : path;
    }
    return new Contract(claim.subject(), "trusted", text, path, null, List.of());
  }
}
