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
 * Knows objects that never change: those of a final class whose fields are all private and final.
 * One is made by a method that only hands its parameters to a constructor, which only stores them.
 * A record's accessors must return them too. Trusted.
 */
final class Records implements Opcodes {
  private static final String RECORD = "java/lang/Record";

  private Records() {}

  /** The instructions in Coq, if the method has exactly that form. */
  static Optional<String> bodyOfFactory(
      ClassNode owner, MethodNode method, Map<String, ClassNode> classes) {
    Type result = Type.getReturnType(method.desc);
    ClassNode type = result.getSort() == Type.OBJECT ? classes.get(result.getInternalName()) : null;
    if (type == null || !isInert(type) || (method.access & ACC_STATIC) == 0) {
      return Optional.empty();
    }
    List<String> factory = new ArrayList<>(List.of(NEW + " " + type.name, DUP + ""));
    List<String> constructor =
        new ArrayList<>(List.of(ALOAD + " 0", INVOKESPECIAL + " " + type.superName + ".<init>()V"));
    Type[] kinds = fields(type).stream().map(f -> Type.getType(f.desc)).toArray(Type[]::new);
    int slot = 0;
    for (FieldNode field : fields(type)) {
      Type kind = Type.getType(field.desc);
      String member = " " + type.name + "." + field.name + field.desc;
      List<String> accessor =
          List.of(ALOAD + " 0", GETFIELD + member, kind.getOpcode(IRETURN) + "");
      if (type.superName.equals(RECORD)
          && !has(type, field.name + "()" + field.desc, false, accessor)) {
        return Optional.empty();
      }
      factory.add(kind.getOpcode(ILOAD) + " " + slot);
      constructor.addAll(
          List.of(ALOAD + " 0", kind.getOpcode(ILOAD) + " " + (slot + 1), PUTFIELD + member));
      slot += kind.getSize();
    }
    String signature = "<init>" + Type.getMethodDescriptor(Type.VOID_TYPE, kinds);
    factory.addAll(List.of(INVOKESPECIAL + " " + type.name + "." + signature, ARETURN + ""));
    constructor.add(RETURN + "");
    return text(method).equals(factory) && has(type, signature, type.equals(owner), constructor)
        ? Optional.of(making(type.name, kinds))
        : Optional.empty();
  }

  /** The instructions in Coq that make an object of a static method's first parameters. */
  static String making(String className, Type[] parameters) {
    StringBuilder body = new StringBuilder("  Push (CObject \"" + className + "\") ;;\n");
    int slot = 0;
    for (Type parameter : parameters) {
      body.append("  Load ").append(slot).append(" ;;\n  Apply2 AddField ;;\n");
      slot += parameter.getSize();
    }
    return body + "  Return ;;\n";
  }

  /** The instruction in Coq with which such a class reads a field of its own, or else null. */
  static String field(ClassNode type, FieldInsnNode use) {
    int index =
        fields(type).stream()
            .map(f -> f.name + " " + f.desc)
            .toList()
            .indexOf(use.name + " " + use.desc);
    return isInert(type) && use.owner.equals(type.name) && index >= 0
        ? "Apply1 (Field " + index + ")"
        : null;
  }

  private static List<FieldNode> fields(ClassNode type) {
    return type.fields.stream().filter(field -> (field.access & ACC_STATIC) == 0).toList();
  }

  /** Whether its objects never change, and making one runs no other code and is open to all. */
  private static boolean isInert(ClassNode type) {
    return (RECORD.equals(type.superName) || "java/lang/Object".equals(type.superName))
        && type.name.matches("[\\w/$]+")
        && (type.access & (ACC_PUBLIC | ACC_FINAL | ACC_ABSTRACT)) == (ACC_PUBLIC | ACC_FINAL)
        && Eligibility.hasNoInterfaceWithCode(type)
        && Eligibility.hasNoInitializer(type)
        && Eligibility.isRecent(type)
        && fields(type).stream()
            .allMatch(f -> f.access == (ACC_PRIVATE | ACC_FINAL) && f.desc.matches("[IJD]|L.*"));
  }

  private static boolean has(
      ClassNode type, String signature, boolean mayBePrivate, List<String> code) {
    return type.methods.stream()
        .anyMatch(
            m ->
                (m.name + m.desc).equals(signature)
                    && (m.access == ACC_PUBLIC || (mayBePrivate && m.access == ACC_PRIVATE))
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
