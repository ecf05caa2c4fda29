package org.plumbline.verifier.audit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.ModuleNode;
import org.plumbline.verifier.Rejection;

/**
 * What a caller is compiled and linked against, which no theorem speaks of: it must be in a given
 * jar as it is in the local build. Trusted.
 */
final class Declarations {
  private final JarCode given;
  private final JarCode local;
  private final Set<String> compared = new HashSet<>();

  Declarations(JarCode given, JarCode local) {
    this.given = given;
    this.local = local;
  }

  /** The module system fails on a wrong descriptor, and runs the services that one provides. */
  void checkModule() {
    ClassNode descriptor =
        given.type("module-info").orElseThrow(() -> new Rejection("the jar is no module"));
    List<String> listed = descriptor.module.packages;
    if (!module(descriptor).equals(module(local.type("module-info").orElseThrow()))
        || (listed != null && !listed.containsAll(given.packages()))) {
      throw new Rejection("the module is declared otherwise than in the local build");
    }
  }

  /** Also its class, and the classes that it takes and returns. */
  void check(JarMethod method) {
    JarMethod expected =
        local
            .withId(method.id())
            .orElseThrow(() -> new Rejection(method.name() + " has another type than it should"));
    if (!header(method).equals(header(expected))) {
      throw new Rejection(method.name() + " is declared otherwise than in the local build");
    }
    checkClassesIn("L" + method.owner().name + ";" + method.code().desc + method.code().signature);
  }

  private void checkClassesIn(String types) {
    for (ClassNode expected : local.classesIn(types)) {
      if (compared.add(expected.name)) {
        if (given
            .type(expected.name)
            .filter(type -> header(type).equals(header(expected)))
            .isEmpty()) {
          throw new Rejection(
              expected.name.replace('/', '.') + " is declared otherwise than in the local build");
        }
        expected.fields.forEach(field -> checkClassesIn(field.desc));
      }
    }
  }

  private static List<?> header(JarMethod method) {
    return Arrays.asList(method.code().access, method.code().signature, method.code().exceptions);
  }

  /**
   * The order of the fields gives an enum's ordinals, and a record's constructor. A further public
   * overload could take calls that are meant for a proved method.
   */
  private static List<?> header(ClassNode type) {
    return Arrays.asList(
        type.version,
        type.access,
        type.signature,
        type.superName,
        type.interfaces,
        type.fields.stream()
            .filter(
                f -> (f.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PUBLIC)) != Opcodes.ACC_STATIC)
            .map(f -> Arrays.asList(f.access, f.name, f.desc, f.value))
            .toList(),
        type.methods.stream()
            .filter(method -> (method.access & Opcodes.ACC_PUBLIC) != 0)
            .map(method -> method.name + method.desc)
            .sorted()
            .toList(),
        type.innerClasses.stream()
            .filter(inner -> type.name.equals(inner.name) || type.name.equals(inner.outerName))
            .map(inner -> Arrays.asList(inner.access, inner.name, inner.outerName, inner.innerName))
            .toList());
  }

  /** Versions are left out: they are those of the JDK and of the build. */
  private static List<?> module(ClassNode descriptor) {
    ModuleNode module = descriptor.module;
    return Arrays.asList(
        descriptor.version,
        descriptor.attrs,
        module.name,
        module.access,
        module.mainClass,
        each(module.requires).map(other -> other.module).toList(),
        each(module.exports).map(e -> List.of(e.packaze, each(e.modules).toList())).toList(),
        each(module.opens).toList(),
        each(module.uses).toList(),
        each(module.provides).toList());
  }

  private static <T> Stream<T> each(List<T> items) {
    return items == null ? Stream.empty() : items.stream();
  }
}
