package org.plumbline.generator.bytecode;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.objectweb.asm.Opcodes;

/**
 * The names in coq/Trusted/Jvm of the instructions and library members that the model has. Trusted.
 */
public final class Instructions implements Opcodes {
  private static final String BIG = "Ljava/math/BigInteger;";

  private static final String OPTIONAL = "Ljava/util/Optional;";
  private static final String OPTIONAL_INT = "java/util/OptionalInt";

  /** Instructions without operands, by opcode. */
  static final Map<Integer, String> SIMPLE = new HashMap<>();

  /** Methods and fields of the JDK, by owner, name and descriptor. */
  private static final Map<String, String> LIBRARY = new HashMap<>();

  static {
    for (int i = -1; i <= 5; i++) {
      SIMPLE.put(ICONST_0 + i, "Push (CInt (" + i + "))");
    }
    for (int i = 0; i <= 1; i++) {
      SIMPLE.put(LCONST_0 + i, "Push (CLong " + i + ")");
      SIMPLE.put(DCONST_0 + i, "Push (CDouble " + i + " 0)");
    }
    SIMPLE.putAll(Map.of(DUP, "Dup", RETURN, "ReturnVoid", IRETURN, "Return"));
    SIMPLE.putAll(Map.of(LRETURN, "Return", DRETURN, "Return", ARETURN, "Return"));
    SIMPLE.putAll(Map.of(ARRAYLENGTH, "Length", DASTORE, "StoreElement"));
    SIMPLE.putAll(Map.of(IALOAD, "LoadElement", DALOAD, "LoadElement"));
    applying(1, Map.of(INEG, "INeg", LNEG, "LNeg", DNEG, "DNeg"));
    applying(1, Map.of(I2L, "I2L", I2D, "I2D", L2I, "L2I", L2D, "L2D", D2I, "D2I", D2L, "D2L"));
    applying(2, Map.of(IADD, "IAdd", ISUB, "ISub", IMUL, "IMul", ISHL, "IShl", ISHR, "IShr"));
    applying(2, Map.of(LADD, "LAdd", LSUB, "LSub", LMUL, "LMul", LSHL, "LShl", LSHR, "LShr"));
    applying(2, Map.of(IAND, "IAnd", IOR, "IOr", IXOR, "IXor", IDIV, "IDiv", IREM, "IRem"));
    applying(2, Map.of(LAND, "LAnd", LOR, "LOr", LXOR, "LXor", LUSHR, "LUShr"));
    applying(2, Map.of(DADD, "DAdd", DSUB, "DSub", DMUL, "DMul", DDIV, "DDiv"));
    applying(2, Map.of(LCMP, "LCmp", DCMPL, "DCmpL", DCMPG, "DCmpG"));

    LIBRARY.put("java/lang/Math.abs(J)J", "Apply1 LAbs");
    LIBRARY.put("java/lang/Math.abs(D)D", "Apply1 DAbs");
    LIBRARY.put("java/lang/Math.sqrt(D)D", "Apply1 DSqrt");
    LIBRARY.put("java/lang/Math.rint(D)D", "Apply1 DRint");
    LIBRARY.put("java/lang/Math.min(II)I", "Apply2 IMin");
    LIBRARY.put("java/lang/Math.max(II)I", "Apply2 IMax");
    LIBRARY.put("java/lang/Math.min(DD)D", "Apply2 DMin");
    LIBRARY.put("java/lang/Math.max(DD)D", "Apply2 DMax");
    LIBRARY.put("java/lang/Math.multiplyHigh(JJ)J", "Apply2 LMulHigh");
    LIBRARY.put("java/lang/Math.floorDiv(JJ)J", "Apply2 LFloorDiv");
    LIBRARY.put("java/lang/Math.floorMod(JJ)J", "Apply2 LFloorMod");
    LIBRARY.put("java/lang/Long.signum(J)I", "Apply1 LSignum");
    LIBRARY.put("java/lang/Double.doubleToRawLongBits(D)J", "Apply1 RawBits");
    LIBRARY.put("java/lang/Double.longBitsToDouble(J)D", "Apply1 FromBits");
    LIBRARY.put("java/lang/Double.isFinite(D)Z", "Apply1 IsFinite");
    LIBRARY.put("java/lang/Double.isNaN(D)Z", "Apply1 IsNaN");
    LIBRARY.put("java/util/Optional.of(Ljava/lang/Object;)" + OPTIONAL, "Apply1 OptionalOf");
    LIBRARY.put("java/util/Optional.empty()" + OPTIONAL, "Push (CObject \"java/util/Optional\")");
    LIBRARY.put(OPTIONAL_INT + ".of(I)L" + OPTIONAL_INT + ";", "Apply1 OptionalIntOf");
    LIBRARY.put(
        OPTIONAL_INT + ".empty()L" + OPTIONAL_INT + ";", "Push (CObject \"" + OPTIONAL_INT + "\")");
    big("ZERO" + BIG, "Push (CBig 0)");
    big("ONE" + BIG, "Push (CBig 1)");
    big("valueOf(J)" + BIG, "Apply1 BigOf");
    big("negate()" + BIG, "Apply1 BigNegate");
    big("abs()" + BIG, "Apply1 BigAbs");
    big("signum()I", "Apply1 BigSignum");
    big("bitLength()I", "Apply1 BigBitLength");
    big("longValue()J", "Apply1 BigLongValue");
    big("add(" + BIG + ")" + BIG, "Apply2 BigAdd");
    big("subtract(" + BIG + ")" + BIG, "Apply2 BigSub");
    big("multiply(" + BIG + ")" + BIG, "Apply2 BigMul");
    big("divide(" + BIG + ")" + BIG, "Apply2 BigDivide");
    big("mod(" + BIG + ")" + BIG, "Apply2 BigMod");
    big("shiftLeft(I)" + BIG, "Apply2 BigShl");
    big("compareTo(" + BIG + ")I", "Apply2 BigCmp");
  }

  private Instructions() {}

  /** The modelled members of the JDK, such as java/lang/Math.abs(D)D. */
  public static SortedSet<String> libraryMembers() {
    return new TreeSet<>(LIBRARY.keySet());
  }

  /** The one opcode that reaches a modelled member. The JVM throws an error on any other. */
  public static int opcodeOf(String member) {
    if (!member.contains("(")) {
      return GETSTATIC;
    }
    return member.startsWith("java/math/") && !member.contains(".valueOf(")
        ? INVOKEVIRTUAL
        : INVOKESTATIC;
  }

  /** The use of a member of the JDK in Coq, or null if the model lacks it. */
  static String library(int opcode, String member) {
    return opcode == opcodeOf(member) ? LIBRARY.get(member) : null;
  }

  private static void applying(int operands, Map<Integer, String> operations) {
    operations.forEach((opcode, name) -> SIMPLE.put(opcode, "Apply" + operands + " " + name));
  }

  private static void big(String member, String instruction) {
    LIBRARY.put("java/math/BigInteger." + member, instruction);
  }
}
