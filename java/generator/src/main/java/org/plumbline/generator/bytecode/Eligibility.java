package org.plumbline.generator.bytecode;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The calls that the model has: those that link, and run the callee's instructions. Trusted. */
final class Eligibility implements Opcodes {
  private static final String DESCRIPTOR =
      "\\((%1$s)*\\)(%1$s|V)"
          .formatted(
              "[IJDZ]|\\[[ID]|Lorg/plumbline/[\\w/$]+;"
                  + "|Ljava/(math/BigInteger|lang/String|util/Optional(Int)?);");

  private Eligibility() {}

  /** For a method of a class that {@link ClassForms} accepts. */
  static void check(ClassNode type, MethodNode method, String caller) {
    String where = type.name + "." + method.name;
    boolean isPublic = (type.access & method.access & ACC_PUBLIC) != 0;
    boolean isNeighbor =
        (method.access & ACC_PRIVATE) == 0
            && JarClasses.packageOf(type.name).equals(JarClasses.packageOf(caller));
    require(isPublic || isNeighbor || type.name.equals(caller), where, "is hidden from " + caller);
    require(method.tryCatchBlocks.isEmpty(), where, "catches exceptions");
    require(method.desc.matches(DESCRIPTOR), where, "has a parameter or result of another type");
  }

  static void require(boolean condition, String subject, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException("cannot model " + subject + ", which " + otherwise);
    }
  }
}
