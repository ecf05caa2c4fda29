package org.plumbline.verifier.key;

import de.uka.ilkd.key.java.Recoder2KeY;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.verifier.Host;

/**
 * The folders that KeY loads. It takes every file of a folder and cannot parse most of the core, so
 * the files that it needs are copied here.
 *
 * @param sources the classes with proofs, unchanged
 * @param library the classes of which KeY reads only the contracts
 * @param jdk KeY's stubs of the JDK, with those of jml-specs in place of some
 * @param rules the project's own rules
 */
record Workspace(Path sources, Path library, Path jdk, Path rules) {
  private static final String STRING_RULES = "java/lang/String.key";
  private static final Pattern END_OF_BLOCK = Pattern.compile("@\\*/\n\n");

  static Workspace create(Path folder, Project project, List<SourceFile> files) throws IOException {
    Host.delete(folder);
    Path stubs = project.root().resolve(Project.STUBS);
    Workspace workspace =
        new Workspace(
            Files.createDirectories(folder.resolve("sources")),
            Files.createDirectories(folder.resolve("library")),
            folder.resolve("jdk"),
            stubs.resolve("doubles.key"));
    for (SourceFile file : files) {
      String path = file.name().replace('.', '/');
      if (project.hasProofs(file)) {
        Host.write(workspace.sources.resolve(path + ".java"), file.text());
      } else {
        // The library is read first, and an import would make KeY invent an empty class.
        String text = file.text().replaceAll("(?m)^import (static )?org\\.plumbline\\..*", "");
        Host.write(
            workspace.library.resolve(path + ".java"),
            Project.isSpecification(file) ? separated(text) : text);
      }
    }
    for (String name : bundled("JAVALANG.TXT").strip().split("\\s+", -1)) {
      String path = name.replace('.', '/') + ".java";
      Path own = stubs.resolve(path);
      Host.write(workspace.jdk.resolve(path), Files.exists(own) ? Host.read(own) : bundled(path));
    }
    // This stub leans on model methods of KeY's Double, and no proof needs it.
    Files.delete(workspace.jdk.resolve("java/util/Arrays.java"));
    Host.write(workspace.jdk.resolve(STRING_RULES), bundled(STRING_RULES));
    return workspace;
  }

  /**
   * Puts a field after each block of JML. KeY parses an unbroken run of comments once for every
   * model method in it, which takes quadratic time.
   */
  private static String separated(String text) {
    return END_OF_BLOCK
        .matcher(text)
        .replaceAll(end -> "@*/ private static int separator" + end.start() + ";\n\n");
  }

  private static String bundled(String path) throws IOException {
    try (InputStream stream = Recoder2KeY.class.getResourceAsStream("JavaRedux/" + path)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
