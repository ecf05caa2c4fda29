package org.plumbline.generator.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Class P as javac compiles it, and whether the reader models the method F.m that uses it. */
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
          false | { public String toString() { return null; } } | new P(x, y)
          false | { static { System.gc(); } }                   | new P(x, y)
          false | implements Runnable { public void run() {} }  | new P(x, y)
          """)
  void onlyPlainRecordsAreModelled(boolean isModelled, String body, String creation)
      throws IOException {
    assertModels(
        isModelled,
        "CObject \"org/plumbline/P(x, y)\"",
        "record P(double x, double y) " + body,
        "P m(double x, double y) { return " + creation + "; }");
  }

  @Test
  void anObjectCarriesTheNamesOfItsFieldsInOrder() throws IOException {
    assertModels(
        true,
        "CObject \"org/plumbline/P(y, x)\"",
        "record P(double y, double x) {}",
        "P m(double x, double y) { return new P(x, y); }");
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
    String source =
        "%s { %s double x; private P(double x) { this.x = x; } double x() { return x; } }";
    assertModels(
        isModelled,
        "Apply1 (Field 0)",
        source.formatted(header, modifiers),
        "double m(P p) { return p.x(); }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | throw new ArithmeticException(s + " at " + i + ", " + x)
          false | s = s + " at " + i + ", " + x
          false | throw new ArithmeticException(s + i + i + i + i + i + i + i + i)
          false | throw new ArithmeticException("at " + new int[i])
          false | throw new ArithmeticException("at " + (char) i)
          false | throw new ArithmeticException("{}" + i)
          false | throw new ArithmeticException("\\"" + i)
          false | throw new ArithmeticException("\\1" + i)
          """)
  void onlyMessagesOfAFewStringsAndNumbersAreJoined(boolean isModelled, String statement)
      throws IOException {
    assertModels(
        isModelled,
        "CObject \"{} at {}, {}\"",
        "class P {}",
        "void m(String s, int i, double x) { " + statement + "; }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true  | { A, B }",
        "false | { A, B {} }",
        "false | { A, B; static { System.gc(); } }",
        "false | { A, B; P() { System.gc(); } }",
        "false | { A, B; public String toString() { return null; } }",
        "false | { B; public static final P A = B; }",
        "false | implements Cloneable { A, B }"
      })
  void onlyPlainEnumsAreModelled(boolean isModelled, String body) throws IOException {
    assertModels(
        isModelled, "CObject \"org/plumbline/P.A\"", "enum P " + body, "P m() { return P.A; }");
  }

  private void assertModels(boolean isModelled, String instruction, String type, String method)
      throws IOException {
    Map<String, ClassNode> classes =
        compile("public " + type, "final class F { private F() {} static " + method + " }");
    try {
      String listing = ClassFileReader.translate(classes, List.of("org.plumbline.F.m"));
      // The athrow after an exception is never reached.
      String reached = listing.replace("ThrowArithmetic ;;\n  Unsupported", "");
      assertEquals(isModelled, !reached.contains("Unsupported"), listing);
      assertEquals(isModelled, listing.contains(instruction), listing);
    } catch (IllegalArgumentException refusal) {
      assertFalse(isModelled, refusal.getMessage());
    }
  }

  private Map<String, ClassNode> compile(String type, String user) throws IOException {
    Path first = Files.writeString(folder.resolve("P.java"), "package org.plumbline; " + type);
    Path second = Files.writeString(folder.resolve("F.java"), "package org.plumbline; " + user);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, first.toString(), second.toString()));
    Map<String, ClassNode> classes = new HashMap<>();
    for (String name : List.of("P", "F")) {
      ClassNode read = new ClassNode();
      new ClassReader(Files.readAllBytes(folder.resolve(name + ".class")))
          .accept(read, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      classes.put(read.name, read);
    }
    return classes;
  }
}
