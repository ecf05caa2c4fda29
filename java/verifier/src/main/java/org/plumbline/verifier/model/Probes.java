package org.plumbline.verifier.model;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.util.Printer;
import org.plumbline.generator.bytecode.ClassFileReader;
import org.plumbline.generator.bytecode.Instructions;

/** A class with one small method for each instruction and library member that the reader takes. */
final class Probes implements Opcodes {
  static final String NAME = "probe/Probe";

  static final String RECORD = Type.getInternalName(Sample.class);

  private final ClassNode type = new ClassNode();

  private Probes() {}

  static byte[] classFile() {
    Probes probes = new Probes();
    probes.type.visit(
        V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, NAME, null, "java/lang/Object", null);
    for (int opcode = IADD; opcode <= DCMPG; opcode++) {
      probes.arithmetic(opcode);
    }
    for (int opcode = IFEQ; opcode <= IF_ICMPLE; opcode++) {
      probes.branch(opcode);
    }
    // No operands are drawn for an Object, so Optional.of is tried with the records.
    Instructions.libraryMembers().stream()
        .filter(member -> !member.contains("(Ljava/lang/Object;"))
        .forEach(probes::library);
    probes.records();
    probes.constants();
    probes.stackAndCalls();
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    probes.type.accept(writer);
    return writer.toByteArray();
  }

  /** Every opcode is offered to the reader, so one that it learns is tested from then on. */
  private void arithmetic(int opcode) {
    String mnemonic = Printer.OPCODES[opcode];
    if (opcode == IINC || mnemonic.matches("F.*|.2[FBCS]")) {
      return;
    }
    String letters = mnemonic.replace('L', 'J');
    String operand = letters.substring(0, 1);
    String parameters = operand + (mnemonic.contains("SH") ? "I" : operand);
    String result = mnemonic.contains("CMP") ? "I" : operand;
    if (mnemonic.matches(".2.|.NEG")) {
      parameters = operand;
      result = mnemonic.contains("2") ? letters.substring(2) : operand;
    }
    MethodNode probe = add(mnemonic, "(" + parameters + ")" + result, m -> m.visitInsn(opcode));
    String listing =
        ClassFileReader.translate(Map.of(NAME, type), List.of("probe.Probe." + mnemonic));
    if (listing.contains("Unsupported")) {
      type.methods.remove(probe);
    }
  }

  private void branch(int opcode) {
    add(
        Printer.OPCODES[opcode],
        opcode < IF_ICMPEQ ? "(I)I" : "(II)I",
        m -> {
          Label taken = new Label();
          Label end = new Label();
          m.visitJumpInsn(opcode, taken);
          m.visitInsn(ICONST_2);
          m.visitJumpInsn(GOTO, end);
          m.visitLabel(taken);
          m.visitInsn(ICONST_3);
          m.visitLabel(end);
        });
  }

  private void library(String member) {
    int dot = member.indexOf('.');
    int opcode = Instructions.opcodeOf(member);
    int split = member.indexOf(opcode == GETSTATIC ? "Ljava/" : "(", dot);
    String owner = member.substring(0, dot);
    String name = member.substring(dot + 1, split);
    String descriptor = member.substring(split);
    String probe = name + "_" + type.methods.size();
    if (opcode == GETSTATIC) {
      add(probe, "()" + descriptor, m -> m.visitFieldInsn(opcode, owner, name, descriptor));
    } else {
      add(
          probe,
          opcode == INVOKESTATIC ? descriptor : descriptor.replace("(", "(L" + owner + ";"),
          m -> m.visitMethodInsn(opcode, owner, name, descriptor, false));
    }
  }

  private void constants() {
    for (int opcode = ICONST_M1; opcode <= DCONST_1; opcode++) {
      int push = opcode;
      String letter = Printer.OPCODES[push].substring(0, 1).replace('L', 'J');
      if (!letter.equals("F")) {
        add(Printer.OPCODES[push], "()" + letter, m -> m.visitInsn(push));
      }
    }
    add("BIPUSH", "()I", m -> m.visitIntInsn(BIPUSH, Byte.MIN_VALUE));
    add("SIPUSH", "()I", m -> m.visitIntInsn(SIPUSH, Short.MIN_VALUE));
    load("()I", Integer.MIN_VALUE);
    load("()J", Long.MIN_VALUE);
    load("()J", Long.MAX_VALUE);
    load("()Ljava/lang/String;", "(* text *) \\");
    for (double value : HardValues.EDGES) {
      if (Double.isFinite(value)) {
        load("()D", value);
        load("()D", 0.0 - value);
      }
    }
  }

  private void load(String descriptor, Object constant) {
    add("LDC_" + type.methods.size(), descriptor, m -> m.visitLdcInsn(constant));
  }

  private void records() {
    String factory = "(DIJ)L" + RECORD + ";";
    InsnList creation = new InsnList();
    creation.add(new TypeInsnNode(NEW, RECORD));
    creation.add(new InsnNode(DUP));
    add("making", factory, m -> m.visitMethodInsn(INVOKESPECIAL, RECORD, "<init>", "(DIJ)V", false))
        .instructions
        .insert(creation);
    add(
        "wrapping",
        "(DIJ)Ljava/util/Optional;",
        m -> {
          m.visitMethodInsn(INVOKESTATIC, NAME, "making", factory, false);
          m.visitMethodInsn(
              INVOKESTATIC,
              "java/util/Optional",
              "of",
              "(Ljava/lang/Object;)Ljava/util/Optional;",
              false);
        });
  }

  private void throwing(String name, String exception) {
    add(
        name,
        "(I)V",
        m -> {
          Label end = new Label();
          m.visitJumpInsn(IFGE, end);
          m.visitTypeInsn(NEW, exception);
          m.visitInsn(DUP);
          m.visitLdcInsn("negative");
          m.visitMethodInsn(INVOKESPECIAL, exception, "<init>", "(Ljava/lang/String;)V", false);
          m.visitInsn(ATHROW);
          m.visitLabel(end);
        });
  }

  private void stackAndCalls() {
    add("narrowing", "(I)Z", m -> {});
    add(
        "duplicating",
        "(II)I",
        m -> {
          m.visitInsn(DUP);
          m.visitInsn(IMUL);
          m.visitInsn(ISUB);
        });
    // The long takes the slots of both ints.
    add(
        "storing",
        "(IIJ)J",
        m -> {
          m.visitVarInsn(LSTORE, 0);
          m.visitInsn(ISUB);
          m.visitVarInsn(ISTORE, 300);
          m.visitVarInsn(LLOAD, 0);
          m.visitVarInsn(ILOAD, 300);
          m.visitInsn(LSHR);
        });
    throwing("throwing", "java/lang/IllegalArgumentException");
    throwing("throwingArithmetic", "java/lang/ArithmeticException");
    add(
        "calling",
        "(JIIJI)J",
        m -> {
          m.visitMethodInsn(INVOKESTATIC, NAME, "throwing", "(I)V", false);
          m.visitMethodInsn(INVOKESTATIC, NAME, "storing", "(IIJ)J", false);
          m.visitInsn(LSUB);
        });
  }

  /** A method that pushes its arguments, runs the code and returns what is on top. */
  private MethodNode add(String name, String descriptor, Consumer<MethodVisitor> code) {
    MethodNode method = new MethodNode(ACC_PUBLIC | ACC_STATIC, name, descriptor, null, null);
    int slot = 0;
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      method.visitVarInsn(parameter.getOpcode(ILOAD), slot);
      slot += parameter.getSize();
    }
    code.accept(method);
    method.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
    type.methods.add(method);
    return method;
  }
}
