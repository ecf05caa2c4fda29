package org.plumbline.verifier.mutant;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.util.Printer;
import org.plumbline.verifier.Rejection;

/** A change to the code of one method. Each fails if it finds nothing to change. */
interface Patch {
  void apply(MethodNode method, Map<String, ClassNode> classes);

  /** Changes every use of a constant, named as in filter/Orient2dFilter.DELTA. */
  static Patch constant(String field, UnaryOperator<Number> change) {
    return (method, classes) -> {
      String[] parts = field.split("\\.", -1);
      ClassNode owner = classes.get(Mutant.PACKAGE + parts[0]);
      Object value =
          (owner == null ? new ClassNode() : owner)
              .fields.stream()
                  .filter(f -> f.name.equals(parts[1]) && f.value != null)
                  .findFirst()
                  .orElseThrow(() -> new Rejection("there is no constant " + field))
                  .value;
      literal((Number) value, change.apply((Number) value)).apply(method, classes);
    };
  }

  /** Changes every use of a number. */
  static Patch literal(Number from, Number to) {
    return (method, classes) ->
        find(method, i -> from.equals(pushedBy(i)), "use of " + from)
            .forEach(push -> method.instructions.set(push, new LdcInsnNode(to)));
  }

  /** Replaces the first instruction with this opcode by another of its kind. */
  static Patch opcode(int from, int to) {
    return (method, classes) -> {
      AbstractInsnNode old = withOpcode(method, from).get(0);
      method.instructions.set(
          old,
          old instanceof JumpInsnNode jump ? new JumpInsnNode(to, jump.label) : new InsnNode(to));
    };
  }

  /** Swaps the operands of the first such operation on two variables. */
  static Patch swapOperandsOf(int opcode) {
    return (method, classes) -> {
      AbstractInsnNode operation =
          find(
                  method,
                  i ->
                      i.getOpcode() == opcode
                          && i.getPrevious() instanceof VarInsnNode right
                          && right.getPrevious() instanceof VarInsnNode,
                  Printer.OPCODES[opcode] + " of two variables")
              .get(0);
      AbstractInsnNode left = operation.getPrevious().getPrevious();
      method.instructions.remove(left);
      method.instructions.insertBefore(operation, left);
    };
  }

  /** Exchanges two variables of one type wherever they are read. */
  static Patch swapLoads(int slot, int other) {
    return (method, classes) -> {
      List<AbstractInsnNode> ofOther = loads(method, other);
      loadInstead(slot, other).apply(method, classes);
      ofOther.forEach(load -> ((VarInsnNode) load).var = slot);
    };
  }

  /** Reads another variable of the same type wherever this one is read. */
  static Patch loadInstead(int slot, int other) {
    return (method, classes) ->
        loads(method, slot).forEach(load -> ((VarInsnNode) load).var = other);
  }

  /** Turns the first test {@code i < n} into {@code i < n - 1}. */
  static Patch skipLastRound() {
    return (method, classes) -> {
      AbstractInsnNode test = withOpcode(method, Opcodes.IF_ICMPGE).get(0);
      method.instructions.insertBefore(test, new InsnNode(Opcodes.ICONST_1));
      method.instructions.insertBefore(test, new InsnNode(Opcodes.ISUB));
    };
  }

  /** Makes the first conditional jump with this opcode fall through: it consumes its operands. */
  static Patch dropJump(int opcode) {
    return (method, classes) -> {
      JumpInsnNode jump = (JumpInsnNode) withOpcode(method, opcode).get(0);
      jump.label = new LabelNode();
      method.instructions.insert(jump, jump.label);
    };
  }

  /** Negates the result of the first call of a method with this name, which returns an int. */
  static Patch negate(String callee) {
    return (method, classes) ->
        method.instructions.insert(calls(method, callee).get(0), new InsnNode(Opcodes.INEG));
  }

  /** Calls a method of the same class and type in place of the first call. */
  static Patch redirect(String callee, String other) {
    return (method, classes) -> ((MethodInsnNode) calls(method, callee).get(0)).name = other;
  }

  /**
   * Removes the last call of a static void method, with the instructions that push its arguments.
   */
  static Patch dropLastCall(String callee, int arguments) {
    return (method, classes) -> {
      List<AbstractInsnNode> calls = calls(method, callee);
      AbstractInsnNode call = calls.get(calls.size() - 1);
      for (int i = 0; i < arguments; i++) {
        method.instructions.remove(call.getPrevious());
      }
      method.instructions.remove(call);
    };
  }

  /** Replaces the whole method by {@code return value}. */
  static Patch always(int value) {
    return (method, classes) -> {
      method.instructions.clear();
      method.visitLdcInsn(value);
      method.visitInsn(Opcodes.IRETURN);
    };
  }

  private static Object pushedBy(AbstractInsnNode instruction) {
    if (instruction instanceof LdcInsnNode push) {
      return push.cst;
    }
    return instruction instanceof IntInsnNode push ? push.operand : null;
  }

  private static List<AbstractInsnNode> withOpcode(MethodNode method, int opcode) {
    return find(method, i -> i.getOpcode() == opcode, Printer.OPCODES[opcode]);
  }

  private static List<AbstractInsnNode> loads(MethodNode method, int slot) {
    return find(
        method,
        i -> i instanceof VarInsnNode use && use.var == slot && i.getOpcode() < Opcodes.ISTORE,
        "load of slot " + slot);
  }

  private static List<AbstractInsnNode> calls(MethodNode method, String name) {
    return find(
        method, i -> i instanceof MethodInsnNode call && call.name.equals(name), "call of " + name);
  }

  private static List<AbstractInsnNode> find(
      MethodNode method, Predicate<AbstractInsnNode> wanted, String what) {
    List<AbstractInsnNode> found =
        Arrays.stream(method.instructions.toArray()).filter(wanted).toList();
    if (found.isEmpty()) {
      throw new Rejection(method.name + " has no " + what);
    }
    return found;
  }
}
