package org.plumbline.generator.bytecode;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Refuses a method whose call could fail, or run anything but its instructions. Trusted. */
final class Eligibility implements Opcodes {
  private static final String DESCRIPTOR =
      "\\((%1$s)*\\)(%1$s|V)"
          .formatted(
              "[IJDZ]|\\[[ID]|Lorg/plumbline/[\\w/$]+;"
                  + "|Ljava/(math/BigInteger|lang/String|util/Optional(Int)?);");

  private Eligibility() {}

  static void check(ClassNode type, MethodNode method, String caller) {
    String where = type.name + "." + method.name;
    boolean isPublic = (type.access & method.access & ACC_PUBLIC) != 0;
    boolean isNeighbor =
        (method.access & ACC_PRIVATE) == 0
            && JarClasses.packageOf(type.name).equals(JarClasses.packageOf(caller));
    require(isPublic || isNeighbor || type.name.equals(caller), where, "is hidden from " + caller);
    require(
        type.superName.equals("java/lang/Object") && hasNoInterfaceWithCode(type),
        where,
        "is in a class with supertypes");
    require((type.access & ACC_INTERFACE) == 0, where, "is in an interface");
    require(hasNoInitializer(type), where, "is in a class with a static initializer");
    require(isRecent(type), where, "is older than Java 17, whose doubles are strict");
    require(
        (method.access & (ACC_SYNCHRONIZED | ACC_NATIVE | ACC_ABSTRACT)) == 0,
        where,
        "is synchronized or has no code");
    require(
        (method.access & ACC_STATIC) != 0 || (type.access & ACC_FINAL) != 0,
        where,
        "could be overridden");
    require(method.tryCatchBlocks.isEmpty(), where, "catches exceptions");
    require(method.desc.matches(DESCRIPTOR), where, "has a parameter or result of another type");
  }

  static boolean hasNoInterfaceWithCode(ClassNode type) {
    return List.of("java/io/Serializable").containsAll(type.interfaces);
  }

  static boolean hasNoInitializer(ClassNode type) {
    return type.methods.stream().noneMatch(method -> method.name.equals("<clinit>"));
  }

  /** ASM keeps the minor version in the upper half. */
  static boolean isRecent(ClassNode type) {
    return (type.version & 0xFFFF) >= V17;
  }

  static void require(boolean condition, String method, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException("cannot model " + method + ", which " + otherwise);
    }
  }
}
