package org.plumbline.verifier.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.plumbline.generator.bytecode.JarClasses;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.model.ModelCommand;

/** A core jar from elsewhere, beside the one that was built here. */
public final class GivenJar {
  /**
   * What a run has and has not shown.
   *
   * @param differing the classes that are not as in the local build
   * @param vouchedFor the classes whose code the covered methods run
   */
  public record Verdict(List<String> lines, Set<String> differing, Set<String> vouchedFor) {}

  private final Path jar;
  private final Map<String, byte[]> classes;
  private final Map<String, byte[]> localClasses;
  private final JarCode code;
  private final Declarations declarations;

  /** Refuses a jar whose files or module are not those of a core jar. None of its code runs. */
  public GivenJar(Path given, Path local) throws IOException {
    if (!Files.isRegularFile(given)) {
      throw new Rejection("there is no file " + given);
    }
    jar = given;
    localClasses = JarClasses.files(local);
    JarCode localCode = JarCode.parse(localClasses);
    JarEntries.check(given, localCode.packages());
    classes = JarClasses.files(given);
    code = new JarCode(JarClasses.read(given));
    declarations = new Declarations(code, localCode);
    declarations.checkModule();
  }

  /**
   * Judges the jar by these files of theorems, or by all if none is named, which Coq has checked
   * against it in the folder {@code out}. Then calls the covered methods, and no others.
   */
  public Verdict verdict(Path root, String out, List<String> named) throws IOException {
    List<String> modules =
        named.isEmpty() ? List.copyOf(CoqBuild.theoremFiles(root).keySet()) : named;
    List<Audit.Theorem> theorems = new Theorems(root, code, out, modules).all();
    theorems.forEach(theorem -> requireDeclared(theorem.methods()));
    Covered covered = new Covered(Claims.read(root), code, theorems);
    List<JarMethod> methods = exported().stream().filter(covered::contains).toList();
    Set<String> coqNames =
        methods.stream().map(JarMethod::coqName).collect(Collectors.toCollection(TreeSet::new));
    Map<String, Integer> called =
        ModelCommand.compareMethods(root, out, jar, modules, coqNames::contains);
    if (!called.keySet().equals(coqNames)) {
      coqNames.removeAll(called.keySet());
      throw new Rejection("there are no cases on which to call " + coqNames);
    }
    int calls = called.values().stream().mapToInt(Integer::intValue).sum();

    List<String> lines = new ArrayList<>();
    lines.add(
        "jar      ok  %d theorems hold of the jar with SHA-256 %s"
            .formatted(theorems.size(), Findings.sha256(jar)));
    lines.add("assuming     that " + Covered.ASSUMPTIONS);
    lines.add(
        "calls    ok  this JVM agrees with the model on " + calls + " calls of covered methods");
    lines.addAll(summary(covered));
    Set<String> vouchedFor = new TreeSet<>();
    for (JarMethod method : methods) {
      vouchedFor.add(method.owner().name);
      code.reachable(method, callee -> true).forEach(callee -> vouchedFor.add(callee.owner().name));
    }
    return new Verdict(lines, differing(), vouchedFor);
  }

  JarCode code() {
    return code;
  }

  void requireDeclared(List<String> methodIds) {
    methodIds.forEach(id -> declarations.check(code.withId(id).orElseThrow()));
  }

  List<String> summary(Covered covered) {
    List<JarMethod> inside = exported().stream().filter(covered::contains).toList();
    List<JarMethod> outside = exported().stream().filter(m -> !covered.contains(m)).toList();
    List<String> lines = new ArrayList<>();
    lines.add("covered      " + count(inside) + ", with everything that each calls");
    for (JarMethod method : inside) {
      String limit = covered.mayRefuse(method) ? ", which is right if it returns true" : "";
      lines.add("  " + method.signature() + limit);
    }
    lines.add("not covered  " + count(outside) + ", of whose answers this run says nothing");
    for (JarMethod method : outside) {
      covered
          .lacks(method)
          .ifPresent(other -> lines.add("  " + method.signature() + " rests on " + other));
    }
    Set<String> differing = differing();
    lines.add(
        differing.isEmpty()
            ? "classes      the same as in the local build, byte for byte"
            : "classes      " + differing.size() + " not as in the local build");
    for (String name : differing) {
      String kind =
          !classes.containsKey(name)
              ? "missing"
              : localClasses.containsKey(name) ? "different" : "added";
      lines.add("  %-9s  %s".formatted(kind, JarEntries.printable(name.replace('/', '.'))));
    }
    return lines;
  }

  private List<JarMethod> exported() {
    return code.methods().stream().filter(code::isExported).toList();
  }

  private Set<String> differing() {
    Set<String> names = new TreeSet<>(classes.keySet());
    names.addAll(localClasses.keySet());
    names.removeIf(name -> Arrays.equals(classes.get(name), localClasses.get(name)));
    return names;
  }

  private static String count(List<JarMethod> methods) {
    return methods.size() + (methods.size() == 1 ? " public method" : " public methods");
  }
}
