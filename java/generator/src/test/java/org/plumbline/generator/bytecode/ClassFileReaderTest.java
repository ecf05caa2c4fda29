package org.plumbline.generator.bytecode;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.generator.bytecode.TestClasses.PUBLIC_STATIC;
import static org.plumbline.generator.bytecode.TestClasses.idle;
import static org.plumbline.generator.bytecode.TestClasses.type;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

class ClassFileReaderTest implements Opcodes {
  private static final String BIG = "java/math/BigInteger";
  private static final String EXCEPTION = "java/lang/IllegalArgumentException";

  @Test
  void writesOneInstructionForEach() {
    Label end = new Label();
    ClassNode type =
        type(
            "p/A",
            "(DIJ)Z",
            m -> {
              m.visitVarInsn(ILOAD, 2);
              m.visitJumpInsn(IFGE, end);
              m.visitInsn(ICONST_M1);
              m.visitLabel(new Label());
              m.visitVarInsn(ISTORE, 2);
              m.visitLabel(end);
              m.visitVarInsn(ILOAD, 2);
              m.visitInsn(IRETURN);
            });
    String text = translate(type);
    assertEquals(
        """
        Definition A_m := Method [0; 2; 3]%N false (
          Load 2 ;;
          IfZero IfGe 2 ;;
          Push (CInt (-1)) ;;
          Store 2 ;;
          Load 2 ;;
          ReturnBoolean ;;
          End).
        """,
        text.substring(text.indexOf("Definition")));
  }

  @Test
  void writesDoublesExactly() {
    assertWrites("Push (CDouble (1) (-1074))", m -> m.visitLdcInsn(Double.MIN_VALUE));
    assertWrites("Push (CDouble (-3) (-2))", m -> m.visitLdcInsn(-0.75));
    assertWrites("Push (CDouble (0) (0))", m -> m.visitLdcInsn(0.0));
    assertWrites("Push (CDouble (9007199254740991) (971))", m -> m.visitLdcInsn(Double.MAX_VALUE));
    assertWrites("Push (CDouble (-1) (1024))", m -> m.visitLdcInsn(Double.NEGATIVE_INFINITY));
  }

  @Test
  void leavesOtherConstantsUnsupported() {
    for (Object constant :
        List.of(-0.0, Double.NaN, 1f, "\") ;; Return (*", "a\nb", "é", Type.getType("[I"))) {
      assertWrites("Unsupported " + LDC, m -> m.visitLdcInsn(constant));
    }
  }

  @Test
  void leavesOtherInstructionsUnsupported() {
    for (int opcode :
        new int[] {LDIV, IASTORE, AALOAD, DREM, FADD, D2F, ACONST_NULL, MONITORENTER, ATHROW}) {
      assertWrites("Unsupported " + opcode, m -> m.visitInsn(opcode));
    }
    assertWrites("Unsupported " + RET, m -> m.visitVarInsn(RET, 0));
    assertWrites("Unsupported " + NEW, m -> m.visitTypeInsn(NEW, "java/lang/Object"));
    assertWrites("Unsupported " + GETSTATIC, m -> m.visitFieldInsn(GETSTATIC, "p/A", "f", "D"));
  }

  @Test
  void jumpsBackOnlyUnconditionally() {
    for (int opcode : new int[] {GOTO, IFEQ, IF_ACMPEQ}) {
      Label start = new Label();
      assertWrites(
          opcode == GOTO ? "Restart 0" : "Unsupported " + opcode,
          m -> {
            m.visitLabel(start);
            m.visitJumpInsn(opcode, start);
          });
    }
  }

  @Test
  void leavesNullAndSubroutinesUnsupported() {
    for (int opcode : new int[] {IFNULL, IFNONNULL, JSR}) {
      Label end = new Label();
      assertWrites(
          "Unsupported " + opcode,
          m -> {
            m.visitJumpInsn(opcode, end);
            m.visitLabel(end);
          });
    }
  }

