package org.plumbline.generator.bound;

import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Operation;

/**
 * The constants of the filter in coq/Theory/Stages/PermanentFilter.v.
 *
 * @param floor the exponent of what is added to each magnitude, so that no product underflows
 * @param delta the error relative to the permanent
 */
public record Permanent(int floor, Dyadic delta) {
  /** A roundoff for each rounding of a monomial, and one for those of the bound itself. */
  public static Permanent of(Formula formula) {
    Node polynomial = formula.polynomial();
    return new Permanent(
        -900 / polynomial.degree(), Dyadic.of((roundings(polynomial) + 1) * 0x1p-53));
  }

  private static int roundings(Node node) {
    if (node instanceof Operation operation) {
      int left = roundings(operation.left());
      int right = roundings(operation.right());
      return 1 + (operation.isProduct() ? left + right : Math.max(left, right));
    }
    return 1;
  }
}
