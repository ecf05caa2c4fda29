package org.plumbline.verifier.mutant;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.plumbline.generator.bytecode.JarClasses;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;

/**
 * Damage that a check must reject.
 *
 * @param theorems the file of theorems that is checked, which is empty for {@link Check#MODEL}
 * @param reason a pattern for what {@link Verdict} must name as the cause
 */
record Mutant(String name, Check check, String theorems, Damage damage, String reason) {
  static final String PACKAGE = "org/plumbline/";

  /** What is run on the damaged copy. */
  enum Check {
    /** The reader and the proofs. */
    PROOFS,
    /** The comparison of the model's instructions with the JVM. */
    MODEL,
    /** All the steps of {@code make verify-jar}. */
    JAR,
    /** Its calls on the JVM alone, as if the reader had overlooked the damage. */
    CALLS
  }

  /** A change to a workspace. */
  interface Damage {
    void apply(Path workspace) throws IOException;
  }

  /** Changes a method of the jar, named as in filter/Orient2dFilter.sign or Interval.of(DD). */
  static Damage patch(String member, Patch patch) {
    String[] parts = member.split("\\.", -1);
    String overload = parts[1].endsWith(")") ? parts[1] : parts[1] + "(";
    return change(
        PACKAGE + parts[0],
        (type, classes) ->
            patch.apply(
                type.methods.stream()
                    .filter(m -> (m.name + m.desc).startsWith(overload))
                    .findFirst()
                    .orElseThrow(() -> new Rejection("there is no method " + member)),
                classes));
  }

  /** Changes a class of the jar, given by its internal name, with the others in view. */
  static Damage change(String name, BiConsumer<ClassNode, Map<String, ClassNode>> change) {
    return workspace -> {
      Path jar = workspace.resolve(Workspace.JAR);
      Map<String, ClassNode> classes = JarClasses.read(jar);
      ClassNode type = classes.get(name);
      if (type == null) {
        throw new Rejection("there is no class " + name);
      }
      byte[] before = bytes(type);
      change.accept(type, classes);
      if (Arrays.equals(before, bytes(type))) {
        throw new Rejection("the change leaves " + name + " as it was");
      }
      Map<String, byte[]> files = JarClasses.files(jar);
      files.put(type.name, bytes(type));
      Host.writeJar(jar, files);
      // A mutant that the JVM would not load shows nothing about the proofs.
      JarClasses.read(jar);
    };
  }

  /** Puts a file of text in the jar. */
  static Damage entry(String path, String text) {
    return workspace -> {
      try (FileSystem jar = FileSystems.newFileSystem(workspace.resolve(Workspace.JAR))) {
        Host.write(jar.getPath(path), text);
      }
    };
  }

  /** Replaces the first match of a pattern in a file. */
  static Damage edit(String path, String pattern, String replacement) {
    return rewrite(path, text -> text.replaceFirst(pattern, replacement));
  }

  /** Adds text to a file, which may be new. */
  static Damage append(String path, String addition) {
    return rewrite(path, text -> text + addition + "\n");
  }

  private static Damage rewrite(String path, UnaryOperator<String> change) {
    return workspace -> {
      Path file = workspace.resolve(path);
      String text = Files.exists(file) ? Host.read(file) : "";
      if (change.apply(text).equals(text)) {
        throw new Rejection("the edit leaves " + path + " as it was");
      }
      Host.write(file, change.apply(text));
    };
  }

  private static byte[] bytes(ClassNode type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.accept(writer);
    return writer.toByteArray();
  }
}
