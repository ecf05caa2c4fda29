package org.plumbline.verifier.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.plumbline.generator.bytecode.ClassForms;
import org.plumbline.verifier.audit.Audit.Theorem;

/**
 * The methods whose whole behaviour some theorems give. Trusted.
 *
 * <p>A method is covered if a theorem states its {@link Claims claim}, and all on which the meaning
 * of that claim rests is covered too: the other methods that it names, and the factories and
 * accessors of the objects that it takes or returns. The reader has checked those of a record.
 */
final class Covered {
  /** What the theorems take for granted, to be shown wherever they are said to hold. */
  static final String ASSUMPTIONS =
      "no BigInteger reaches 2^31 bits, stack and heap suffice, no argument is null, and no other"
          + " thread writes to an array";

  private final Map<String, String> claims;
  private final JarCode code;

  /** By the names in Coq. */
  private final Map<String, Theorem> covered = new TreeMap<>();

  private final Map<String, String> lacking = new HashMap<>();

  Covered(Map<String, String> claims, JarCode code, List<Theorem> theorems) {
    this.claims = claims;
    this.code = code;
    Map<String, Theorem> byStatement = new HashMap<>();
    theorems.stream()
        .filter(Theorems::usesTrustedWordsOnly)
        .forEach(theorem -> byStatement.put(Claims.normalized(theorem.statement()), theorem));
    claims.forEach(
        (method, claim) -> {
          Theorem theorem = byStatement.get(claim);
          if (theorem != null && Theorems.methodsNamedBy(theorem).contains(method)) {
            covered.put(method, theorem);
          }
        });
    int before;
    do {
      before = covered.size();
      for (String method : Set.copyOf(covered.keySet())) {
        needs(method)
            .filter(needed -> !covered.containsKey(needed))
            .findFirst()
            .ifPresent(needed -> lacking.put(method, needed));
      }
      covered.keySet().removeAll(lacking.keySet());
    } while (covered.size() < before);
  }

  boolean contains(JarMethod method) {
    return covered.containsKey(method.coqName());
  }

  /** Whether it has a claim, which then is the only way for it to count as proved. */
  boolean isClaimed(JarMethod method) {
    return claims.containsKey(method.coqName());
  }

  /** Whether its claim leaves it free to return false. */
  boolean mayRefuse(JarMethod method) {
    return claims.get(method.coqName()).contains("accepts_only_if");
  }

  /** For a method whose claim is proved, one that is not covered and on which that rests. */
  Optional<String> lacks(JarMethod method) {
    return Optional.ofNullable(lacking.get(method.coqName()));
  }

  /** The claims that no theorem gives, or that rest on one such. */
  List<String> unmet() {
    return claims.keySet().stream()
        .filter(method -> !covered.containsKey(method))
        .sorted()
        .map(m -> lacking.containsKey(m) ? m + " needs " + lacking.get(m) : claims.get(m))
        .toList();
  }

  private Stream<String> needs(String name) {
    JarMethod method = code.withCoqName(name).orElseThrow();
    boolean isStatic = (method.code().access & Opcodes.ACC_STATIC) != 0;
    String types = (isStatic ? "" : "L" + method.owner().name + ";") + method.code().desc;
    return Stream.concat(
        Theorems.methodsNamedBy(covered.get(name)).stream(),
        code.classesIn(types).stream()
            .filter(type -> !ClassForms.isFixed(type))
            .flatMap(this::factoriesAndAccessors));
  }

  private Stream<String> factoriesAndAccessors(ClassNode type) {
    String prefix = type.name.substring(type.name.lastIndexOf('/') + 1) + "_";
    List<String> accessors = type.fields.stream().map(field -> prefix + field.name).toList();
    return claims.keySet().stream()
        .filter(method -> method.startsWith(prefix + "of") || accessors.contains(method))
        .sorted();
  }
}
