package org.plumbline.verifier.audit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.Opcodes;
import org.plumbline.generator.bytecode.JarClasses;
import org.plumbline.verifier.Rejection;

/** A core jar from elsewhere, beside the one that was built here. */
final class GivenJar {
  private final Map<String, byte[]> classes;
  private final Map<String, byte[]> localClasses;
  private final JarCode code;
  private final JarCode localCode;

  /** Refuses a jar that brings in classes from outside itself. */
  GivenJar(Path given, Path local) throws IOException {
    classes = JarClasses.files(given);
    localClasses = JarClasses.files(local);
    requireSelfContained(given);
    JarClasses.read(given);
    localCode = JarCode.parse(localClasses);
    code = JarCode.parse(classes);
  }

  JarCode code() {
    return code;
  }

  /**
   * Every entry is read, since the JVM takes a manifest in any letter case, and of two the last.
   */
  private static void requireSelfContained(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().equalsIgnoreCase("META-INF/INDEX.LIST")) {
          throw new Rejection("the jar has an index, which can load classes from other jars");
        }
        if (entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
          try (InputStream in = zip.getInputStream(entry)) {
            if (new Manifest(in).getMainAttributes().containsKey(Attributes.Name.CLASS_PATH)) {
              throw new Rejection(
                  "the jar's manifest has a Class-Path, which loads classes that were not checked");
            }
          }
        }
      }
    }
  }

  /**
   * What is covered and what is not, given the methods that have a theorem. Refuses the jar if one
   * of them cannot be called as it can in the local build.
   */
  List<String> summary(Collection<String> provedIds) {
    provedIds.forEach(this::requireCallable);
    List<JarMethod> exported = code.methods().stream().filter(code::isExported).toList();
    List<JarMethod> covered = exported.stream().filter(m -> provedIds.contains(m.id())).toList();
    List<String> lines = new ArrayList<>();
    lines.add("covered      " + count(covered.size()) + ", with everything that each calls");
    covered.forEach(method -> lines.add("  " + method.signature()));
    lines.add(
        "not covered  "
            + count(exported.size() - covered.size())
            + ", of whose answers this run says nothing");
    List<String> differences = differences();
    lines.add(
        differences.isEmpty()
            ? "classes      the same as in the local build, byte for byte"
            : "classes      " + differences.size() + " not as in the local build");
    lines.addAll(differences);
    return lines;
  }

  private void requireCallable(String id) {
    JarMethod method = code.withId(id).orElseThrow();
    JarMethod local =
        localCode
            .withId(id)
            .orElseThrow(() -> new Rejection(method.name() + " has another type than it should"));
    if (reach(method.code().access) < reach(local.code().access)
        || reach(method.owner().access) < reach(local.owner().access)
        || (localCode.isExported(local) && !code.isExported(method))) {
      throw new Rejection(method.name() + " is proved, but hidden from its callers");
    }
  }

  private static int reach(int access) {
    return (access & Opcodes.ACC_PUBLIC) != 0 ? 2 : (access & Opcodes.ACC_PRIVATE) == 0 ? 1 : 0;
  }

  private List<String> differences() {
    Set<String> names = new TreeSet<>(classes.keySet());
    names.addAll(localClasses.keySet());
    List<String> lines = new ArrayList<>();
    for (String name : names) {
      if (!Arrays.equals(classes.get(name), localClasses.get(name))) {
        String kind =
            !classes.containsKey(name)
                ? "missing"
                : localClasses.containsKey(name) ? "different" : "added";
        // A class may have any name, and must not rewrite the terminal.
        String shown = name.replace('/', '.').replaceAll("[\\p{Cc}\\p{Cf}]", "?");
        lines.add("  %-9s  %s".formatted(kind, shown));
      }
    }
    return lines;
  }

  private static String count(int methods) {
    return methods + (methods == 1 ? " public method" : " public methods");
  }
}
