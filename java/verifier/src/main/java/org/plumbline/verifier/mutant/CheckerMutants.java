package org.plumbline.verifier.mutant;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.plumbline.verifier.Rejection;

/** Each test of the Delaunay checker, removed in turn. */
final class CheckerMutants extends MutantList {
  /** Stands for a branch that is no test: it ends a loop, or is one of several ways to pass. */
  private static final String KEPT = "";

  /** Marks a test that jumps when it passes. The others jump when they fail. */
  private static final String JUMPS = "!";

  private String prefix;
  private String type;

  @Override
  void define() {
    theorems = "CertificateTables";
    prefix = "checker-skips-";
    type = "certificate/Tables";
    tests("areFinite", KEPT, JUMPS + "finite-value");
    tests("areIndices", KEPT, "least-index", JUMPS + "greatest-index");
    tests("halfLookBack", KEPT, "count-of-pairs");

    inDimension(2, "certificate/PlaneChecker");
    tests("isSame", KEPT, "first-is-finite", "second-is-finite", "same-x", "same-y");
    tests("isBesideProbe", "right-of-probe", KEPT, KEPT, "left-of-probe");
    tests("shareIndices", "first-index", "second-index");
    tests("sharePositions", "first-position", "second-position");

    inDimension(3, "certificate/SpaceChecker");
    tests("isSame", KEPT, "first-is-finite", "second-is-finite", "same-x", "same-y", "same-z");
    tests("isBesideProbe", "right-of-probe", KEPT, KEPT, KEPT, "left-of-probe");
    tests("shareIndices", "indices");
    tests("sharePositions", "first-position", "second-position", JUMPS + "third-position");
  }

  private void inDimension(int dimension, String checker) {
    theorems = "Certificates" + dimension + "d";
    prefix = "checker" + dimension + "d-skips-";
    type = checker;
    tests(
        "accepts",
        "whole-points",
        "whole-simplices",
        "some-simplex",
        "enough-mates",
        "whole-cells",
        "finite-coordinates",
        "range-of-vertices",
        "range-of-mates",
        "range-of-corners",
        "all-paired");
    tests("simplexHolds", "orientation", KEPT, KEPT, "single-cover");
    tests("facetHolds", "mutual-mates", KEPT, "shared-facet", "empty-sphere");
    tests("ghostsHold", KEPT, "base-of-ghost", JUMPS + "probe-inside-hull");
    tests("ghostFacetHolds", "mutual-ghosts", "shared-ghost-facet", KEPT, "convex-hull");
    tests("pointsHold", KEPT, JUMPS + "points-are-vertices");
  }

  /** Adds a mutant for each test of a method, given the names of its branches in their order. */
  private void tests(String method, String... branches) {
    breaks(theorems + "." + method + "_tests");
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
