package org.plumbline.generator.kit;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Cascade;
import org.plumbline.generator.java.JavaClass;

/** One class that needs only the JDK: its stages and the library's helpers are nested in it. */
final class StandaloneClass {
  private static final String NESTED = "private static final";
  private static final List<String> CORE_PACKAGES = List.of("filter", "interval", "exact");
  private static final Pattern JAVADOC = Pattern.compile("(?s)/\\*\\*.*?\\*/");
  private static final Pattern CLASS_IN_USE = Pattern.compile("\\b([A-Z]\\w*)\\.\\w");
  private static final Pattern JDK_IMPORT = Pattern.compile("(?m)^import (java\\.\\S+);$");

  private final StringBuilder members = new StringBuilder();
  private final Set<String> seen = new HashSet<>();
  private final Set<String> imports = new TreeSet<>();

  private StandaloneClass() {}

  /** The formatted source. The package may be empty. */
  static String source(Formula formula, Bounds bounds, String packageName, String header)
      throws IOException {
    String javadoc =
        "The predicate %s, exact for all finite doubles. It may be called from any thread."
            .formatted(formula.name());
    return source(
        new JavaClass(packageName, formula.className(), javadoc, "", Cascade.methods(formula)),
        Cascade.stages(formula, bounds),
        packageName,
        header);
  }

  /** The same for any class of public methods, and its stages. */
  static String source(JavaClass entry, List<JavaClass> stages, String packageName, String header)
      throws IOException {
    StandaloneClass writer = new StandaloneClass();
    writer.members.append(entry.methods());
    for (JavaClass stage : stages) {
      writer.seen.add(stage.name());
      writer.members.append('\n').append(stage.declaration(NESTED));
    }
    writer.addHelpersOf(writer.members.toString());
    return new JavaClass(packageName, entry.name(), entry.javadoc(), "", writer.members.toString())
        .standaloneSource(header, List.copyOf(writer.imports));
  }

  private void addHelpersOf(String code) throws IOException {
    Matcher use = CLASS_IN_USE.matcher(JAVADOC.matcher(code).replaceAll(""));
    while (use.find()) {
      String name = use.group(1);
      if (seen.add(name)) {
        for (String corePackage : CORE_PACKAGES) {
          String resource = "/core/" + corePackage + "/" + name + ".java";
          if (Resources.exists(resource)) {
            addHelper(Resources.text(resource));
          }
        }
      }
    }
  }

  private void addHelper(String source) throws IOException {
    JDK_IMPORT.matcher(source).results().forEach(found -> imports.add(found.group(1)));
    String declaration =
        source
            .replaceAll("(?m)^(package|import) .*\n", "")
            .replaceFirst("(?m)^(public )?final class ", NESTED + " class ");
    members.append('\n').append(declaration);
    addHelpersOf(declaration);
  }
}
