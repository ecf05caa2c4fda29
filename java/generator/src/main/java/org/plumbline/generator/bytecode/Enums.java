package org.plumbline.generator.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** Knows a small enum that has its constants and nothing else, member by member. Trusted. */
final class Enums implements Opcodes {
  private static final String ENUM = "java/lang/Enum";
  private static final String CONSTRUCTOR = "(Ljava/lang/String;I)V";
  private static final int CONSTANT = ACC_PUBLIC | ACC_STATIC | ACC_FINAL | ACC_ENUM;
  private static final int HIDDEN = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;

  /** With more, javac pushes numbers by an instruction that is not in the form. */
  private static final int MOST_CONSTANTS = 5;

  private Enums() {}

  /** The instruction in Coq that gets the field, or null if it is no such constant. */
  static String constant(ClassNode type, FieldInsnNode use) {
    return isEnum(type)
            && use.desc.equals("L" + type.name + ";")
            && constants(type).contains(use.name)
        ? "Push (CObject \"" + type.name + "." + use.name + "\")"
        : null;
  }

  static boolean isEnum(ClassNode type) {
    List<String> constants = constants(type);
    List<List<?>> fields = new ArrayList<>();
    constants.forEach(name -> fields.add(List.of(CONSTANT, name, "L" + type.name + ";")));
    fields.add(List.of(HIDDEN | ACC_FINAL, "$VALUES", "[L" + type.name + ";"));
    return ENUM.equals(type.superName)
        && type.access == (ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_ENUM)
        && constants.size() <= MOST_CONSTANTS
        && fields.equals(type.fields.stream().map(f -> List.of(f.access, f.name, f.desc)).toList())
        && Member.allOf(type).equals(methods(type.name, constants));
  }

  private static List<String> constants(ClassNode type) {
    return type.fields.stream()
        .filter(field -> field.access == CONSTANT && field.name.matches(ClassForms.NAME))
        .map(field -> field.name)
        .toList();
  }

  private static Set<Member> methods(String type, List<String> constants) {
    String self = "L" + type + ";";
    String array = "[" + self;
    List<Object> initializer = new ArrayList<>();
    List<Object> list = new ArrayList<>(List.of(ICONST_0 + constants.size(), ANEWARRAY, type));
    for (int i = 0; i < constants.size(); i++) {
      String name = constants.get(i);
      initializer.addAll(List.of(NEW, type, DUP, LDC, name, ICONST_0 + i));
      initializer.addAll(List.of(INVOKESPECIAL, type, "<init>", CONSTRUCTOR));
      initializer.addAll(List.of(PUTSTATIC, type, name, self));
      list.addAll(List.of(DUP, ICONST_0 + i, GETSTATIC, type, name, self, AASTORE));
    }
    list.add(ARETURN);
    initializer.addAll(List.of(INVOKESTATIC, type, "$values", "()" + array));
    initializer.addAll(List.of(PUTSTATIC, type, "$VALUES", array, RETURN));

    List<Object> constructor = new ArrayList<>(List.of(ALOAD, 0, ALOAD, 1, ILOAD, 2));
    constructor.addAll(List.of(INVOKESPECIAL, ENUM, "<init>", CONSTRUCTOR, RETURN));
    List<Object> copy = new ArrayList<>(List.of(GETSTATIC, type, "$VALUES", array));
    copy.addAll(List.of(INVOKEVIRTUAL, array, "clone", "()Ljava/lang/Object;"));
    copy.addAll(List.of(CHECKCAST, array, ARETURN));
    List<Object> search = new ArrayList<>(List.of(LDC, Type.getType(self), ALOAD, 0));
    search.addAll(
        List.of(
            INVOKESTATIC, ENUM, "valueOf", "(Ljava/lang/Class;Ljava/lang/String;)L" + ENUM + ";"));
    search.addAll(List.of(CHECKCAST, type, ARETURN));
    return Set.of(
        new Member(ACC_STATIC, "<clinit>", "()V", initializer),
        new Member(HIDDEN, "$values", "()" + array, list),
        new Member(ACC_PRIVATE, "<init>", CONSTRUCTOR, constructor),
        new Member(ACC_PUBLIC | ACC_STATIC, "values", "()" + array, copy),
        new Member(ACC_PUBLIC | ACC_STATIC, "valueOf", "(Ljava/lang/String;)" + self, search));
  }
}
