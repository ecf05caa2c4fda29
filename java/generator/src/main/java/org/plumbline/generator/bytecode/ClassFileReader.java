package org.plumbline.generator.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Writes methods, and all that they call, as terms of coq/Trusted/Jvm/Semantics.v. Trusted.
 *
 * <p>Outside {@link Records}, one instruction becomes one instruction. One that the model lacks
 * becomes Unsupported, so no theorem holds if it can be reached. Each class that is touched must be
 * one of {@link ClassForms}. Method C.m is named C_m.
 */
public final class ClassFileReader {
  /** A caller in a package that no jar can have. */
  private static final String OUTSIDER = "users [any package/class]";

  private static final List<String> CONDITIONS =
      List.of("IfEq", "IfNe", "IfLt", "IfGe", "IfGt", "IfLe");

  /** Slots on the stack of any chain of calls: 256 KiB, a quarter of a thread's usual stack. */
  private static final int MOST_SLOTS = 1 << 15;

  /** More than the JVM keeps in a frame beside locals and operands. */
  private static final int SLOTS_OF_A_CALL = 16;

  private final Map<String, ClassNode> classes;
  private final Map<MethodNode, String> definitions = new LinkedHashMap<>();
  private final Set<MethodNode> begun = new HashSet<>();
  private final Set<String> accepted = new HashSet<>();
  private final Map<String, Integer> slotsOfCall = new HashMap<>();

  private ClassFileReader(Map<String, ClassNode> classes) {
    this.classes = classes;
  }

  /**
   * A Coq file that defines the methods, given by names such as org.plumbline.Predicates.m. One
   * with "public " before its name must be open to every caller.
   */
  public static String translate(Map<String, ClassNode> classes, List<String> methods) {
    ClassFileReader reader = new ClassFileReader(classes);
    for (String subject : methods) {
      String method = subject.replaceFirst("^public ", "");
      int dot = method.lastIndexOf('.');
      String owner = method.substring(0, dot).replace('.', '/');
      String caller = method.equals(subject) ? owner : OUTSIDER;
      for (MethodNode overload : reader.named(owner, method.substring(dot + 1))) {
        reader.define(reader.touch(owner), overload, caller);
      }
    }
    return "From Coq Require Import List String ZArith.\n"
        + "From Plumbline Require Import Trusted.Jvm.Semantics.\nImport ListNotations.\n"
        + String.join("", reader.definitions.values());
  }

  /** The name in Coq of a method. Overloads end in their parameters, as C_m_DaI does. */
  public static String coqName(ClassNode type, MethodNode method) {
    String name = type.name.substring(type.name.lastIndexOf('/') + 1) + "_" + method.name;
    if (type.methods.stream().filter(m -> m.name.equals(method.name)).count() > 1) {
      name += "_" + method.desc.replaceAll("\\(|\\).*|(?<=L)[^;]*;", "").replace('[', 'a');
    }
    return name.replace('$', '_');
  }

  /** The only way to a class. */
  private ClassNode touch(String name) {
    Eligibility.require(classes.containsKey(name), name, "is not in the jar");
    if (accepted.add(name)) {
      ClassForms.check(classes.get(name));
    }
    return classes.get(name);
  }

  private List<MethodNode> named(String owner, String name) {
    List<MethodNode> namesakes =
        touch(owner).methods.stream().filter(m -> m.name.equals(name)).toList();
    Eligibility.require(!namesakes.isEmpty(), owner + "." + name, "is missing");
    return namesakes;
  }

  private String define(ClassNode type, MethodNode method, String caller) {
    String where = type.name + "." + method.name;
    String coqName = coqName(type, method);
    Eligibility.check(type, method, caller);
    if (!definitions.containsKey(method)) {
      Eligibility.require(begun.add(method), where, "is recursive");
      Eligibility.require(coqName.matches("[A-Z][A-Za-z0-9_]*"), where, "has an unusual name");
      Arrays.stream(Type.getArgumentTypes(method.desc)).forEach(this::classOfJar);
      String body =
          classOfJar(Type.getReturnType(method.desc))
              .flatMap(made -> Records.bodyOfFactory(type, method, made))
              .orElseGet(() -> body(type, method));
      requireRoomOnStack(type, method);
      String term = term(method.desc, isStatic(method), body);
      definitions.put(method, "\nDefinition " + coqName + " := " + term + ".\n");
    }
    return coqName;
  }

  private Optional<ClassNode> classOfJar(Type type) {
    return type.getSort() == Type.OBJECT && !type.getInternalName().startsWith("java/")
        ? Optional.of(touch(type.getInternalName()))
        : Optional.empty();
  }

