package org.plumbline.verifier.mutant;

import static org.plumbline.verifier.mutant.Patch.dropJump;
import static org.plumbline.verifier.mutant.Patch.literal;
import static org.plumbline.verifier.mutant.Patch.opcode;
import static org.plumbline.verifier.mutant.Patch.redirect;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** Intervals that are too narrow or too wide, and wrong answers about them. */
final class IntervalMutants extends MutantList {
  private static final String DIRECTED = "number/Directed.";

  @Override
  void define() {
    rounding();
    arithmetic();
    queries();
  }

  private void rounding() {
    theorems = "IntervalRounding";
    mutant("roundUp_result", "negative-steps-wrongly", DIRECTED + "roundUp", opcode(LSUB, LADD));
    mutant("residual_result", "residual-misscaled", DIRECTED + "residual", literal(1075, 1074));
    mutant(
        "isNormal_result",
        "takes-subnormals-for-normal",
        DIRECTED + "isNormal",
        literal(Double.MIN_NORMAL, Double.MIN_VALUE));
    mutant(
        "compareProduct_result",
        "exact-product-adds",
        DIRECTED + "compareProduct",
        redirect("multiply", "add"));
    mutant("addUp_result", "sum-ignores-overflow", DIRECTED + "addUp", opcode(IFNE, IFGE));
    mutant(
        "multiplyUp_result",
        "overflow-loses-its-finite-bound",
        DIRECTED + "multiplyUp",
        literal(-1L, 0L));
    mutant("divideUp_result", "quotient-steps-wrongly", DIRECTED + "divideUp", opcode(LNEG, NOP));
  }

  private void arithmetic() {
    theorems = "IntervalArithmetic";
    mutant("between_result", "keeps-minus-zero", "Interval.between", opcode(DADD, DSUB));
    mutant("side_result", "side-from-wrong-bit", "Interval.side", literal(63, 62));
    mutant(
        "of_double_correct",
        "point-keeps-minus-zero",
        "Interval.of(D)",
        redirect("between", "create"));
    mutant("of_bounds_correct", "bounds-in-any-order", "Interval.of(DD)", dropJump(IFGT));
    mutant("of_long_correct", "long-rounded", "Interval.of(J)", literal(0xFFFFFFFFL, 0xFFL));
    mutant("negate_correct", "negate-swaps-bounds", "Interval.negate", swapBounds());
    mutant("abs_correct", "abs-goes-negative", "Interval.abs", opcode(IFEQ, IFGE));
    mutant("add_correct", "sum-inward", "Interval.add", redirect("addDown", "addUp"));
    mutant("subtract_correct", "subtract-swaps-bounds", "Interval.subtract", swapBounds());
    mutant(
        "multiply_correct",
        "product-inward",
        "Interval.multiply",
        redirect("multiplyUp", "multiplyDown"));
    mutant(
        "divide_correct", "quotient-inward", "Interval.divide", redirect("divideDown", "divideUp"));
    // It still encloses every quotient.
    mutant("divide_correct", "quotient-too-wide", "Interval.divide", opcode(IFNE, IFLT));
    mutant("square_correct", "square-misses-zero", "Interval.square", opcode(IFEQ, IFGE));
    mutant("sqrt_correct", "root-inward", "Interval.sqrt", rootsInward());
    mutant("sqrt_correct", "root-refuses-zero", "Interval.sqrt", opcode(IFGE, IFGT));
  }

  private void queries() {
    theorems = "IntervalQueries";
    mutant("lower_correct", "lower-is-upper", "Interval.lower", swapBounds());
    mutant("upper_correct", "upper-is-lower", "Interval.upper", swapBounds());
    mutant("isPoint_result", "always-a-point", "Interval.isPoint", dropJump(IFNE));
    mutant("contains_correct", "contains-infinity", "Interval.contains", dropJump(IFEQ));
    mutant("sign_correct", "zero-is-positive", "Interval.sign", opcode(IFLE, IFLT));
    mutant("lessThan_correct", "less-is-not-strict", "Interval.lessThan", opcode(IFGE, IFGT));
    mutant("lessOrEqual_correct", "at-most-is-strict", "Interval.lessOrEqual", opcode(IFGT, IFGE));
    mutant(
        "greaterThan_correct",
        "greater-is-not-strict",
        "Interval.greaterThan",
        redirect("lessThan", "lessOrEqual"));
    mutant(
        "greaterOrEqual_correct",
        "at-least-is-strict",
        "Interval.greaterOrEqual",
        redirect("lessOrEqual", "lessThan"));
    mutant("equalTo_correct", "equal-tests-one-end", "Interval.equalTo", dropJump(IFGT));
  }

  private void mutant(String proof, String name, String method, Patch patch) {
    breaks(theorems + "." + proof);
    code("enclosure-" + name, method, patch);
  }

  /** Changes both calls, so that the proofs still find both methods. */
  private static Patch rootsInward() {
    return (method, classes) -> {
      redirect("sqrtUp", "sqrtDown").apply(method, classes);
      redirect("sqrtDown", "sqrtUp").apply(method, classes);
    };
  }

  /** Reads each bound in place of the other. */
  private static Patch swapBounds() {
    return (method, classes) -> {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof FieldInsnNode field) {
          field.name = field.name.equals("lower") ? "upper" : "lower";
        }
      }
    };
  }
}