  @Test
  void modelsLibraryCallsOnlyAsTheJvmLinksThem() {
    String math = "java/lang/Math";
    assertWrites("Apply1 DAbs", m -> m.visitMethodInsn(INVOKESTATIC, math, "abs", "(D)D", false));
    assertUnsupportedCall(INVOKESTATIC, math, "abs", "(D)D", true);
    assertUnsupportedCall(INVOKEVIRTUAL, math, "abs", "(D)D", false);
    assertUnsupportedCall(INVOKESTATIC, BIG, "signum", "()I", false);
    assertUnsupportedCall(INVOKESTATIC, math, "sin", "(D)D", false);
    assertUnsupportedCall(INVOKEVIRTUAL, "p/A", "m", "()V", false);
    assertUnsupportedCall(INVOKESPECIAL, EXCEPTION, "<init>", "(Ljava/lang/String;)V", false);
  }

  @Test
  void refusesClassesThatCouldRunOtherCode() {
    assertRefusesClass(
        "static initializer", t -> t.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null));
    assertRefusesClass("supertypes", t -> t.superName = "p/B");
    assertRefusesClass("supertypes", t -> t.interfaces.add("p/B"));
    assertRefusesClass("overrides", t -> t.visitMethod(ACC_PUBLIC, "finalize", "()V", null, null));
    assertRefusesClass("others can call", t -> t.visitMethod(0, "<init>", "()V", null, null));
    assertRefusesClass("neither a constant", t -> t.visitField(ACC_STATIC, "f", "D", null, 1.0));
    Handle bootstrap = new Handle(H_INVOKESTATIC, "p/A", "m", "()V", false);
    assertRefusesClass(
        "bootstrap", t -> t.methods.get(0).visitInvokeDynamicInsn("x", "()V", bootstrap));
    assertRefusesClass(
        "bootstrap", t -> t.methods.get(0).visitLdcInsn(new ConstantDynamic("x", "I", bootstrap)));
    assertRefusesClass("missing", t -> t.methods.clear());
  }

  @Test
  void refusesEveryFlagThatIsNotListed() {
    for (int flag = 2; flag <= ACC_DEPRECATED; flag *= 2) {
      int changed = flag;
      assertRefusesClass("not a plain final class", t -> t.access ^= changed);
      if (flag != ACC_PRIVATE && flag != ACC_STATIC) {
        assertRefusesClass("flags other than", t -> t.methods.get(0).access ^= changed);
      }
    }
  }

  @Test
  void refusesEveryAttributeThatIsNotListed() {
    assertRefusesClass("attribute attrs", t -> t.visitAttribute(new Attribute("Unknown") {}));
    assertRefusesClass("attribute permittedSubclasses", t -> t.visitPermittedSubclass("p/B"));
    assertRefusesClass("attribute outerClass", t -> t.visitOuterClass("p/B", null, null));
    assertRefusesClass(
        "attribute visibleAnnotations", t -> t.methods.get(0).visitAnnotation("LB;", true));
    assertRefusesClass(
        "annotations in its code", t -> t.methods.get(0).visitInsnAnnotation(0, null, "LB;", true));
  }

  @Test
  void refusesCallsThatTogetherCouldOverflowTheStack() {
    ClassNode caller = caller("p/B", "()V");
    ClassNode callee = idle("p/B");
    callee.methods.get(0).maxLocals = 20_000;
    assertTrue(translate(caller, callee).contains("invoke B_m"));
    caller.methods.get(0).maxStack = 20_000;
    assertRefuses("overflow the stack", caller, callee);
  }

  @Test
  void checksTheClassesOfParameters() {
    ClassNode parameter = idle("org/plumbline/B");
    parameter.access |= ACC_ABSTRACT;
    ClassNode user = type("p/A", "(Lorg/plumbline/B;)V", m -> m.visitInsn(RETURN));
    assertRefuses("not a plain final class", user, parameter);
    assertRefuses("not in the jar", user);
  }

  @Test
  void refusesOldClassesWhateverTheirMinorVersion() {
    assertRefusesClass("older than Java 17", t -> t.version = V16);
    assertRefusesClass("older than Java 17", t -> t.version = V1_1);
    assertRefusesClass("preview features", t -> t.version = V17 | V_PREVIEW);
  }

  @Test
  void refusesMethodsThatAreNotPlain() {
    assertRefusesClass("of another type", t -> t.methods.get(0).desc = "(F)V");
    assertRefusesClass("of another type", t -> t.methods.get(0).desc = "()B");
    Label label = new Label();
    assertRefusesClass(
        "catches", t -> t.methods.get(0).visitTryCatchBlock(label, label, label, null));
  }

  @Test
  void refusesCallsThatWouldNotLinkOrEnd() {
    assertRefuses("recursive", caller("p/A", "()V"));
    assertRefuses("recursive", caller("p/B", "()V"), type("p/B", "()V", call("p/A", "()V")));
    assertRefuses("has another type", caller("p/B", "(I)V"), idle("p/B"));
    assertRefuses("unusual name", caller("p/B C", "()V"), idle("p/B C"));

    ClassNode callee = idle("p/B");
    callee.methods.get(0).access = ACC_STATIC;
    assertTrue(translate(caller("p/B", "()V"), callee).contains("invoke B_m"));
    callee.methods.get(0).access |= ACC_PRIVATE;
    assertRefuses("hidden from p/A", caller("p/B", "()V"), callee);
    ClassNode stranger = idle("q/B");
    stranger.access ^= ACC_PUBLIC;
    assertRefuses("hidden from p/A", caller("q/B", "()V"), stranger);

    Map<String, ClassNode> classes = Map.of("p/B", callee, "q/B", stranger, "p/A", idle("p/A"));
    assertTrue(
        ClassFileReader.translate(classes, List.of("p.B.m", "public p.A.m")).contains("B_m"));
    for (String hidden : List.of("public p.B.m", "public q.B.m")) {
      assertThrows(
          IllegalArgumentException.class,
          () -> ClassFileReader.translate(classes, List.of(hidden)));
    }
  }

  @Test
  void namesEachOverloadByItsParameters() {
    ClassNode type = idle("p/A");
    type.visitMethod(PUBLIC_STATIC, "m", "(D[ILjava/lang/String;)V", null, null).visitInsn(RETURN);
    String text = translate(type);
    assertTrue(text.contains("Definition A_m_ := Method []"), text);
    assertTrue(text.contains("Definition A_m_DaIL := Method [0; 2; 3]"), text);
  }

  @Test
  void refusesAnAbsentClass() {
    assertRefuses("not in the jar", idle("p/B"));
  }

  private static ClassNode caller(String callee, String descriptor) {
    return type("p/A", "()V", call(callee, descriptor));
  }

  private static Consumer<MethodNode> call(String owner, String descriptor) {
    return m -> m.visitMethodInsn(INVOKESTATIC, owner, "m", descriptor, false);
  }

  private static String translate(ClassNode... types) {
    return ClassFileReader.translate(
        Arrays.stream(types).collect(toMap(type -> type.name, type -> type)), List.of("p.A.m"));
  }

  private static void assertWrites(String instruction, Consumer<MethodNode> code) {
    String text = translate(type("p/A", "()V", code));
    assertTrue(text.endsWith("(\n  " + instruction + " ;;\n  End).\n"), text);
  }

  private static void assertUnsupportedCall(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    assertWrites(
        "Unsupported " + opcode,
        m -> m.visitMethodInsn(opcode, owner, name, descriptor, isInterface));
  }

  private static void assertRefusesClass(String reason, Consumer<ClassNode> change) {
    ClassNode type = idle("p/A");
    change.accept(type);
    assertRefuses(reason, type);
  }

  private static void assertRefuses(String reason, ClassNode... types) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> translate(types)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
