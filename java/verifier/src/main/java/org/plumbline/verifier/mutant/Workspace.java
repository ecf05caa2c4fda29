package org.plumbline.verifier.mutant;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.model.ModelCommand;

/**
 * A copy of as much of the checkout as one theorem file needs, in which the real coq/proofs.mk
 * runs. That file and its bytecode are always checked afresh. The rest comes compiled, and is
 * checked again only if the damage reaches it.
 */
record Workspace(Path folder, String theorems, String buildTool) {
  static final String JAR = "core.jar";

  private static final List<String> SCRIPTS =
      List.of(
          "proofs.mk",
          "report-theorems",
          "refuse-assumptions",
          "Trusted/allowed-axioms.txt",
          "Trusted/Statements.v");
  private static final List<String> MODEL =
      List.of(
          "Trusted/Jvm/Values.v",
          "Trusted/Jvm/Semantics.v",
          "Trusted/Jvm/Loops.v",
          "Theory/Jvm/Agreement.v");

  void fill(Path jar, CoqBuild build) throws IOException {
    Host.delete(folder);
    Files.createDirectories(folder.resolve("gappa-proofs"));
    Files.copy(jar, folder.resolve(JAR));
    if (theorems.equals(Mutant.MODEL)) {
      for (String file : MODEL) {
        copy("coq/" + file);
      }
      return;
    }
    for (String script : SCRIPTS) {
      copy("coq/" + script);
    }
    for (String file : build.closure(theorems)) {
      if (!build.sourceOf(file).equals(file)) {
        copy(build.sourceOf(file));
      }
      if (CoqBuild.isCertificate(file)) {
        copy(file.replaceFirst("v$", "g"));
      }
      if (file.startsWith(CoqBuild.THEORY) || !file.endsWith("/" + theorems + ".v")) {
        copy(file);
        copy(file + "o");
      }
    }
  }

  private void copy(String path) throws IOException {
    Path target = folder.resolve(path);
    Files.createDirectories(target.getParent());
    if (!Files.exists(target)) {
      Files.copy(Path.of(path), target, COPY_ATTRIBUTES);
    }
  }

  /** Runs the check, and keeps its output in check.log. */
  Host.Exit check() throws IOException {
    Host.Exit exit =
        theorems.equals(Mutant.MODEL)
            ? compareModel()
            : Host.run(
                folder,
                make(JAR, buildTool, "THEOREMS=" + theorems, "theorems", "all", "assumptions"));
    Host.write(folder.resolve("check.log"), exit.output());
    return exit;
  }

  private Host.Exit compareModel() throws IOException {
    try {
      Files.createDirectories(folder.resolve(CoqBuild.OUT + "/Bytecode"));
      for (String file : MODEL) {
        Path compiled = Path.of(CoqBuild.THEORY, file);
        Host.write(folder.resolve(compiled), Host.read(folder.resolve("coq/" + file)));
        Host.output(folder, CoqBuild.coqc(compiled));
      }
      ModelCommand.compareInstructions(folder);
      return new Host.Exit(0, "");
    } catch (Rejection e) {
      return new Host.Exit(1, e.getMessage());
    }
  }

  static List<String> make(String jar, String buildTool, String... more) {
    List<String> command = new ArrayList<>(List.of("make", "-f", "coq/proofs.mk"));
    command.addAll(List.of("JAR=" + jar, "OUT=" + CoqBuild.OUT, "BUILD_TOOL=" + buildTool));
    command.addAll(List.of(more));
    return command;
  }
}
