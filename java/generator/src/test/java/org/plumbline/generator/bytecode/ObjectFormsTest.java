package org.plumbline.generator.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;

class ObjectFormsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | {}                                            | new P(x, y)
          true  | implements java.io.Serializable {}            | new P(x, y)
          false | {}                                            | new P(y, x)
          false | {}                                            | null
          false | { public P { x = -x; } }                      | new P(x, y)
          false | { public double x() { return y; } }           | new P(x, y)
          false | { static { System.gc(); } }                   | new P(x, y)
          false | implements Runnable { public void run() {} }  | new P(x, y)
          """)
  void onlyPlainRecordsAreModelled(boolean isModelled, String body, String creation)
      throws IOException {
    Map<String, ClassNode> classes =
        compile(
            "public record P(double x, double y) " + body,
            "class F { static P of(double x, double y) { return " + creation + "; } }");
    ClassNode user = classes.get("F");
    assertEquals(isModelled, Records.bodyOfFactory(user, user.methods.get(1), classes).isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | final class P                | private final
          false | final class P                | private
          false | final class P                | final
          false | final class P                | private volatile
          false | class P                      | private final
          false | final class P extends Thread | private final
          """)
  void onlyFieldsThatNeverChangeAreRead(boolean isModelled, String header, String modifiers)
      throws IOException {
    String source = "public %s { %s double x; P(double x) { this.x = x; } }";
    ClassNode type = compile(source.formatted(header, modifiers), "class F {}").get("P");
    assertEquals(
        isModelled ? "Apply1 (Field 0)" : null,
        Records.field(type, new FieldInsnNode(Opcodes.GETFIELD, "P", "x", "D")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | s + " at " + i + ", " + x
          false | "at " + new int[i]
          false | "at " + (char) i
          false | "{}" + i
          false | "\\"" + i
          false | "\\1" + i
          """)
  void onlyStringsAndNumbersAreJoined(boolean isModelled, String text) throws IOException {
    String source = "public class P { static String m(String s, int i, double x) { return %s; } }";
    String listing =
        ClassFileReader.translate(compile(source.formatted(text), "class F {}"), List.of("P.m"));
    assertEquals(isModelled, !listing.contains("Unsupported"), listing);
    assertEquals(isModelled, listing.contains("CObject \"{} at {}, {}\""), listing);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true  | { A, B }",
        "false | { A, B; static { System.gc(); } }",
        "false | { A, B; P() { System.gc(); } }",
        "false | { B; public static final P A = B; }",
        "false | implements Cloneable { A, B }"
      })
  void onlyPlainEnumsAreModelled(boolean isModelled, String body) throws IOException {
    ClassNode type = compile("public enum P " + body, "class F {}").get("P");
    String instruction =
        Enums.constant(type, new FieldInsnNode(Opcodes.GETSTATIC, "P", "A", "LP;"));
    assertEquals(isModelled ? "Push (CObject \"P.A\")" : null, instruction);
  }

  private Map<String, ClassNode> compile(String type, String user) throws IOException {
    Path first = Files.writeString(folder.resolve("P.java"), type);
    Path second = Files.writeString(folder.resolve("F.java"), user);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, first.toString(), second.toString()));
    Map<String, ClassNode> classes = Map.of("P", new ClassNode(), "F", new ClassNode());
    for (String name : classes.keySet()) {
      new ClassReader(Files.readAllBytes(folder.resolve(name + ".class")))
          .accept(classes.get(name), 0);
    }
    return classes;
  }
}
