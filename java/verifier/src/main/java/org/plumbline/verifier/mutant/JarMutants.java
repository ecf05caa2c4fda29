package org.plumbline.verifier.mutant;

import static org.plumbline.verifier.mutant.Mutant.PACKAGE;
import static org.plumbline.verifier.mutant.Mutant.edit;
import static org.plumbline.verifier.mutant.Mutant.entry;
import static org.plumbline.verifier.mutant.Mutant.patch;
import static org.plumbline.verifier.mutant.Patch.always;
import static org.plumbline.verifier.mutant.Patch.swapLoads;

import java.util.Collections;
import java.util.function.Consumer;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.plumbline.verifier.mutant.Mutant.Check;
import org.plumbline.verifier.mutant.Mutant.Damage;

/** Jars that are wrong in other ways than by the instructions that a theorem speaks of. */
final class JarMutants extends MutantList {
  private static final String STRING = "Ljava/lang/String;";
  private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";

  private static final Damage SWAPPED_POINT = change("Point2", JarMutants::swapComponents);
  private static final Damage WRONG_ACCESSOR =
      patch(
          "Point2.x", (method, classes) -> ((FieldInsnNode) method.instructions.get(1)).name = "y");
  private static final Damage ABSTRACT_ENUM =
      change("RingLocation", type -> type.access ^= ACC_FINAL | ACC_ABSTRACT);
  private static final Damage WIDE_CONCATENATION = before("Interval.lower", JarMutants::joinLongs);
  private static final Damage ZERO_ORIENTATION = patch("Predicates.orient2d", always(0));

  @Override
  void define() {
    recordsAndEnums();
    plainClasses();
    check = Check.JAR;
    packaging();
    coverage();
    check = Check.CALLS;
    overlooked();
  }

  private void recordsAndEnums() {
    theorems = "Projection2d";
    breaks("Projection2d.point_correct");
    add("point-has-its-components-swapped", SWAPPED_POINT);

    theorems = "Accessors";
    breaks("Accessors.of_point2");
    add("record-swaps-components", SWAPPED_POINT);
    refused("Point2", "is not a record of components alone");
    add("record-accessor-returns-the-other", WRONG_ACCESSOR);
    code("record-equals-everything", "Point2.equals", always(1));
    add(
        "record-lists-other-components",
        change("Point2", type -> Collections.reverse(type.recordComponents)));

    theorems = "RingMethods";
    refused("RingLocation", "is not an enum of constants alone");
    add("enum-is-abstract", ABSTRACT_ENUM);
    add("enum-has-another-method", change("RingLocation", type -> idle(type, ACC_STATIC, "extra")));
  }

  private void plainClasses() {
    theorems = "IntervalQueries";
    breaks("IntervalQueries.lower_correct");
    add("class-joins-202-slots", WIDE_CONCATENATION);

    refused("Interval.finalize", "overrides a method of Object");
    add("class-has-a-finalizer", change("Interval", type -> idle(type, ACC_PUBLIC, "finalize")));
    refused("Interval.<clinit>", "is a static initializer");
    add("class-has-an-initializer", change("Interval", type -> idle(type, ACC_STATIC, "<clinit>")));
    refused("Interval", "is not a plain final class");
    add("class-can-be-extended", change("Interval", type -> type.access ^= ACC_FINAL));
    refused("Interval", "has supertypes");
    add(
        "class-has-an-interface",
        change("Interval", type -> type.interfaces.add("java/lang/Runnable")));
    refused("Interval", "has the attribute visibleAnnotations");
    add("class-is-annotated", change("Interval", type -> type.visitAnnotation("LAny;", true)));
    refused("Interval.lower", "is neither a constant nor private and final");
    add(
        "class-has-an-open-field",
        change("Interval", type -> type.fields.get(1).access = ACC_PUBLIC));
    refused("Interval.<init>", "is a constructor that others can call");
    code("class-has-an-open-constructor", "Interval.<init>", (m, classes) -> m.access = ACC_PUBLIC);
    refused("Interval.lower", "has flags other than .*");
    code(
        "class-hides-a-method-from-javac",
        "Interval.lower",
        (m, classes) -> m.access |= ACC_SYNTHETIC);
    refused("Interval.lower", "has a bootstrap method other than .*");
    add("class-has-a-dynamic-constant", before("Interval.lower", JarMutants::loadDynamicConstant));
    refused("Interval.lower", "could overflow the stack");
    add(
        "class-has-a-huge-frame",
        before(
            "Interval.lower",
            code -> {
              code.visitInsn(ICONST_0);
              code.visitVarInsn(ISTORE, 65_000);
            }));
  }

