package org.plumbline.verifier.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.plumbline.verifier.audit.Audit.Link;
import org.plumbline.verifier.audit.Audit.Theorem;

/** Class Box has objects, and a method that is equated with one of class Plain. */
class CoveredTest implements Opcodes {
  private static final String PLAIN = "exact Plain_sign";
  private static final String FACTORY = "makes Box_of";
  private static final String ACCESSOR = "reads Box_side";
  private static final String EQUATED = "same Box_sign Plain_sign";

  private final Map<String, String> claims =
      Map.of("Plain_sign", PLAIN, "Box_of", FACTORY, "Box_side", ACCESSOR, "Box_sign", EQUATED);
  private final JarCode code = new JarCode(Map.of("p/Plain", plain(), "p/Box", box()));

  @Test
  void coversMethodsWhoseClaimsRestOnEachOther() {
    assertEquals(
        List.of("Box_of", "Box_side", "Box_sign", "Plain_sign"),
        covered(PLAIN, FACTORY, ACCESSOR, EQUATED));
  }

  @Test
  void namingAMethodCoversNeitherItNorWhatIsEquatedWithIt() {
    assertEquals(List.of("Box_of", "Box_side"), covered(FACTORY, ACCESSOR, EQUATED));
    assertEquals(
        Optional.of("Plain_sign"),
        by(FACTORY, ACCESSOR, EQUATED).lacks(code.withCoqName("Box_sign").orElseThrow()));
  }

  @Test
  void objectsNeedTheirFactoriesAndAccessors() {
    assertEquals(List.of("Plain_sign"), covered(PLAIN, ACCESSOR, EQUATED));
    assertEquals(List.of("Plain_sign"), covered(PLAIN, FACTORY, EQUATED));
  }

  @Test
  void onlyTheVeryStatementCounts() {
    assertEquals(List.of(), covered("False -> " + PLAIN, PLAIN + " \\/ True"));
    assertEquals(List.of("Plain_sign"), covered("exact\n  Plain_sign"));
  }

  @Test
  void theCheckoutHasAClaimForGeneratedAndForWrittenMethods() {
    Map<String, String> shipped = Claims.read(Path.of("../.."));
    assertEquals(
        "forall i : interval, execute Interval_lower [object i] = Returned (Double (lower i))",
        shipped.get("Interval_lower"));
    assertEquals(
        "forall px py qx qy rx ry : double, sound_filter Orient2dFilter_sign"
            + " [px; py; qx; qy; rx; ry] (Spec.orient2d (real px) (real py) (real qx) (real qy)"
            + " (real rx) (real ry))",
        shipped.get("Orient2dFilter_sign"));
  }

  /** Its words with an underscore are methods. */
  static Theorem theorem(String statement) {
    Map<String, Link> definitions = new HashMap<>();
    Stream.of(statement.split("\\s+", -1))
        .filter(word -> word.contains("_"))
        .forEach(word -> definitions.put(word, new Link(Theorems.BYTECODE, "", 1)));
    return new Theorem("T.t", "", statement, null, List.of(), definitions, List.of());
  }

  private Covered by(String... statements) {
    return new Covered(claims, code, Stream.of(statements).map(CoveredTest::theorem).toList());
  }

  private List<String> covered(String... statements) {
    return code.methods().stream()
        .filter(by(statements)::contains)
        .map(JarMethod::coqName)
        .sorted()
        .toList();
  }

  private static ClassNode plain() {
    ClassNode type = new ClassNode();
    type.visit(V17, ACC_PUBLIC, "p/Plain", null, "java/lang/Object", null);
    type.visitMethod(ACC_PUBLIC | ACC_STATIC, "sign", "(D)I", null, null);
    return type;
  }

  private static ClassNode box() {
    ClassNode type = new ClassNode();
    type.visit(V17, ACC_PUBLIC, "p/Box", null, "java/lang/Object", null);
    type.visitField(ACC_PRIVATE | ACC_FINAL, "side", "D", null, null);
    type.visitMethod(ACC_PUBLIC | ACC_STATIC, "of", "(D)Lp/Box;", null, null);
    type.visitMethod(ACC_PUBLIC, "side", "()D", null, null);
    type.visitMethod(ACC_PUBLIC, "sign", "(D)I", null, null);
    return type;
  }
}
