package org.plumbline.generator.bytecode;

import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Knows the two exceptions that proved code throws, and how it joins their messages. Trusted. */
final class Messages implements Opcodes {
  static final Handle CONCATENATION =
      new Handle(
          H_INVOKESTATIC,
          "java/lang/invoke/StringConcatFactory",
          "makeConcatWithConstants",
          "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
              + "Ljava/lang/String;[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;",
          false);

  /** The JDK cannot link a site whose parts take more than 200 slots. */
  private static final int MOST_PARTS = 8;

  private static final String STRING = "Ljava/lang/String;";
  private static final Map<String, String> THROWS =
      Map.of(
          "java/lang/IllegalArgumentException",
          "ThrowIllegalArgument",
          "java/lang/ArithmeticException",
          "ThrowArithmetic");

  private Messages() {}

  static boolean isException(String className) {
    return THROWS.containsKey(className);
  }

  /** The instruction in Coq if this gives an exception its message and the next one throws it. */
  static String throwing(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
            && call.getOpcode() == INVOKESPECIAL
            && !call.itf
            && (call.name + call.desc).equals("<init>(" + STRING + ")V")
            && call.getNext() != null
            && call.getNext().getOpcode() == ATHROW
        ? THROWS.get(call.owner)
        : null;
  }

  /**
   * The instructions in Coq of Java's + on strings and numbers, which runs no code of the jar, or
   * else null. The result must be thrown at once, so that no string can grow past the JDK's limit.
   */
  static String joining(InvokeDynamicInsnNode site) {
    Type[] parts = Type.getArgumentTypes(site.desc);
    return site.bsm.equals(CONCATENATION)
            && site.desc.matches("\\(([IJD]|%1$s){1,%2$d}\\)%1$s".formatted(STRING, MOST_PARTS))
            && site.bsmArgs.length == 1
            && site.bsmArgs[0] instanceof String recipe
            && recipe.matches("[\\x01 -z&&[^\"]]*")
            && recipe.chars().filter(c -> c == 1).count() == parts.length
            && throwing(site.getNext()) != null
        ? Records.making(recipe.replace("\1", "{}"), parts)
        : null;
  }
}
