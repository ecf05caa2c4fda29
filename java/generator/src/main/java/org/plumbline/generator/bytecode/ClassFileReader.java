package org.plumbline.generator.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Writes static methods, and all that they call, as terms of coq/Trusted/Jvm/Semantics.v. Trusted.
 *
 * <p>Outside {@link Records}, one instruction becomes one instruction. One that the model lacks
 * becomes Unsupported, so no theorem holds if it can be reached. Method C.m is named C_m.
 */
public final class ClassFileReader {
  private static final Map<String, String> THROWS =
      Map.of(
          "java/lang/IllegalArgumentException",
          "ThrowIllegalArgument",
          "java/lang/ArithmeticException",
          "ThrowArithmetic");

  /** A caller in a package that no jar can have. */
  private static final String OUTSIDER = "users [any package/class]";

  private static final String DESCRIPTOR =
      "\\(([IJD]|%1$s)*\\)([IJDZV]|%1$s|Ljava/util/Optional;|Lorg/plumbline/\\w+;)"
          .formatted("Ljava/(math/BigInteger|lang/String);");
  private static final List<String> CONDITIONS =
      List.of("IfEq", "IfNe", "IfLt", "IfGe", "IfGt", "IfLe");

  private final Map<String, ClassNode> classes;
  private final Map<MethodNode, String> definitions = new LinkedHashMap<>();
  private final Set<MethodNode> begun = new HashSet<>();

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
      reader.define(owner, method.substring(dot + 1), null, caller);
    }
    return "From Coq Require Import List String ZArith.\n"
        + "From Plumbline Require Import Trusted.Jvm.Semantics.\nImport ListNotations.\n"
        + String.join("", reader.definitions.values());
  }

  /** The name in Coq of a method of the class with this internal name. */
  public static String coqName(String owner, String method) {
    return owner.substring(owner.lastIndexOf('/') + 1).replace('$', '_') + "_" + method;
  }

  private String define(String owner, String name, String descriptor, String caller) {
    ClassNode type = classes.get(owner);
    String where = owner + "." + name;
    require(type != null, where, "is not in the jar");
    List<MethodNode> namesakes = type.methods.stream().filter(m -> m.name.equals(name)).toList();
    require(namesakes.size() == 1, where, "is missing or overloaded");
    MethodNode method = namesakes.get(0);
    require(descriptor == null || descriptor.equals(method.desc), where, "has another type");
    boolean isPublic = (type.access & method.access & Opcodes.ACC_PUBLIC) != 0;
    boolean isNeighbor =
        (method.access & Opcodes.ACC_PRIVATE) == 0
            && JarClasses.packageOf(owner).equals(JarClasses.packageOf(caller));
    require(isPublic || isNeighbor || owner.equals(caller), where, "is hidden from " + caller);
    String coqName = coqName(owner, name);
    if (!definitions.containsKey(method)) {
      require(begun.add(method), where, "is recursive");
      require(coqName.matches("[A-Z][A-Za-z0-9_]*"), where, "has an unusual name");
      require(
          type.superName.equals("java/lang/Object") && type.interfaces.isEmpty(),
          where,
          "is in a class with supertypes");
      require((type.access & Opcodes.ACC_INTERFACE) == 0, where, "is in an interface");
      require(
          type.methods.stream().noneMatch(m -> m.name.equals("<clinit>")),
          where,
          "is in a class with a static initializer");
      // ASM keeps the minor version in the upper half.
      int major = type.version & 0xFFFF;
      require(major >= Opcodes.V17, where, "is older than Java 17, whose doubles are strict");
      require(
          (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED | Opcodes.ACC_NATIVE))
              == Opcodes.ACC_STATIC,
          where,
          "is not plainly static");
      require(method.tryCatchBlocks.isEmpty(), where, "catches exceptions");
      Optional<String> factory = Records.bodyOfFactory(method, classes);
      require(
          factory.isPresent() || method.desc.matches(DESCRIPTOR),
          where,
          "has a parameter or result of another type");
      String term = term(method, factory.orElseGet(() -> body(owner, method)));
      definitions.put(method, "\nDefinition " + coqName + " := " + term + ".\n");
    }
    return coqName;
  }

  private static void require(boolean condition, String method, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException("cannot model " + method + ", which " + otherwise);
    }
  }

  private static String term(MethodNode method, String body) {
    List<String> slots = new ArrayList<>();
    int slot = 0;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      slots.add(String.valueOf(slot));
      slot += parameter.getSize();
    }
    return "Method [%s]%%N %b (\n%s  End)"
        .formatted(String.join("; ", slots), method.desc.endsWith("V"), body);
  }

  private String body(String owner, MethodNode method) {
    StringBuilder term = new StringBuilder();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() >= 0) {
        String text = translate(owner, method, instruction);
        term.append("  ")
            .append(text == null ? "Unsupported " + instruction.getOpcode() : text)
            .append(" ;;\n");
      }
    }
    return term.toString();
  }

  /** The instruction in Coq, or null if the model lacks it. */
  private String translate(String owner, MethodNode method, AbstractInsnNode instruction) {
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
      return THROWS.containsKey(creation.desc) ? "Push CBlank" : null;
    } else if (instruction instanceof FieldInsnNode field && opcode == Opcodes.GETSTATIC) {
      return classes.containsKey(field.owner)
          ? Enums.constant(classes.get(field.owner), field)
          : Instructions.library(opcode, field.owner + "." + field.name + field.desc);
    } else if (instruction instanceof MethodInsnNode call && !call.itf) {
      return call(owner, call);
    }
    return opcode == Opcodes.IRETURN && method.desc.endsWith("Z")
        ? "ReturnBoolean"
        : Instructions.SIMPLE.get(opcode);
  }

  private static String constant(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return "Push (" + (value instanceof Long ? "CLong" : "CInt") + " (" + value + "))";
    } else if (value instanceof Double number && Double.isFinite(number) && !number.equals(-0.0)) {
      return "Push (CDouble " + mantissaAndExponent(number) + ")";
    } else if (value instanceof String text && text.matches("[ -~&&[^\"]]*")) {
      return "Push (CText \"" + text + "\")";
    }
    return null;
  }

  /** Both scalings are exact: the first leaves an integer below 2^53, the second drops zeros. */
  private static String mantissaAndExponent(double number) {
    int exponent = Math.getExponent(number) - 52;
    long mantissa = (long) Math.scalb(number, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return mantissa == 0 ? "(0) (0)" : "(" + (mantissa >> zeros) + ") (" + (exponent + zeros) + ")";
  }

  private static String jump(MethodNode method, JumpInsnNode jump) {
    int from = method.instructions.indexOf(jump) + 1;
    int to = method.instructions.indexOf(jump.label);
    int opcode = jump.getOpcode();
    if (to < from || (opcode > Opcodes.IF_ICMPLE && opcode != Opcodes.GOTO)) {
      return null;
    }
    long skipped =
        Arrays.stream(method.instructions.toArray(), from, to)
            .filter(i -> i.getOpcode() >= 0)
            .count();
    String kind = opcode < Opcodes.IF_ICMPEQ ? "IfZero " : "IfCompare ";
    return (opcode == Opcodes.GOTO ? "Goto" : kind + CONDITIONS.get((opcode - Opcodes.IFEQ) % 6))
        + " "
        + skipped;
  }

  private String call(String caller, MethodInsnNode call) {
    String member = call.owner + "." + call.name + call.desc;
    if (THROWS.containsKey(call.owner) && member.endsWith(".<init>(Ljava/lang/String;)V")) {
      return call.getNext() != null && call.getNext().getOpcode() == Opcodes.ATHROW
          ? THROWS.get(call.owner)
          : null;
    } else if (call.getOpcode() == Opcodes.INVOKESTATIC && classes.containsKey(call.owner)) {
      return "invoke " + define(call.owner, call.name, call.desc, caller);
    }
    return Instructions.library(call.getOpcode(), member);
  }
}
