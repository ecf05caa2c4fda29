package org.plumbline.generator.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A method as a value, to be compared with the one form that it may have. Trusted.
 *
 * @param code each opcode, followed by its operands
 */
record Member(int access, String name, String descriptor, List<?> code) {
  static Set<Member> allOf(ClassNode type) {
    return type.methods.stream()
        .map(m -> new Member(m.access, m.name, m.desc, codeOf(m)))
        .collect(Collectors.toSet());
  }

  /** A handler, a jump or any other part that no form has stands for itself, and equals nothing. */
  static List<Object> codeOf(MethodNode method) {
    List<Object> code = new ArrayList<>(method.tryCatchBlocks);
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() >= 0) {
        code.add(instruction.getOpcode());
        code.addAll(operands(instruction));
      }
    }
    return code;
  }

  private static List<?> operands(AbstractInsnNode instruction) {
    if (instruction instanceof VarInsnNode local) {
      return List.of(local.var);
    } else if (instruction instanceof LdcInsnNode push) {
      return List.of(push.cst);
    } else if (instruction instanceof TypeInsnNode named) {
      return List.of(named.desc);
    } else if (instruction instanceof FieldInsnNode field) {
      return List.of(field.owner, field.name, field.desc);
    } else if (instruction instanceof MethodInsnNode call && !call.itf) {
      return List.of(call.owner, call.name, call.desc);
    } else if (instruction instanceof InvokeDynamicInsnNode site) {
      return List.of(site.name, site.desc, site.bsm, List.of(site.bsmArgs));
    }
    return instruction instanceof InsnNode ? List.of() : List.of(instruction);
  }
}
