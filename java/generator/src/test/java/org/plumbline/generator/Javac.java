package org.plumbline.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Compiles generated code with nothing on the class path, and measures the result. */
final class Javac {
  private Javac() {}

  /** Fails on any warning, also one about Javadoc. */
  static void compile(List<Path> sources, Path classes) {
    List<String> arguments =
        new ArrayList<>(List.of("-Xlint:all", "-Xdoclint:all,-missing", "-Werror", "-proc:none"));
    arguments.addAll(List.of("-cp", classes.toString(), "-d", classes.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertEquals(0, status, messages.toString(Charset.defaultCharset()));
  }

  /** The bytes of code of each method below the folder, by names such as Sign.ofNonZero. */
  static Map<String, Integer> methodSizes(Path classes) throws IOException {
    Map<String, Integer> sizes = new TreeMap<>();
    for (Path file : filesBelow(classes, ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(file)) {
        // The last instruction, a return or a throw, is one byte long.
        @Override
        protected void readBytecodeInstructionOffset(int offset) {
          String method = type.methods.get(type.methods.size() - 1).name;
          sizes.merge(type.name.replaceAll(".*/", "") + "." + method, offset + 1, Math::max);
        }
      }.accept(type, 0);
    }
    return sizes;
  }

  static List<Path> filesBelow(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }
}
