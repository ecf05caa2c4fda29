package org.plumbline.generator.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;

/** Knows the constants of a small enum whose initializer does nothing but make them. Trusted. */
final class Enums implements Opcodes {
  private static final int CONSTANT = ACC_PUBLIC | ACC_STATIC | ACC_FINAL | ACC_ENUM;

  /** With more, javac pushes numbers by an instruction whose operand is not compared here. */
  private static final int MAX_CONSTANTS = 5;

  private Enums() {}

  /** The instruction in Coq that gets the field, or null if it is no such constant. */
  static String constant(ClassNode type, FieldInsnNode use) {
    String self = "L" + type.name + ";";
    List<FieldNode> constants =
        type.fields.stream()
            .filter(field -> field.access == CONSTANT && field.desc.equals(self))
            .toList();
    String constructor = ".<init>(Ljava/lang/String;I)V";
    List<String> initializer = new ArrayList<>();
    List<String> values =
        new ArrayList<>(
            List.of(String.valueOf(ICONST_0 + constants.size()), ANEWARRAY + " " + type.name));
    for (int i = 0; i < constants.size(); i++) {
      String name = constants.get(i).name;
      String member = " " + type.name + "." + name + self;
      String index = String.valueOf(ICONST_0 + i);
      initializer.addAll(
          List.of(
              NEW + " " + type.name,
              DUP + "",
              LDC + " " + name,
              index,
              INVOKESPECIAL + " " + type.name + constructor,
              PUTSTATIC + member));
      values.addAll(List.of(DUP + "", index, GETSTATIC + member, AASTORE + ""));
    }
    values.add(ARETURN + "");
    initializer.addAll(
        List.of(
            INVOKESTATIC + " " + type.name + ".$values()[" + self,
            PUTSTATIC + " " + type.name + ".$VALUES[" + self,
            RETURN + ""));
    boolean isPlain =
        "java/lang/Enum".equals(type.superName)
            && (type.access & ACC_PUBLIC) != 0
            && type.interfaces.isEmpty()
            && constants.size() <= MAX_CONSTANTS
            && type.fields.size() == constants.size() + 1
            && type.fields.stream()
                .anyMatch(
                    field ->
                        (field.name + field.desc).equals("$VALUES[" + self)
                            && (field.access & ACC_STATIC) != 0)
            && has(type, "<clinit>()V", true, initializer)
            && has(type, "$values()[" + self, true, values)
            && has(
                type,
                constructor.substring(1),
                false,
                List.of(
                    ALOAD + " 0",
                    ALOAD + " 1",
                    ILOAD + " 2",
                    INVOKESPECIAL + " java/lang/Enum" + constructor,
                    RETURN + ""));
    String name = type.name + "." + use.name;
    boolean isConstant =
        use.desc.equals(self) && constants.stream().anyMatch(field -> field.name.equals(use.name));
    return isPlain && isConstant && name.matches("[\\w/$.]+")
        ? "Push (CObject \"" + name + "\")"
        : null;
  }

  private static boolean has(
      ClassNode type, String signature, boolean isStatic, List<String> code) {
    return type.methods.stream()
        .anyMatch(
            m ->
                (m.name + m.desc).equals(signature)
                    && isStatic == ((m.access & ACC_STATIC) != 0)
                    && m.tryCatchBlocks.isEmpty()
                    && Records.text(m).equals(code));
  }
}
