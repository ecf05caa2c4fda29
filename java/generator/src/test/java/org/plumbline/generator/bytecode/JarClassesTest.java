package org.plumbline.generator.bytecode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.generator.bytecode.TestClasses.idle;
import static org.plumbline.generator.bytecode.TestClasses.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

class JarClassesTest {
  private static final byte[] PLAIN = bytes(idle("p/A"));

  @TempDir Path folder;

  @Test
  void readsClassesWithoutRunningThem() throws IOException {
    ClassNode bomb = idle("p/B");
    MethodNode initializer =
        (MethodNode) bomb.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    initializer.visitInsn(Opcodes.ACONST_NULL);
    initializer.visitInsn(Opcodes.ATHROW);
    Path jar = jar(Map.of("p/A.class", PLAIN, "p/B.class", bytes(bomb), "note", new byte[1]));
    assertEquals(Set.of("p/A", "p/B"), JarClasses.read(jar).keySet());
  }

  @Test
  void refusesWhatIsNoJarOfClasses() throws IOException {
    assertRefuses("no file", folder.resolve("absent.jar"));
    assertRefuses("is not a jar", Files.writeString(folder.resolve("page.jar"), "<html>"));
    assertRefuses("no class files", jar(Map.of("p/A.java", new byte[1])));
    assertRefuses("more than 16 MiB", jar(Map.of("p/A.class", new byte[(16 << 20) + 1])));
  }

  @Test
  void refusesJarsFromWhichOtherCodeCouldLoad() throws IOException {
    assertRefuses("several Java versions", jar(Map.of("META-INF/versions/17/p/A.class", PLAIN)));
    assertRefuses("named like a class", jar(Map.of("p/A.class", PLAIN, "p/A.class/", PLAIN)));
    assertRefuses("wrong name", jar(Map.of("p/B.class", PLAIN)));
    assertRefuses("misplaced", jar(Map.of("p/A.class", PLAIN, "p.A.class", PLAIN)));
    for (String name : new String[] {"java/lang/Math", "javax/net/SocketFactory"}) {
      assertRefuses("package of the JDK", jar(Map.of(name + ".class", bytes(idle(name)))));
    }
  }

  @Test
  void refusesRepeatedClasses() throws IOException {
    Path jar = jar(Map.of("p/A.class", PLAIN, "p/B.class", PLAIN));
    Files.writeString(jar, Files.readString(jar, ISO_8859_1).replace("p/B.", "p/A."), ISO_8859_1);
    assertRefuses("repeated", jar);
  }

  @Test
  void refusesClassesThatFailVerification() throws IOException {
    ClassNode confused =
        type(
            "p/A",
            "(J)D",
            m -> {
              m.visitVarInsn(Opcodes.DLOAD, 0);
              m.visitInsn(Opcodes.DRETURN);
            });
    assertRefuses("VerifyError", jar(Map.of("p/A.class", bytes(confused))));
    assertRefuses("ClassFormatError", jar(Map.of("p/A.class", new byte[9])));
  }

  private static byte[] bytes(ClassNode type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private Path jar(Map<String, byte[]> entries) throws IOException {
    Path jar = folder.resolve("test.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }

  private static void assertRefuses(String reason, Path jar) {
    String message = assertThrows(IOException.class, () -> JarClasses.read(jar)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
