package org.plumbline.verifier;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** What coq/proofs.mk leaves in build/ for a jar. Paths are relative to the checkout. */
public final class CoqBuild {
  /** What does not depend on the jar. */
  public static final String THEORY = "build/coq";

  /** The folder of Bytecode/, Theorems/ and Reports/ for the jar that was built here. */
  public static final String OUT = "build/proofs";

  private static final String CERTIFICATES = THEORY + "/Certificates/";

  private final String out;
  private final Map<String, String> theoremFiles;
  private final Map<String, List<String>> imports = new HashMap<>();

  /** Reads what coqdep found, for the jar whose proofs are in the folder {@code out}. */
  public CoqBuild(Path root, String out) {
    this.out = out;
    this.theoremFiles = theoremFiles(root);
    for (String rule : Host.read(root.resolve(out + "/dependencies.mk")).lines().toList()) {
      List<String> compiled =
          Arrays.stream(rule.split(" ", -1))
              .filter(file -> file.startsWith("build/") && file.endsWith(".vo"))
              .map(file -> file.substring(0, file.length() - 1))
              .toList();
      if (!compiled.isEmpty() && rule.startsWith(compiled.get(0) + "o ")) {
        imports.put(compiled.get(0), compiled.subList(1, compiled.size()));
      }
    }
  }

  /** The path of each file of theorems, written or generated, by the name of its module. */
  public static SortedMap<String, String> theoremFiles(Path root) {
    SortedMap<String, String> paths = new TreeMap<>();
    for (String folder : List.of("coq/Theory/Theorems/", "coq/Generated/Theorems/")) {
      for (Path file : Host.files(root.resolve(folder), ".v")) {
        String name = file.getFileName().toString();
        paths.put(name.replaceFirst("\\.v$", ""), folder + name);
      }
    }
    return paths;
  }

  /** The .v files in build/ that a file of theorems loads, directly or not, and its own copy. */
  public SortedSet<String> closure(String theoremFile) {
    return loadedBy(out + "/Theorems/" + theoremFile + ".v");
  }

  /** The same for any .v file in build/. */
  public SortedSet<String> loadedBy(String file) {
    SortedSet<String> closure = new TreeSet<>();
    visit(file, closure);
    return closure;
  }

  private void visit(String file, SortedSet<String> seen) {
    if (seen.add(file)) {
      imports.getOrDefault(file, List.of()).forEach(next -> visit(next, seen));
    }
  }

  /** Whether Gappa wrote this file of build/. */
  public static boolean isCertificate(String file) {
    return file.startsWith(CERTIFICATES);
  }

  /** The file from which one in build/ was made. Bytecode, which has none, is its own. */
  public String sourceOf(String file) {
    if (isCertificate(file)) {
      return "gappa-proofs/" + file.substring(CERTIFICATES.length(), file.length() - 1) + "g";
    }
    String theorems = out + "/Theorems/";
    return file.startsWith(theorems)
        ? theoremFiles.get(file.substring(theorems.length(), file.length() - ".v".length()))
        : file.replace(THEORY + "/", "coq/");
  }

  /** The command that compiles a file against the build, with the stack that long methods need. */
  public static List<String> coqc(Path file) {
    return coqc(file, OUT);
  }

  /** The same with the bytecode of the jar whose proofs are in the folder {@code out}. */
  public static List<String> coqc(Path file, String out) {
    List<String> command = new ArrayList<>();
    command.addAll(List.of("bash", "-c", "ulimit -S -s hard; exec coqc -q -noglob \"$@\"", "coqc"));
    command.addAll(List.of("-Q", THEORY, "Plumbline"));
    command.addAll(List.of("-Q", out + "/Bytecode", "Plumbline.Bytecode", file.toString()));
    return command;
  }
}