  /** A frame is as large as the class file says, whatever its code needs. */
  private void requireRoomOnStack(ClassNode type, MethodNode method) {
    int below = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        String callee = call.owner + "." + call.name + call.desc;
        below = Math.max(below, slotsOfCall.getOrDefault(callee, 0));
      }
    }
    String where = type.name + "." + method.name;
    int slots = SLOTS_OF_A_CALL + method.maxLocals + method.maxStack + below;
    Eligibility.require(slots <= MOST_SLOTS, where, "could overflow the stack");
    slotsOfCall.put(where + method.desc, slots);
  }

  private static boolean isStatic(MethodNode method) {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  private static String term(String descriptor, boolean isStatic, String body) {
    List<String> slots = new ArrayList<>(isStatic ? List.of() : List.of("0"));
    int slot = slots.size();
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      slots.add(String.valueOf(slot));
      slot += parameter.getSize();
    }
    return "Method [%s]%%N %b (\n%s  End)"
        .formatted(String.join("; ", slots), descriptor.endsWith("V"), body);
  }

  private String body(ClassNode type, MethodNode method) {
    StringBuilder term = new StringBuilder();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() >= 0) {
        String text = translate(type, method, instruction);
        term.append("  ")
            .append(text == null ? "Unsupported " + instruction.getOpcode() : text)
            .append(" ;;\n");
      }
    }
    return term.toString();
  }

  /** The instruction in Coq, or null if the model lacks it. */
  private String translate(ClassNode type, MethodNode method, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof VarInsnNode local && opcode != Opcodes.RET) {
      return (opcode < Opcodes.ISTORE ? "Load " : "Store ") + local.var;
    } else if (instruction instanceof IntInsnNode push && opcode != Opcodes.NEWARRAY) {
      return constant(push.operand);
    } else if (instruction instanceof LdcInsnNode push) {
      return constant(push.cst);
    } else if (instruction instanceof JumpInsnNode jump) {
      return jump(method, jump);
    } else if (instruction instanceof TypeInsnNode creation && opcode == Opcodes.NEW) {
      return Messages.isException(creation.desc) ? "Push CBlank" : null;
    } else if (instruction instanceof FieldInsnNode field && opcode == Opcodes.GETSTATIC) {
      return classes.containsKey(field.owner)
          ? Enums.constant(touch(field.owner), field)
          : Instructions.library(opcode, field.owner + "." + field.name + field.desc);
    } else if (instruction instanceof FieldInsnNode field && opcode == Opcodes.GETFIELD) {
      return Records.field(type, field);
    } else if (instruction instanceof IincInsnNode increment) {
      return "Increment " + increment.var + " (" + increment.incr + ")";
    } else if (instruction instanceof InvokeDynamicInsnNode site) {
      String joining = Messages.joining(site);
      return joining == null ? null : "invoke (" + term(site.desc, true, joining) + ")";
    } else if (instruction instanceof MethodInsnNode call && !call.itf) {
      return call(type.name, call);
    }
    return opcode == Opcodes.IRETURN && method.desc.endsWith("Z")
        ? "ReturnBoolean"
        : Instructions.SIMPLE.get(opcode);
  }

  private static String constant(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return "Push (" + (value instanceof Long ? "CLong" : "CInt") + " (" + value + "))";
    } else if (value instanceof Double number && !number.isNaN() && !number.equals(-0.0)) {
      return "Push (CDouble " + mantissaAndExponent(number) + ")";
    } else if (value instanceof String text && text.matches("[ -~&&[^\"]]*")) {
      return "Push (CText \"" + text + "\")";
    }
    return null;
  }

  /** Both scalings are exact: the first leaves an integer below 2^53, the second drops zeros. */
  private static String mantissaAndExponent(double number) {
    if (Double.isInfinite(number)) {
      return number > 0 ? "(1) (1024)" : "(-1) (1024)";
    }
    int exponent = Math.getExponent(number) - 52;
    long mantissa = (long) Math.scalb(number, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return mantissa == 0 ? "(0) (0)" : "(" + (mantissa >> zeros) + ") (" + (exponent + zeros) + ")";
  }

  private static String jump(MethodNode method, JumpInsnNode jump) {
    int opcode = jump.getOpcode();
    long target = position(method, jump.label);
    long skipped = target - position(method, jump) - 1;
    if (opcode == Opcodes.GOTO) {
      return skipped < 0 ? "Restart " + target : "Goto " + skipped;
    } else if (skipped < 0 || opcode > Opcodes.IF_ACMPNE) {
      return null;
    } else if (opcode >= Opcodes.IF_ACMPEQ) {
      return "IfSame " + (opcode == Opcodes.IF_ACMPEQ) + " " + skipped;
    }
    String kind = opcode < Opcodes.IF_ICMPEQ ? "IfZero " : "IfCompare ";
    return kind + CONDITIONS.get((opcode - Opcodes.IFEQ) % 6) + " " + skipped;
  }

  /** How many instructions come before this one. A label is none. */
  private static long position(MethodNode method, AbstractInsnNode instruction) {
    return Arrays.stream(method.instructions.toArray(), 0, method.instructions.indexOf(instruction))
        .filter(i -> i.getOpcode() >= 0)
        .count();
  }

  private String call(String caller, MethodInsnNode call) {
    String member = call.owner + "." + call.name + call.desc;
    if (Messages.isException(call.owner)) {
      return Messages.throwing(call);
    } else if (call.getOpcode() != Opcodes.INVOKESPECIAL && classes.containsKey(call.owner)) {
      for (MethodNode callee : named(call.owner, call.name)) {
        if (callee.desc.equals(call.desc)) {
          int opcode = isStatic(callee) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
          return call.getOpcode() == opcode
              ? "invoke " + define(touch(call.owner), callee, caller)
              : null;
        }
      }
      Eligibility.require(false, member, "has another type");
    }
    return Instructions.library(call.getOpcode(), member);
  }
}
