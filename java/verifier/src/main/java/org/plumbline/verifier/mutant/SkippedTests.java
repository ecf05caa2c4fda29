package org.plumbline.verifier.mutant;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.plumbline.verifier.Rejection;

/** Mutants that remove the tests of a class in turn. */
abstract class SkippedTests extends MutantList {
  /** Stands for a branch that is no test: it ends a loop, or is one of several ways to pass. */
  static final String KEPT = "";

  /** Marks a test that jumps when it passes. The others jump when they fail. */
  static final String JUMPS = "!";

  /** What the names of the mutants that follow start with. */
  String prefix = "";

  /** The class that they damage. */
  String type = "";

  /** Adds a mutant for each test of a method, given the names of its branches in their order. */
  final void tests(String method, String... branches) {
    testsOf(method, method + "_tests", branches);
  }

  /** The same for a method whose lemma has another name. */
  final void testsOf(String method, String lemma, String... branches) {
    breaks(theorems + "." + lemma);
    for (int i = 0; i < branches.length; i++) {
      if (!branches[i].equals(KEPT)) {
        code(
            prefix + branches[i].replace(JUMPS, ""),
            type + "." + method,
            passing(i, branches[i].startsWith(JUMPS)));
      }
    }
  }

  /** Makes a branch go the same way whatever it finds. */
  private static Patch passing(int index, boolean jumps) {
    return (method, classes) -> {
      JumpInsnNode branch = branch(method, index);
      if (jumps) {
        method.instructions.insert(branch, new JumpInsnNode(GOTO, branch.label));
      }
      branch.label = new LabelNode();
      method.instructions.insert(branch, branch.label);
    };
  }

  private static JumpInsnNode branch(MethodNode method, int index) {
    List<JumpInsnNode> branches =
        Arrays.stream(method.instructions.toArray())
            .filter(i -> i instanceof JumpInsnNode && i.getOpcode() != GOTO)
            .map(JumpInsnNode.class::cast)
            .toList();
    if (index >= branches.size()) {
      throw new Rejection(method.name + " has no branch " + index);
    }
    return branches.get(index);
  }
}
