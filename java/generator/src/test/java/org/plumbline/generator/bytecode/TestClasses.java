package org.plumbline.generator.bytecode;

import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Small classes, assembled by hand because javac would never write most of them. */
final class TestClasses {
  static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  private TestClasses() {}

  /** A public final class with the one static method m. */
  static ClassNode type(String name, String descriptor, Consumer<MethodNode> code) {
    ClassNode type = new ClassNode();
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
    type.visit(Opcodes.V17, access, name, null, "java/lang/Object", null);
    code.accept((MethodNode) type.visitMethod(PUBLIC_STATIC, "m", descriptor, null, null));
    return type;
  }

  /** A class whose method m does nothing. */
  static ClassNode idle(String name) {
    return type(name, "()V", m -> m.visitInsn(Opcodes.RETURN));
  }
}
