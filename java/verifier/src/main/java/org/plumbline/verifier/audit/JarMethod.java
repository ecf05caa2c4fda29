package org.plumbline.verifier.audit;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.plumbline.generator.bytecode.ClassFileReader;

/** A method or constructor of a jar. */
record JarMethod(ClassNode owner, MethodNode code) {
  /** Such as org.plumbline.Predicates.orient2d. */
  String name() {
    return owner.name.replace('/', '.') + "." + code.name;
  }

  /** The name and the JVM's descriptor, which tells overloads apart. */
  String id() {
    return name() + code.desc;
  }

  /** Such as Predicates_orient2d. */
  String coqName() {
    return ClassFileReader.coqName(owner, code);
  }

  /** Such as {@code int Predicates.orient2d(double, double)}. */
  String signature() {
    String list =
        Arrays.stream(Type.getArgumentTypes(code.desc))
            .map(JarMethod::simpleName)
            .collect(joining(", ", "(", ")"));
    String type = simpleName(Type.getObjectType(owner.name));
    return code.name.equals("<init>")
        ? "new " + type + list
        : simpleName(Type.getReturnType(code.desc)) + " " + type + "." + code.name + list;
  }

  /** The source file of a class of plumbline-core. */
  static String sourceOf(ClassNode type, Path root) {
    String file = type.name.replaceFirst("\\$.*", "") + ".java";
    String generated = "java/core/src/generated/java/" + file;
    return Files.exists(root.resolve(generated)) ? generated : "java/core/src/main/java/" + file;
  }

  private static String simpleName(Type type) {
    String name = type.getClassName();
    return name.substring(name.lastIndexOf('.') + 1).replace('$', '.');
  }
}
