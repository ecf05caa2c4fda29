package org.plumbline.generator.bound;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;

/**
 * A node with its scale: the magnitudes by whose product it is divided in the unit problem.
 *
 * <p>A scale is a sorted list. An axis's index stands for the bound on that axis, and the number of
 * axes for the overall bound. The two sides of a sum must have one scale, so where their axes
 * differ, as in x^2 + y^2, both fall back to the overall bound. One node can thus occur at several
 * scales.
 */
public record Scaled(Node node, List<Integer> scale, List<Scaled> operands) {
  /** The polynomial at its tightest scale. */
  public static Scaled of(Formula formula) {
    int axes = formula.axes().size();
    return assign(formula.polynomial(), tightest(formula.polynomial(), axes));
  }

  /** The node's name with its scale, such as det_m01, as Gappa scripts and Coq files have it. */
  public String name(Names names) {
    return names.of(node) + scale.stream().map(String::valueOf).collect(joining("", "_m", ""));
  }

  /** Whether the polynomial is zero once all leaves on the axis are. */
  public boolean vanishesWith(Axis axis) {
    return scale.contains(axis.index());
  }

  /** Each distinct scaled node once, operands before their operation. */
  public List<Scaled> all() {
    Set<Scaled> found = new LinkedHashSet<>();
    collect(found);
    return List.copyOf(found);
  }

  private void collect(Set<Scaled> found) {
    operands.forEach(operand -> operand.collect(found));
    found.add(this);
  }

  /** For each axis, how many factors of its own bound the node can be given. */
  private static int[] tightest(Node node, int axes) {
    int[] powers = new int[axes];
    if (node instanceof Operation operation) {
      int[] left = tightest(operation.left(), axes);
      int[] right = tightest(operation.right(), axes);
      for (int i = 0; i < axes; i++) {
        powers[i] = operation.isProduct() ? left[i] + right[i] : Math.min(left[i], right[i]);
      }
    } else {
      powers[((Leaf) node).first().axis().index()] = node.degree();
    }
    return powers;
  }

  private static Scaled assign(Node node, int[] powers) {
    List<Integer> scale = new ArrayList<>();
    for (int axis = 0; axis < powers.length; axis++) {
      for (int i = 0; i < powers[axis]; i++) {
        scale.add(axis);
      }
    }
    while (scale.size() < node.degree()) {
      scale.add(powers.length);
    }
    if (!(node instanceof Operation operation)) {
      return new Scaled(node, List.copyOf(scale), List.of());
    }
    int[] left = powers.clone();
    int[] right = powers.clone();
    if (operation.isProduct()) {
      int[] available = tightest(operation.left(), powers.length);
      for (int i = 0; i < powers.length; i++) {
        left[i] = Math.min(powers[i], available[i]);
        right[i] = powers[i] - left[i];
      }
    }
    List<Scaled> operands =
        List.of(assign(operation.left(), left), assign(operation.right(), right));
    return new Scaled(node, List.copyOf(scale), operands);
  }
}
