package org.plumbline.number;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/**
 * One pass over an expression at one precision. It visits a shared node once, keeps its own stack,
 * and drops each value after its last use.
 */
final class Evaluation {
  private static final int FIRST_PRECISION = 128;
  private static final int MAX_PRECISION = 1 << 18;

  /** Bounds the time of a pass: precision times the root of the number of operations. */
  private static final double MAX_EFFORT = 0x1p21;

  /** Nodes remember their values near the root, and at every so many levels further down. */
  private static final int CHECKPOINT_SPACING = 64;

  /** A node's state during the pass. */
  private static final class Step {
    final Expression node;
    Step left;
    Step right;
    Approximation value;
    int pendingUses;
    boolean scheduled;

    Step(Expression node, int bits) {
      this.node = node;
      this.value = node.known(bits);
      this.scheduled = value != null;
    }

    Approximation use() {
      Approximation result = value;
      if (--pendingUses == 0) {
        value = null;
      }
      return result;
    }
  }

  private final Step root;

  /** The operations still to be done, each after its operands. */
  private final List<Step> order = new ArrayList<>();

  private Evaluation(Expression expression, int bits) {
    root = new Step(expression, bits);
    IdentityHashMap<Expression, Step> steps = new IdentityHashMap<>();
    Deque<Step> stack = new ArrayDeque<>();
    stack.push(root);
    while (!stack.isEmpty()) {
      Step step = stack.peek();
      if (step.scheduled) {
        stack.pop();
      } else if (step.left == null) {
        step.left = operand(step.node.left, bits, steps);
        stack.push(step.left);
      } else if (step.right == null && step.node.right != null) {
        step.right = operand(step.node.right, bits, steps);
        stack.push(step.right);
      } else {
        step.scheduled = true;
        order.add(step);
      }
    }
  }

  /**
   * Evaluates at growing precision until the result is good enough.
   *
   * @throws ArithmeticException if the limit on precision is reached first
   */
  static Approximation refine(Expression expression, Predicate<Approximation> isEnough) {
    int reached = 0;
    for (int wanted = FIRST_PRECISION; ; wanted = nextPrecision(wanted)) {
      Evaluation pass = new Evaluation(expression, wanted);
      int limit = (int) Math.min(MAX_PRECISION, MAX_EFFORT / Math.sqrt(pass.order.size()));
      int bits = Math.min(wanted, limit);
      if (bits > reached) {
        Approximation value = pass.run(bits);
        if (isEnough.test(value)) {
          return value;
        }
        reached = bits;
      }
      if (wanted >= limit) {
        throw new ArithmeticException(
            "the expression needs more than the limit of "
                + reached
                + " bits of precision, or numbers beyond 2^(2^60)");
      }
    }
  }

  /** Short numbers all cost about the same, while with long ones an overshoot is expensive. */
  private static int nextPrecision(int bits) {
    return bits < 2048 ? 4 * bits : 2 * bits;
  }

  private static Step operand(Expression node, int bits, IdentityHashMap<Expression, Step> steps) {
    Step step = steps.get(node);
    if (step == null) {
      step = new Step(node, bits);
      steps.put(node, step);
    }
    step.pendingUses++;
    return step;
  }

  private Approximation run(int bits) {
    for (Step step : order) {
      Expression node = step.node;
      step.value = node.apply(step.left.use(), step.right == null ? null : step.right.use(), bits);
      if (root.node.depth - node.depth < CHECKPOINT_SPACING
          || node.depth % CHECKPOINT_SPACING == 0) {
        node.remember(step.value);
      }
      // A comparison evaluates a difference, whose operands are what the caller holds on to.
      if (step == root || step == root.left || step == root.right) {
        node.narrow(step.value);
      }
    }
    return root.value;
  }
}
