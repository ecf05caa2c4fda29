package org.plumbline.verifier.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.plumbline.generator.bound.Dyadic;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.audit.Audit.Constant;

/**
 * Delta and the guards. The values are those that the bytecode loads. javac copies a constant into
 * the code, so its name is that of a field with the same value.
 */
final class Constants {
  private Constants() {}

  /** Every double that these methods load, and every long that has a name. */
  static List<Constant> loadedBy(Collection<JarMethod> methods, Path root) {
    List<ClassNode> owners = methods.stream().map(JarMethod::owner).distinct().toList();
    List<Object> values = new ArrayList<>();
    for (JarMethod method : methods) {
      for (AbstractInsnNode instruction : method.code().instructions) {
        if (instruction instanceof LdcInsnNode push
            && (push.cst instanceof Double || push.cst instanceof Long)) {
          values.add(push.cst);
        }
      }
    }
    return values.stream().distinct().flatMap(v -> describe(v, owners, root).stream()).toList();
  }

  private static Optional<Constant> describe(Object value, List<ClassNode> owners, Path root) {
    for (ClassNode owner : owners) {
      for (FieldNode field : owner.fields) {
        if (value.equals(field.value)) {
          String meaning =
              javadoc(Host.read(root.resolve(JarMethod.sourceOf(owner, root))), field.name);
          return Optional.of(new Constant(field.name, value.toString(), exact(value), meaning));
        }
      }
    }
    return value instanceof Double
        ? Optional.of(new Constant(null, value.toString(), exact(value), null))
        : Optional.empty();
  }

  private static String exact(Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      Dyadic dyadic = Dyadic.of(number);
      return (dyadic.mantissa() == 1 ? "" : dyadic.mantissa() + " * ") + "2^" + dyadic.exponent();
    }
    return value.toString();
  }

  private static String javadoc(String source, String field) {
    Matcher comment =
        Pattern.compile(
                "(?s)/\\*\\*((?:(?!\\*/).)*+)\\*/\\s*[a-z ]+ " + Pattern.quote(field) + " =")
            .matcher(source);
    return comment.find() ? comment.group(1).replaceAll("\n *\\*", "").strip() : null;
  }
}
