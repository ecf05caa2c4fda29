package org.plumbline.generator.bytecode;

import static org.plumbline.generator.bytecode.Eligibility.require;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The classes that a proved method may touch: a plain final class, a record of {@link Records}, or
 * an enum of {@link Enums}. Whatever is not listed here is refused. Trusted.
 *
 * <p>Such a class links, and loading it, making its objects and collecting them runs no code but
 * what the reader has seen.
 */
public final class ClassForms implements Opcodes {
  static final String NAME = "\\p{javaJavaIdentifierPart}+";

  // The attributes, under ASM's names for them. JarClasses has dropped those for debuggers.
  private static final Set<String> OF_CLASS =
      words(
          "version access name signature superName interfaces sourceFile innerClasses nestHostClass"
              + " nestMembers recordComponents fields methods");
  private static final Set<String> OF_COMPONENT = words("name descriptor");
  private static final Set<String> OF_FIELD = words("access name desc value");
  private static final Set<String> OF_METHOD =
      words("access name desc signature exceptions instructions tryCatchBlocks maxStack maxLocals");

  /** The JVM calls none of these by itself, as it does finalize. */
  private static final Set<String> MAY_OVERRIDE = words("equals hashCode toString");

  private ClassForms() {}

  /** Whether it is a record or an enum of which every member has been compared with its form. */
  public static boolean isFixed(ClassNode type) {
    return Records.isRecord(type) || Enums.isEnum(type);
  }

  static void check(ClassNode type) {
    require(type.name.matches("(" + NAME + "/)*" + NAME), type.name, "has an unusual name");
    // ASM keeps the minor version, which marks preview features, in the upper half.
    require(
        type.version >= V17 && type.version <= 0xFFFF,
        type.name,
        "is older than Java 17, whose doubles are strict, or needs preview features");
    require(
        List.of("java/io/Serializable").containsAll(type.interfaces), type.name, "has supertypes");
    checkAttributes(type);
    if ("java/lang/Record".equals(type.superName)) {
      require(Records.isRecord(type), type.name, "is not a record of components alone");
    } else if ("java/lang/Enum".equals(type.superName)) {
      require(Enums.isEnum(type), type.name, "is not an enum of constants alone");
    } else {
      require("java/lang/Object".equals(type.superName), type.name, "has supertypes");
      require(
          (type.access & ~ACC_PUBLIC) == (ACC_FINAL | ACC_SUPER),
          type.name,
          "is not a plain final class");
      type.fields.forEach(field -> checkField(type.name + "." + field.name, field));
      type.methods.forEach(method -> checkMethod(type.name + "." + method.name, method));
    }
  }

  /** A constant, or a part of an object that never changes. */
  private static void checkField(String where, FieldNode field) {
    boolean isConstant =
        (field.access & ~(ACC_PUBLIC | ACC_PRIVATE)) == (ACC_STATIC | ACC_FINAL)
            && field.value != null;
    require(
        field.name.matches(NAME) && (isConstant || Records.isPart(field)),
        where,
        "is neither a constant nor private and final");
  }

  private static void checkMethod(String where, MethodNode method) {
    require(!method.name.equals("<clinit>"), where, "is a static initializer");
    if (method.name.equals("<init>")) {
      require(method.access == ACC_PRIVATE, where, "is a constructor that others can call");
    } else {
      require(method.name.matches(NAME), where, "has an unusual name");
      require(
          (method.access & ~(ACC_PUBLIC | ACC_PRIVATE | ACC_STATIC)) == 0,
          where,
          "has flags other than public, private and static");
      require(
          MAY_OVERRIDE.contains(method.name)
              || Stream.of(Object.class.getDeclaredMethods())
                  .map(inherited -> inherited.getName() + Type.getMethodDescriptor(inherited))
                  .noneMatch((method.name + method.desc)::equals),
          where,
          "overrides a method of Object");
    }
    for (AbstractInsnNode instruction : method.instructions) {
      boolean isLinkedByOtherCode =
          instruction instanceof InvokeDynamicInsnNode site
              ? !site.bsm.equals(Messages.CONCATENATION)
              : instruction instanceof LdcInsnNode push
                  && (push.cst instanceof ConstantDynamic || push.cst instanceof Handle);
      require(!isLinkedByOtherCode, where, "has a bootstrap method other than that of +");
    }
  }

  private static void checkAttributes(ClassNode type) {
    requireOnly(OF_CLASS, type, type.name);
    if (type.recordComponents != null) {
      type.recordComponents.forEach(part -> requireOnly(OF_COMPONENT, part, type.name));
    }
    type.fields.forEach(field -> requireOnly(OF_FIELD, field, type.name + "." + field.name));
    for (MethodNode method : type.methods) {
      String where = type.name + "." + method.name;
      requireOnly(OF_METHOD, method, where);
      for (AbstractInsnNode instruction : method.instructions) {
        require(
            instruction.visibleTypeAnnotations == null
                && instruction.invisibleTypeAnnotations == null,
            where,
            "has annotations in its code");
      }
    }
  }

  /** ASM keeps each attribute in a public field of the node, and unknown ones in {@code attrs}. */
  private static void requireOnly(Set<String> accepted, Object node, String where) {
    for (Field attribute : node.getClass().getFields()) {
      if (!Modifier.isStatic(attribute.getModifiers()) && !accepted.contains(attribute.getName())) {
        require(isAbsent(attribute, node), where, "has the attribute " + attribute.getName());
      }
    }
  }

  private static boolean isAbsent(Field attribute, Object node) {
    try {
      Object value = attribute.get(node);
      return value == null
          || value.equals(0)
          || (value instanceof Collection<?> items && items.isEmpty());
    } catch (IllegalAccessException e) {
      throw new LinkageError(attribute + " is public", e);
    }
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
