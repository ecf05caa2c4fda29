package org.plumbline.verifier.mutant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.plumbline.generator.bytecode.JarClasses;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.mutant.Mutant.Damage;

class MutantTest implements Opcodes {
  @TempDir Path workspace;

  /** A.m(a, b) is (a - b) * K, and K is 100. */
  @BeforeEach
  void writeJar() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(V17, ACC_PUBLIC, "org/plumbline/A", null, "java/lang/Object", null);
    type.visitField(ACC_STATIC | ACC_FINAL, "K", "I", null, 100);
    MethodVisitor code = type.visitMethod(ACC_PUBLIC | ACC_STATIC, "m", "(II)I", null, null);
    code.visitVarInsn(ILOAD, 0);
    code.visitVarInsn(ILOAD, 1);
    code.visitInsn(ISUB);
    code.visitIntInsn(BIPUSH, 100);
    code.visitInsn(IMUL);
    code.visitInsn(IRETURN);
    code.visitMaxs(0, 0);
    Host.writeJar(workspace.resolve(Workspace.JAR), Map.of("org/plumbline/A", type.toByteArray()));
  }

  @Test
  void patchesChangeWhatTheJvmRuns() throws IOException, ReflectiveOperationException {
    assertEquals(-200, afterPatch(Patch.swapOperandsOf(ISUB)));
    assertEquals(800, afterPatch(Patch.opcode(ISUB, IADD)));
    assertEquals(8, afterPatch(Patch.constant("A.K", k -> 1)));
    assertEquals(2, afterPatch(Patch.always(2)));
  }

  @Test
  void damageThatChangesNothingIsAnError() {
    Host.write(workspace.resolve("a.v"), "text");
    for (Damage damage :
        List.of(
            Mutant.patch("B.m", Patch.always(2)),
            Mutant.patch("A.n", Patch.always(2)),
            Mutant.patch("A.m", Patch.opcode(DSUB, DADD)),
            Mutant.patch("A.m", Patch.opcode(ISUB, ISUB)),
            Mutant.patch("A.m", Patch.constant("A.L", k -> 1)),
            Mutant.patch("A.m", Patch.literal(99, 1)),
            Mutant.patch("A.m", Patch.negate("sign")),
            Mutant.edit("a.v", "absent", ""))) {
      assertThrows(Rejection.class, () -> damage.apply(workspace));
    }
  }

  @Test
  void mutantsThatTheJvmRefusesAreErrors() {
    Damage damage = Mutant.patch("A.m", Patch.literal(100, 1.5f));
    assertTrue(
        assertThrows(IOException.class, () -> damage.apply(workspace))
            .getMessage()
            .contains("VerifyError"));
  }

  @Test
  void onlyAFailedProofCountsAsRejection() {
    Host.write(workspace.resolve("T.v"), "Require X.\nTheorem first.\nQed.\nLemma second.\nQed.\n");
    assertEquals(Optional.of("Coq refuses T.first"), cause(3, "\nIn environment\nx : R"));
    assertEquals(Optional.of("Coq refuses T.second"), cause(5, " No applicable tactic."));
    assertEquals(Optional.empty(), cause(1, " Anything before the first proof"));
    assertEquals(Optional.empty(), cause(3, "\nThe reference A_m was not found in the"));
    assertEquals(Optional.empty(), cause(3, " Stack overflow."));
    assertEquals(Optional.empty(), Verdict.cause("make: *** No rule to make target", workspace));
  }

  @Test
  void namesAreDistinctAndTheQuickOnesExist() {
    List<String> names = Mutants.all().stream().map(Mutant::name).toList();
    assertEquals(names, names.stream().distinct().toList());
    assertTrue(names.containsAll(Mutants.QUICK));
  }

  private Optional<String> cause(int line, String error) {
    return Verdict.cause(
        "File \"./T.v\", line " + line + ", characters 0-4:\nError:" + error, workspace);
  }

  private Object afterPatch(Patch patch) throws IOException, ReflectiveOperationException {
    Mutant.patch("A.m", patch).apply(workspace);
    return JarClasses.loader(JarClasses.files(workspace.resolve(Workspace.JAR)))
        .loadClass("org.plumbline.A")
        .getMethod("m", int.class, int.class)
        .invoke(null, 5, 3);
  }
}
