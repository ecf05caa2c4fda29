package org.plumbline.generator.bytecode;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Knows objects that never change: those of a final class whose fields are all private and final.
 * One is made by a method that only hands its parameters to a constructor, which only stores them.
 * Of a record it knows every member. Trusted.
 */
final class Records implements Opcodes {
  private static final Handle OBJECT_METHODS =
      new Handle(
          H_INVOKESTATIC,
          "java/lang/runtime/ObjectMethods",
          "bootstrap",
          "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;"
              + "Ljava/lang/invoke/TypeDescriptor;Ljava/lang/Class;Ljava/lang/String;"
              + "[Ljava/lang/invoke/MethodHandle;)Ljava/lang/Object;",
          false);

  private Records() {}

  /** The instructions in Coq, if the method has exactly that form for a class that is accepted. */
  static Optional<String> bodyOfFactory(ClassNode owner, MethodNode method, ClassNode made) {
    Member constructor = constructor(made);
    Type[] kinds = Type.getArgumentTypes(constructor.descriptor());
    List<Object> factory = new ArrayList<>(List.of(NEW, made.name, DUP));
    int slot = 0;
    for (Type kind : kinds) {
      factory.addAll(List.of(kind.getOpcode(ILOAD), slot));
      slot += kind.getSize();
    }
    factory.addAll(List.of(INVOKESPECIAL, made.name, "<init>", constructor.descriptor(), ARETURN));
    String names = parts(made).stream().map(part -> part.name).collect(joining(", ", "(", ")"));
    return (isRecord(made) || made.equals(owner))
            && (method.access & ACC_STATIC) != 0
            && Member.codeOf(method).equals(factory)
            && Member.allOf(made).contains(constructor)
        ? Optional.of(making(made.name + names, kinds))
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

  /** The instruction in Coq with which an accepted class reads a field of its own, or else null. */
  static String field(ClassNode type, FieldInsnNode use) {
    int index =
        parts(type).stream()
            .map(part -> List.of(type.name, part.name, part.desc))
            .toList()
            .indexOf(List.of(use.owner, use.name, use.desc));
    return index < 0 ? null : "Apply1 (Field " + index + ")";
  }

  /** A part that is an array is its address, which never changes; the elements are in the heap. */
  static boolean isPart(FieldNode field) {
    return field.access == (ACC_PRIVATE | ACC_FINAL)
        && field.name.matches(ClassForms.NAME)
        && field.desc.matches("[IJD]|\\[[ID]|L.*")
        && field.value == null;
  }

  /** Whether it has its components and the members that Java derives from them, and no more. */
  static boolean isRecord(ClassNode type) {
    return "java/lang/Record".equals(type.superName)
        && type.access == (ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_RECORD)
        && type.fields.stream().allMatch(Records::isPart)
        && type.recordComponents != null
        && type.recordComponents.stream()
            .map(part -> List.of(part.name, part.descriptor))
            .toList()
            .equals(type.fields.stream().map(part -> List.of(part.name, part.desc)).toList())
        && Member.allOf(type).equals(methodsOfRecord(type));
  }

  private static Set<Member> methodsOfRecord(ClassNode type) {
    Set<Member> methods = new HashSet<>(Set.of(constructor(type)));
    String self = "L" + type.name + ";";
    List<Object> components = new ArrayList<>(List.of(Type.getType(self)));
    components.add(type.fields.stream().map(part -> part.name).collect(joining(";")));
    for (FieldNode part : type.fields) {
      int leave = Type.getType(part.desc).getOpcode(IRETURN);
      List<?> code = List.of(ALOAD, 0, GETFIELD, type.name, part.name, part.desc, leave);
      methods.add(new Member(ACC_PUBLIC, part.name, "()" + part.desc, code));
      components.add(new Handle(H_GETFIELD, type.name, part.name, part.desc, false));
    }
    methods.add(derived("toString", "()Ljava/lang/String;", self, components));
    methods.add(derived("hashCode", "()I", self, components));
    methods.add(derived("equals", "(Ljava/lang/Object;)Z", self, components));
    return methods;
  }

  /** A method that leaves its work to the JDK. */
  private static Member derived(String name, String descriptor, String self, List<?> components) {
    List<Object> code = new ArrayList<>();
    for (int slot = 0; slot <= Type.getArgumentTypes(descriptor).length; slot++) {
      code.addAll(List.of(ALOAD, slot));
    }
    code.addAll(List.of(INVOKEDYNAMIC, name, descriptor.replace("(", "(" + self)));
    code.addAll(List.of(OBJECT_METHODS, components));
    code.add(Type.getReturnType(descriptor).getOpcode(IRETURN));
    return new Member(ACC_PUBLIC | ACC_FINAL, name, descriptor, code);
  }

  private static Member constructor(ClassNode type) {
    List<Object> code =
        new ArrayList<>(List.of(ALOAD, 0, INVOKESPECIAL, type.superName, "<init>", "()V"));
    int slot = 1;
    for (FieldNode part : parts(type)) {
      Type kind = Type.getType(part.desc);
      code.addAll(List.of(ALOAD, 0, kind.getOpcode(ILOAD), slot));
      code.addAll(List.of(PUTFIELD, type.name, part.name, part.desc));
      slot += kind.getSize();
    }
    code.add(RETURN);
    String descriptor = parts(type).stream().map(part -> part.desc).collect(joining("", "(", ")V"));
    int access = (type.access & ACC_RECORD) != 0 ? ACC_PUBLIC : ACC_PRIVATE;
    return new Member(access, "<init>", descriptor, code);
  }

  private static List<FieldNode> parts(ClassNode type) {
    return type.fields.stream().filter(field -> (field.access & ACC_STATIC) == 0).toList();
  }
}
