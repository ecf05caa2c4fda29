package org.plumbline.generator.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Knows one way to make an object: a method that only hands its parameters to the constructor of a
 * plain record. Such a record stores them as they come, and its accessors return them. Trusted.
 */
final class Records implements Opcodes {
  private Records() {}

  /** The instructions in Coq, if the method has exactly that form. */
  static Optional<String> bodyOfFactory(MethodNode method, Map<String, ClassNode> classes) {
    Type result = Type.getReturnType(method.desc);
    ClassNode type = result.getSort() == Type.OBJECT ? classes.get(result.getInternalName()) : null;
    if (type == null || !isInert(type)) {
      return Optional.empty();
    }
    List<String> factory = new ArrayList<>(List.of(NEW + " " + type.name, DUP + ""));
    List<String> constructor =
        new ArrayList<>(List.of(ALOAD + " 0", INVOKESPECIAL + " java/lang/Record.<init>()V"));
    StringBuilder body = new StringBuilder("  Push (CObject \"" + type.name + "\") ;;\n");
    StringBuilder parameters = new StringBuilder();
    int slot = 0;
    for (FieldNode field : type.fields) {
      Type kind = Type.getType(field.desc);
      String member = " " + type.name + "." + field.name + field.desc;
      if (field.access != (ACC_PRIVATE | ACC_FINAL)
          || !field.desc.matches("[IJD]|L.*")
          || !has(
              type,
              field.name,
              "()" + field.desc,
              List.of(ALOAD + " 0", GETFIELD + member, kind.getOpcode(IRETURN) + ""))) {
        return Optional.empty();
      }
      factory.add(kind.getOpcode(ILOAD) + " " + slot);
      constructor.addAll(
          List.of(ALOAD + " 0", kind.getOpcode(ILOAD) + " " + (slot + 1), PUTFIELD + member));
      body.append("  Load ").append(slot).append(" ;;\n  Apply2 AddField ;;\n");
      parameters.append(field.desc);
      slot += kind.getSize();
    }
    String descriptor = "(" + parameters + ")V";
    factory.addAll(List.of(INVOKESPECIAL + " " + type.name + ".<init>" + descriptor, ARETURN + ""));
    constructor.add(RETURN + "");
    return text(method).equals(factory) && has(type, "<init>", descriptor, constructor)
        ? Optional.of(body + "  Return ;;\n")
        : Optional.empty();
  }

  /** Whether making one runs no other code, and is open to all. */
  private static boolean isInert(ClassNode type) {
    return "java/lang/Record".equals(type.superName)
        && type.name.matches("[\\w/$]+")
        && (type.access & (ACC_PUBLIC | ACC_FINAL | ACC_ABSTRACT)) == (ACC_PUBLIC | ACC_FINAL)
        && List.of("java/io/Serializable").containsAll(type.interfaces)
        && type.methods.stream().noneMatch(method -> method.name.equals("<clinit>"));
  }

  private static boolean has(ClassNode type, String name, String descriptor, List<String> code) {
    return type.methods.stream()
        .anyMatch(
            m ->
                m.name.equals(name)
                    && m.desc.equals(descriptor)
                    && m.access == ACC_PUBLIC
                    && m.tryCatchBlocks.isEmpty()
                    && text(m).equals(code));
  }

  /** Each instruction as its opcode, and the operands that matter here. */
  static List<String> text(MethodNode method) {
    return Stream.of(method.instructions.toArray())
        .filter(instruction -> instruction.getOpcode() >= 0)
        .map(instruction -> instruction.getOpcode() + operand(instruction))
        .toList();
  }

  private static String operand(AbstractInsnNode instruction) {
    if (instruction instanceof VarInsnNode local) {
      return " " + local.var;
    } else if (instruction instanceof LdcInsnNode push) {
      return " " + push.cst;
    } else if (instruction instanceof TypeInsnNode creation) {
      return " " + creation.desc;
    } else if (instruction instanceof FieldInsnNode field) {
      return " " + field.owner + "." + field.name + field.desc;
    }
    return instruction instanceof MethodInsnNode call && !call.itf
        ? " " + call.owner + "." + call.name + call.desc
        : "";
  }
}
