package org.plumbline.verifier.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.plumbline.verifier.Rejection;

/** The methods of a jar: which of them users can call, and which call which. */
final class JarCode {
  private static final Pattern CLASS_IN_TYPE = Pattern.compile("L([^;<]+)[;<]");

  private final Map<String, ClassNode> classes;
  private final Map<String, JarMethod> byId = new LinkedHashMap<>();
  private final Map<String, List<JarMethod>> byCoqName = new LinkedHashMap<>();
  private final List<String> exports;

  JarCode(Map<String, ClassNode> classes) {
    this.classes = classes;
    ClassNode descriptor = classes.get("module-info");
    if (descriptor != null && descriptor.module.exports == null) {
      throw new Rejection("the jar exports no package");
    }
    // A jar that is no module has no internal packages.
    exports =
        descriptor == null
            ? classes.keySet().stream().map(JarCode::packageOf).toList()
            : descriptor.module.exports.stream()
                .filter(export -> export.modules == null || export.modules.isEmpty())
                .map(export -> export.packaze)
                .toList();
    for (ClassNode type : classes.values()) {
      for (MethodNode code : type.methods) {
        JarMethod method = new JarMethod(type, code);
        byId.put(method.id(), method);
        byCoqName.computeIfAbsent(method.coqName(), unused -> new ArrayList<>()).add(method);
      }
    }
  }

  /** Class files by their internal names, which are parsed and not verified. */
  static JarCode parse(Map<String, byte[]> files) {
    Map<String, ClassNode> classes = new TreeMap<>();
    files.forEach(
        (name, bytes) ->
            new ClassReader(bytes).accept(classes.computeIfAbsent(name, n -> new ClassNode()), 0));
    return new JarCode(classes);
  }

  Optional<ClassNode> type(String internalName) {
    return Optional.ofNullable(classes.get(internalName));
  }

  /** The classes of the jar that these descriptors or generic signatures name. */
  List<ClassNode> classesIn(String types) {
    return CLASS_IN_TYPE
        .matcher(types)
        .results()
        .flatMap(name -> type(name.group(1)).stream())
        .toList();
  }

  /** The packages that have classes, written as folders. */
  Set<String> packages() {
    return classes.keySet().stream()
        .filter(name -> !name.equals("module-info"))
        .map(JarCode::packageOf)
        .collect(Collectors.toSet());
  }

  Optional<JarMethod> withId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  Collection<JarMethod> methods() {
    return byId.values();
  }

  /** Whether users can call it. A bridge to a namesake in the same class is no second method. */
  boolean isExported(JarMethod method) {
    MethodNode code = method.code();
    boolean isBridge =
        (code.access & Opcodes.ACC_BRIDGE) != 0
            && method.owner().methods.stream()
                .anyMatch(m -> m.name.equals(code.name) && (m.access & Opcodes.ACC_BRIDGE) == 0);
    return isInExportedPackage(method)
        && (method.owner().access & Opcodes.ACC_PUBLIC) != 0
        && (code.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0
        && !isBridge;
  }

  boolean isInExportedPackage(JarMethod method) {
    return exports.contains(packageOf(method.owner().name));
  }

  static String packageOf(String owner) {
    return owner.substring(0, Math.max(0, owner.lastIndexOf('/')));
  }

  /** The method that a bytecode listing defines under this name. */
  Optional<JarMethod> withCoqName(String name) {
    List<JarMethod> found = byCoqName.getOrDefault(name, List.of());
    if (found.size() > 1) {
      throw new Rejection(name + " could be any of " + found.stream().map(JarMethod::id).toList());
    }
    return found.stream().findFirst();
  }

  /**
   * What a method calls, directly or not, in the order of its code. The search goes through a
   * callee only if {@code enter} says so. An override that a virtual call may reach is not found.
   */
  Set<JarMethod> reachable(JarMethod method, Predicate<JarMethod> enter) {
    Set<JarMethod> found = new LinkedHashSet<>();
    visit(method, enter, found);
    found.remove(method);
    return found;
  }

  private void visit(JarMethod method, Predicate<JarMethod> enter, Set<JarMethod> found) {
    for (JarMethod callee : callees(method)) {
      if (found.add(callee) && enter.test(callee)) {
        visit(callee, enter, found);
      }
    }
  }

  private List<JarMethod> callees(JarMethod method) {
    List<String> ids = new ArrayList<>();
    for (AbstractInsnNode instruction : method.code().instructions) {
      if (instruction instanceof MethodInsnNode call) {
        ids.add(call.owner.replace('/', '.') + "." + call.name + call.desc);
      } else if (instruction instanceof InvokeDynamicInsnNode lambda) {
        for (Object argument : lambda.bsmArgs) {
          if (argument instanceof Handle body) {
            ids.add(body.getOwner().replace('/', '.') + "." + body.getName() + body.getDesc());
          }
        }
      }
    }
    return ids.stream().map(byId::get).filter(Objects::nonNull).toList();
  }
}