  private void packaging() {
    theorems = "Accessors";
    expected = "the jar has a file that no core jar has: .*";
    add("jar-provides-a-service", entry("META-INF/services/java.sql.Driver", "org.plumbline.Real"));
    add("jar-hides-another-library", entry("org/plumbline/mesh/Delaunay2d.class", ""));
    expected = "the jar has an unknown header in its manifest: Class-Path";
    add("jar-extends-the-class-path", entry("META-INF/MANIFEST.MF", "Class-Path: rest.jar\n"));
    expected = "the module is declared otherwise.*";
    add(
        "module-requires-another",
        Mutant.change(
            "module-info", (type, classes) -> type.module.visitRequire("absent", 0, null)));
    expected = "org.plumbline.Segment2.start is declared otherwise.*";
    code(
        "method-has-another-generic-type",
        "Segment2.start",
        (m, classes) -> m.signature = "()" + STRING);
    theorems = "Boxed";
    expected = "org.plumbline.BoxedPredicates is declared otherwise.*";
    add(
        "class-has-another-public-method",
        change("BoxedPredicates", type -> idle(type, ACC_PUBLIC | ACC_STATIC, "of")));
  }

  private void coverage() {
    theorems = "Boxed";
    expected = Verdict.UNCOVERED;
    add("covered-because-a-theorem-names-it", ZERO_ORIENTATION);
    add(
        "covered-under-a-false-hypothesis",
        workspace -> {
          patch("BoxedPredicates.of(DDDD)", swapLoads(0, 2)).apply(workspace);
          edit(
                  "coq/Theory/Theorems/Boxed.v",
                  "(?s)(Theorem box_in_plane [^\n]*:\n)(.*?Proof\\.).*?Qed\\.",
                  "$1 False -> $2 intros []. Qed.")
              .apply(workspace);
        });
  }

  /** The same damage again, for the second net. */
  private void overlooked() {
    differs("Accessors", "Point2_x");
    add("overlooked-record-accessor", WRONG_ACCESSOR);
    differs("Projection2d", "Constructions_projection2d");
    add("overlooked-swapped-components", SWAPPED_POINT);
    differs("RingMethods", "Rings_locate_\\w+");
    add("overlooked-abstract-enum", ABSTRACT_ENUM);
    differs("IntervalQueries", "Interval_lower");
    add("overlooked-concatenation", WIDE_CONCATENATION);
    differs("Orient2d", "Predicates_orient2d");
    add("overlooked-constant-answer", ZERO_ORIENTATION);
  }

  private void refused(String subject, String reason) {
    expected = "cannot model " + PACKAGE + subject + ", which " + reason;
  }

  private void differs(String file, String method) {
    theorems = file;
    expected = "the model differs: " + method;
  }

  private static Damage change(String name, Consumer<ClassNode> change) {
    return Mutant.change(PACKAGE + name, (type, classes) -> change.accept(type));
  }

  /** Puts code before that of a method. */
  private static Damage before(String member, Consumer<MethodNode> code) {
    return patch(
        member,
        (method, classes) -> {
          MethodNode start = new MethodNode();
          code.accept(start);
          method.instructions.insert(start.instructions);
        });
  }

  private static void idle(ClassNode type, int access, String name) {
    type.visitMethod(access, name, "()V", null, null).visitInsn(RETURN);
  }

  /** Makes it {@code record Point2(double y, double x)}. */
  private static void swapComponents(ClassNode type) {
    type.fields.forEach(field -> field.name = other(field.name));
    type.recordComponents.forEach(component -> component.name = other(component.name));
    for (MethodNode method : type.methods) {
      method.name = other(method.name);
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof FieldInsnNode use) {
          use.name = other(use.name);
        } else if (instruction instanceof InvokeDynamicInsnNode site) {
          site.bsmArgs = new Object[] {site.bsmArgs[0], "y;x", site.bsmArgs[3], site.bsmArgs[2]};
        }
      }
    }
  }

  private static String other(String name) {
    return name.equals("x") ? "y" : name.equals("y") ? "x" : name;
  }

  /** Joins one long more than the JDK can, and drops the string. */
  private static void joinLongs(MethodNode code) {
    int parts = 101;
    for (int i = 0; i < parts; i++) {
      code.visitInsn(LCONST_0);
    }
    String type =
        "(%s%sLjava/lang/invoke/MethodType;%2$s[Ljava/lang/Object;)Ljava/lang/invoke/CallSite;"
            .formatted(LOOKUP, STRING);
    String factory = "java/lang/invoke/StringConcatFactory";
    code.visitInvokeDynamicInsn(
        "join",
        "(" + "J".repeat(parts) + ")" + STRING,
        new Handle(H_INVOKESTATIC, factory, "makeConcatWithConstants", type, false),
        "\1".repeat(parts));
    code.visitVarInsn(ASTORE, 1);
  }

  private static void loadDynamicConstant(MethodNode code) {
    String type = "(" + LOOKUP + STRING + "Ljava/lang/Class;)Ljava/lang/Object;";
    String owner = "java/lang/invoke/ConstantBootstraps";
    Handle bootstrap = new Handle(H_INVOKESTATIC, owner, "nullConstant", type, false);
    code.visitLdcInsn(new ConstantDynamic("none", STRING, bootstrap));
    code.visitVarInsn(ASTORE, 1);
  }
}
