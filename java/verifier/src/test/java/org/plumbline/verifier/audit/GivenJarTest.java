package org.plumbline.verifier.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.plumbline.verifier.Rejection;

class GivenJarTest {
  private final Map<String, byte[]> local =
      Map.of(
          "module-info.class", module("api"),
          "api/Proved.class", type("api/Proved", ACC_PUBLIC, ACC_PUBLIC, 1),
          "api/Wrapper.class", type("api/Wrapper", ACC_PUBLIC, ACC_PUBLIC, 1),
          "inner/Spare.class", type("inner/Spare", ACC_PUBLIC, ACC_PUBLIC, 1),
          "inner/Stage.class", type("inner/Stage", ACC_PUBLIC, ACC_PUBLIC, 1));
  private final Map<String, byte[]> given = new TreeMap<>(local);

  @TempDir Path folder;

  @Test
  void saysWhatIsCovered() throws IOException {
    assertEquals(
        List.of(
            "covered      1 public method, with everything that each calls",
            "  int Proved.m()",
            "not covered  1 public method, of whose answers this run says nothing",
            "classes      the same as in the local build, byte for byte"),
        summary());
  }

  @Test
  void namesEveryClassThatIsNotAsBuiltHere() throws IOException {
    given.put("api/Wrapper.class", type("api/Wrapper", ACC_PUBLIC, ACC_PUBLIC, -1));
    given.put("api/Extra.class", type("api/Extra", ACC_PUBLIC, ACC_PUBLIC, 1));
    given.remove("inner/Spare.class");
    assertEquals(
        List.of(
            "not covered  2 public methods, of whose answers this run says nothing",
            "classes      3 not as in the local build",
            "  added      api.Extra",
            "  different  api.Wrapper",
            "  missing    inner.Spare"),
        summary().subList(2, 7));
  }

  @Test
  void refusesFilesThatCouldRunOtherCodeOrStopAClass() {
    for (String file :
        List.of(
            "meta-inf/manifest.mf",
            "META-INF/INDEX.LIST",
            "META-INF/SIGNER.SF",
            "META-INF/services/javax.annotation.processing.Processor",
            "other/Library.class")) {
      given.put(file, new byte[0]);
      assertRefused("a file that no core jar has: " + file);
      given.remove(file);
    }
    for (String header : List.of("Class-Path", "class-path", "Launcher-Agent-Class", "Sealed")) {
      given.put("META-INF/MANIFEST.MF", (header + ": x\n").getBytes(UTF_8));
      assertRefused("an unknown header in its manifest: " + header);
    }
    given.put(
        "META-INF/MANIFEST.MF", "Created-By: x\n\nName: api/\nSealed: true\n".getBytes(UTF_8));
    assertRefused("sections in its manifest");
  }

  @Test
  void refusesAJarThatUnpacksToTooMuch() {
    given.put("META-INF/LICENSE", new byte[64 << 20]);
    assertRefused("more than 64 MiB");
  }

  @Test
  void refusesAJarThatReadsDifferentlyFromItsStart() throws IOException {
    Path jar = jar("given.jar", given);
    Files.writeString(
        jar,
        Files.readString(jar, ISO_8859_1).replaceFirst("api/Proved", "api/Hidden"),
        ISO_8859_1);
    Path original = jar("local.jar", local);
    String message = assertThrows(Rejection.class, () -> new GivenJar(jar, original)).getMessage();
    assertTrue(message.contains("another content than its directory"), message);
  }

  @Test
  void refusesProvedMethodsThatCannotBeCalled() {
    for (Map.Entry<String, byte[]> change :
        List.of(
            Map.entry("api/Proved.class", type("api/Proved", ACC_PUBLIC, ACC_PRIVATE, 1)),
            Map.entry("api/Proved.class", type("api/Proved", ACC_PUBLIC, 0, 1)),
            Map.entry("api/Proved.class", type("api/Proved", 0, ACC_PUBLIC, 1)),
            Map.entry("inner/Stage.class", type("inner/Stage", ACC_PUBLIC, ACC_PRIVATE, 1)),
            Map.entry("module-info.class", module("inner")),
            Map.entry("module-info.class", module("api", "some.friend")))) {
      given.putAll(local);
      given.put(change.getKey(), change.getValue());
      assertRefused("declared otherwise");
    }
    given.remove("module-info.class");
    assertRefused("no module");
  }

  private void assertRefused(String reason) {
    String message = assertThrows(Rejection.class, this::summary).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private List<String> summary() throws IOException {
    GivenJar jar = new GivenJar(jar("given.jar", given), jar("local.jar", local));
    jar.requireDeclared(List.of("api.Proved.m()I", "inner.Stage.m()I"));
    String claim = "exact Proved_m";
    return jar.summary(
        new Covered(Map.of("Proved_m", claim), jar.code(), List.of(CoveredTest.theorem(claim))));
  }

  private Path jar(String name, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return folder.resolve(name);
  }

  private static byte[] module(String exported, String... onlyTo) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
    writer.visitModule("m", 0, null).visitExport(exported, 0, onlyTo);
    return writer.toByteArray();
  }

  private static byte[] type(String name, int classAccess, int methodAccess, int answer) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V17, classAccess, name, null, "java/lang/Object", null);
    MethodVisitor m = writer.visitMethod(methodAccess | Opcodes.ACC_STATIC, "m", "()I", null, null);
    m.visitLdcInsn(answer);
    m.visitInsn(Opcodes.IRETURN);
    m.visitMaxs(0, 0);
    return writer.toByteArray();
  }
}
