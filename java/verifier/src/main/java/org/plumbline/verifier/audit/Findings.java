package org.plumbline.verifier.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.plumbline.generator.bytecode.JarClasses;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.audit.Audit.Check;
import org.plumbline.verifier.audit.Audit.Contract;
import org.plumbline.verifier.audit.Audit.Library;
import org.plumbline.verifier.audit.Audit.Status;

/** Gathers what the checks have left in build/. */
final class Findings {
  private static final String EXECUTIONS = "build/tested.exec";
  private static final List<String> UNPROVED_LIBRARIES = List.of("planar", "mesh", "jts");
  private static final Pattern PASSED = Pattern.compile("(?m)^(\\w+) +ok  (.+)$");

  private Findings() {}

  static Audit gather(Path root, Path jar, List<Path> checks) throws IOException {
    JarCode code = new JarCode(JarClasses.read(jar));
    Theorems theorems = new Theorems(root, code);
    Covered covered = new Covered(Claims.read(root), code, theorems.all());
    Promises.checkClaims(covered);
    KeyResults key = KeyResults.read(root);
    List<Contract> contracts = key.contracts().stream().map(KeyResults.Entry::contract).toList();
    Coverage coverage = Coverage.read(root.resolve(EXECUTIONS), jar);
    String name = jar.getFileName().toString();
    List<Library> libraries = new ArrayList<>();
    for (String module : UNPROVED_LIBRARIES) {
      libraries.add(library(root, jar.resolveSibling(name.replace("core", module))));
    }
    Map<String, String> files = new TreeMap<>();
    Audit audit =
        new Audit(
            Audit.FORMAT,
            Audit.VERSION,
            new Audit.Jar(name, sha256(jar)),
            tools(root, key),
            checks.stream().flatMap(file -> passed(file).stream()).toList(),
            new Methods(root, code, theorems, covered, contracts, coverage, new Listings(root))
                .all(),
            theorems.all(),
            contracts,
            key.lemmas(),
            libraries,
            TrustedBase.of(root),
            files);
    for (String path : linkedFiles(audit)) {
      if (!files.containsKey(path)) {
        files.put(path, sha256(root.resolve(path)));
      }
    }
    return audit;
  }

  static List<Check> passed(Path record) {
    List<Check> lines =
        PASSED
            .matcher(Host.read(record))
            .results()
            .map(r -> new Check(r.group(1), r.group(2)))
            .toList();
    if (lines.isEmpty()) {
      throw new Rejection(record + " records no check that passed");
    }
    return lines;
  }

  static List<String> linkedFiles(Audit audit) {
    List<String> paths = new ArrayList<>();
    audit.methods().forEach(method -> method.links().forEach(link -> paths.add(link.path())));
    for (Audit.Theorem theorem : audit.theorems()) {
      paths.add(theorem.source().path());
      theorem.definitions().values().forEach(link -> paths.add(link.path()));
    }
    audit.contracts().forEach(contract -> paths.add(contract.source()));
    audit.lemmas().forEach(lemma -> paths.add(lemma.source()));
    audit.trusted().forEach(part -> paths.addAll(part.files()));
    return paths;
  }

  /** These jars need others to link, and nothing is proved of them, so they are only parsed. */
  private static Library library(Path root, Path jar) throws IOException {
    JarCode code = JarCode.parse(JarClasses.files(jar));
    Coverage coverage = Coverage.read(root.resolve(EXECUTIONS), jar);
    List<Status> statuses =
        code.methods().stream()
            .filter(code::isExported)
            .filter(method -> !coverage.isWrittenByJavac(method))
            .map(coverage::status)
            .toList();
    int executed = (int) statuses.stream().filter(Status.TESTED::equals).count();
    Status status = executed > 0 ? Status.TESTED : Status.UNCHECKED;
    return new Library(jar.getFileName().toString(), status, statuses.size(), executed);
  }

  private static Map<String, String> tools(Path root, KeyResults key) {
    Map<String, String> tools = new LinkedHashMap<>();
    tools.put("Coq", version(Host.output(root, List.of("coqc", "--version"))));
    Path query = Path.of("build/listings/FlocqVersion.v");
    Host.write(
        root.resolve(query), "Require Import NArith Flocq.Version. Compute Flocq_version.\n");
    int flocq = Integer.parseInt(version(Host.output(root, CoqBuild.coqc(query))));
    tools.put("Flocq", flocq / 10000 + "." + flocq / 100 % 100 + "." + flocq % 100);
    tools.put("Gappa", version(Host.output(root, List.of("gappa", "--version"))));
    tools.putAll(key.tools());
    tools.put("ASM", ClassReader.class.getPackage().getImplementationVersion());
    tools.put("Java", System.getProperty("java.vm.name") + " " + Runtime.version());
    return tools;
  }

  private static String version(String output) {
    Matcher number = Pattern.compile("\\d[\\d.]*").matcher(output);
    if (!number.find()) {
      throw new Rejection("there is no version in: " + output);
    }
    return number.group();
  }

  static String sha256(Path file) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
