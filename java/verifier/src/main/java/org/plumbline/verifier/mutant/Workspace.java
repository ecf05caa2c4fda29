package org.plumbline.verifier.mutant;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.audit.GivenJar;
import org.plumbline.verifier.model.ModelCommand;
import org.plumbline.verifier.mutant.Mutant.Check;

/**
 * A copy of as much of the checkout as one theorem file needs, in which the real coq/proofs.mk
 * runs. That file and its bytecode are always checked afresh. The rest comes compiled, and is
 * checked again only if the damage reaches it.
 */
record Workspace(Path folder, Mutant mutant, Path undamaged, String buildTool) {
  static final String JAR = "core.jar";

  private static final Host.Exit PASSED = new Host.Exit(0, "");

  private static final List<String> SCRIPTS =
      List.of(
          "proofs.mk",
          "report-theorems",
          "refuse-assumptions",
          "Trusted/allowed-axioms.txt",
          "Trusted/claims.txt",
          "Trusted/Statements.v");
  private static final List<String> MODEL =
      List.of(
          "Trusted/Jvm/Values.v",
          "Trusted/Jvm/Semantics.v",
          "Trusted/Jvm/Loops.v",
          "Theory/Jvm/Agreement.v");

  void fill(CoqBuild build) throws IOException {
    Host.delete(folder);
    Files.createDirectories(folder.resolve("gappa-proofs"));
    Files.copy(undamaged, folder.resolve(JAR));
    if (mutant.check() == Check.MODEL) {
      for (String file : MODEL) {
        copy("coq/" + file);
      }
      return;
    }
    for (String script : SCRIPTS) {
      copy("coq/" + script);
    }
    Set<String> files = new TreeSet<>(build.closure(mutant.theorems()));
    if (mutant.check() != Check.PROOFS) {
      files.addAll(build.loadedBy(CoqBuild.THEORY + "/Theory/Jvm/Agreement.v"));
    }
    for (String file : files) {
      if (!build.sourceOf(file).equals(file)) {
        copy(build.sourceOf(file));
      }
      if (CoqBuild.isCertificate(file)) {
        copy(file.replaceFirst("v$", "g"));
      }
      boolean isAfresh =
          !file.startsWith(CoqBuild.THEORY) && file.endsWith("/" + mutant.theorems() + ".v");
      if (!isAfresh || mutant.check() == Check.CALLS) {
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
    Host.Exit exit;
    try {
      exit =
          switch (mutant.check()) {
            case PROOFS -> prove("theorems", "all", "assumptions");
            case MODEL -> compareModel();
            case JAR -> verifyJar();
            case CALLS -> compareCalls();
          };
    } catch (Rejection e) {
      exit = new Host.Exit(1, e.getMessage());
    }
    Host.write(folder.resolve("check.log"), exit.output());
    return exit;
  }

  private Host.Exit prove(String... targets) {
    List<String> command = make(JAR, buildTool, targets);
    command.add("THEOREMS=" + mutant.theorems());
    return Host.run(folder, command);
  }

  private Host.Exit compareModel() throws IOException {
    Files.createDirectories(folder.resolve(CoqBuild.OUT + "/Bytecode"));
    for (String file : MODEL) {
      Path compiled = Path.of(CoqBuild.THEORY, file);
      Host.write(folder.resolve(compiled), Host.read(folder.resolve("coq/" + file)));
      Host.output(folder, CoqBuild.coqc(compiled));
    }
    ModelCommand.compareInstructions(folder);
    return PASSED;
  }

  /** Damage is also found out if the run passes, but vouches for none of the damaged classes. */
  private Host.Exit verifyJar() throws IOException {
    GivenJar jar = new GivenJar(folder.resolve(JAR), undamaged);
    Host.Exit proofs = prove("theorems", "agreement");
    if (proofs.status() != 0) {
      return proofs;
    }
    GivenJar.Verdict verdict = jar.verdict(folder, CoqBuild.OUT, List.of(mutant.theorems()));
    String lines = String.join("\n", verdict.lines());
    return !verdict.differing().isEmpty()
            && Collections.disjoint(verdict.differing(), verdict.vouchedFor())
        ? new Host.Exit(1, Verdict.UNCOVERED + "\n" + lines)
        : new Host.Exit(0, lines);
  }

  private Host.Exit compareCalls() throws IOException {
    ModelCommand.compareMethods(
        folder, CoqBuild.OUT, folder.resolve(JAR), List.of(mutant.theorems()), method -> true);
    return PASSED;
  }

  static List<String> make(String jar, String buildTool, String... more) {
    List<String> command = new ArrayList<>(List.of("make", "-f", "coq/proofs.mk"));
    command.addAll(List.of("JAR=" + jar, "OUT=" + CoqBuild.OUT, "BUILD_TOOL=" + buildTool));
    command.addAll(List.of(more));
    return command;
  }
}
