package org.plumbline.generator.coq;

import java.util.List;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.bound.Scaled;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;

/** Writes a formula as Coq data, tied to its Gappa certificates and to its specification. */
public final class FormulaFile {
  private FormulaFile() {}

  /** The name of the formula's files of data and of theorems, and the stem of its scripts. */
  public static String module(Formula formula) {
    return formula.isBuiltIn() ? formula.typeName() : formula.className();
  }

  /** The text of the module Plumbline.Formulas.Name. */
  public static String of(Formula formula, Bounds bounds) {
    Names names = new Names(formula);
    Scaled root = Scaled.of(formula);
    return Terms.wrapped(
        """
        From Coq Require Import List Reals.
        From Plumbline Require Import Bound.Certified.
        From Plumbline Require Trusted.%14$s.
        From Plumbline.Certificates.generated Require %1$sError %1$sRange.
        Import ListNotations.

        %2$s
        Definition inputs := %3$s.
        Definition axes := %4$s.
        Definition vectors := %5$s.

        %6$s
        Lemma unit_error : unit_error_at_most %7$s (dyadic %8$s).
        Proof. by_error_certificate %1$sError.l1 %7$s. Qed.

        Lemma in_range : in_range_below %7$s %9$d.
        Proof. by_range_certificate %1$sRange.l1 %7$s. Qed.

        Definition formula := Build_certified %10$d %7$s _ _ _ eq_refl eq_refl unit_error in_range.

        %15$sLemma meets_spec %11$s more :
          determinant (poly formula) (%12$s ++ more) =
          %13$s.
        Proof. by_expansion. Qed.
        """
            .formatted(
                module(formula),
                differences(formula, names),
                leaves(formula.leaves(), names),
                Terms.list(formula.axes(), axis -> leaves(formula.leaves(axis), names)),
                Terms.list(formula.vectors(), vector -> leaves(vector, names)),
                nodes(root, names),
                root.name(names),
                bounds.unitError().coq(),
                bounds.ceiling(),
                formula.coordinates().size(),
                Terms.binders(formula),
                Terms.arguments(formula),
                Terms.specified(formula),
                SpecFile.module(formula),
                formula.isWrapped() ? homogeneous(formula) : ""));
  }

  /**
   * What the stages of a wrapped predicate compute. The public method's theorem ties it to the
   * specification.
   */
  private static String homogeneous(Formula formula) {
    return "Definition homogeneous %s : R :=\n  %s%%R.\n\n"
        .formatted(Terms.binders(formula).replace(": double", ": R"), infix(formula.polynomial()));
  }

  private static String infix(Node node) {
    if (node instanceof Node.Plain plain) {
      return Terms.variable(plain.first());
    }
    Operation operation = Construction.operation(node);
    return "("
        + infix(operation.left())
        + " "
        + operation.operator().symbol()
        + " "
        + infix(operation.right())
        + ")";
  }

  private static String differences(Formula formula, Names names) {
    StringBuilder text = new StringBuilder();
    for (Leaf leaf : formula.leaves()) {
      String subtrahend =
          leaf instanceof Difference d ? "(Some " + d.second().index() + ")" : "None";
      text.append(
          "Definition %s := Difference %d %s %b.\n"
              .formatted(name(leaf, names), leaf.first().index(), subtrahend, leaf.degree() == 2));
    }
    return text.toString();
  }

  private static String nodes(Scaled root, Names names) {
    StringBuilder text = new StringBuilder();
    for (Scaled scaled : root.all()) {
      text.append("Definition ").append(scaled.name(names)).append(" := ");
      if (scaled.node() instanceof Operation operation) {
        text.append("Op ").append(Terms.operator(operation.operator()));
        scaled.operands().forEach(operand -> text.append(' ').append(operand.name(names)));
      } else {
        text.append("Leaf ").append(name((Leaf) scaled.node(), names));
        text.append(' ').append(Terms.list(scaled.scale(), String::valueOf));
      }
      text.append(".\n");
    }
    return text.toString();
  }

  private static String leaves(List<Leaf> leaves, Names names) {
    return Terms.list(leaves, leaf -> name(leaf, names));
  }

  private static String name(Leaf leaf, Names names) {
    return names.of(leaf) + "_input";
  }
}
