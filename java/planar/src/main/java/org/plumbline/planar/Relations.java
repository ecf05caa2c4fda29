package org.plumbline.planar;

import java.util.Objects;
import org.plumbline.RingLocation;
import org.plumbline.planar.relate.Cells;
import org.plumbline.planar.relate.Margin;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.relate.Question;
import org.plumbline.planar.relate.Relate;

/**
 * Spatial relations of shapes. For all finite doubles the answer is that of the real point sets: no
 * point is constructed or rounded, and each decision is a proved predicate.
 *
 * <p>A shape is the union of its parts, which need not be valid. A polygon is its rings and what
 * they enclose by the even-odd rule. A point of a ring is interior if polygons cover all that is
 * round it, and else boundary. Outside the polygons, a line is interior but for the ends that a
 * {@link BoundaryRule} names. Outside the lines, a point is interior.
 *
 * <p>A shape is indexed when it is first used here and keeps its index, so there is nothing to
 * prepare. Immutable, and any thread may use it.
 */
public final class Relations {
  private static final Relations STANDARD = new Relations(BoundaryRule.MOD_2);

  private final BoundaryRule rule;

  private Relations(BoundaryRule rule) {
    this.rule = rule;
  }

  /** Returns the relations of the OGC, whose rule is {@link BoundaryRule#MOD_2}. */
  public static Relations standard() {
    return STANDARD;
  }

  /** Returns the relations under another rule for the ends of lines. */
  public static Relations withRule(BoundaryRule rule) {
    return new Relations(Objects.requireNonNull(rule, "rule"));
  }

  /** Returns the DE-9IM matrix by rows, such as {@code 212101212}. */
  public String matrix(Shape a, Shape b) {
    return Cells.text(Relate.matrix(a.operand(), b.operand(), rule::isBoundary));
  }

  /** Returns whether A has a relation to B. It stops as soon as that is decided. */
  public boolean holds(Shape a, Relation relation, Shape b) {
    Question question = Question.of(relation, a.operand().dimension(), b.operand().dimension());
    return Relate.holds(a.operand(), b.operand(), question, rule::isBoundary);
  }

  /**
   * Returns whether the matrix matches a pattern. It stops as soon as that is decided.
   *
   * @throws IllegalArgumentException unless the pattern has nine of the symbols T, F, 0, 1, 2 and *
   */
  public boolean matches(Shape a, Shape b, String pattern) {
    return Relate.holds(a.operand(), b.operand(), Question.of(pattern), rule::isBoundary);
  }

  /**
   * Returns whether B has a point, and each of its points is at most a distance from some point of
   * A. That is decided exactly, for the insides of edges and polygons too.
   *
   * @throws IllegalArgumentException if the distance is negative, NaN or infinite
   * @throws ArithmeticException if a tie needs more precision than {@link org.plumbline.Real} has
   */
  public boolean coversWithin(Shape a, Shape b, double distance) {
    return Margin.covers(a.operand(), b.operand(), distance);
  }

  /**
   * Returns whether a point is in the interior of a shape, on its boundary or outside it.
   *
   * @throws IllegalArgumentException if a coordinate is NaN or infinite
   */
  public RingLocation locate(Shape shape, double x, double y) {
    Operand.requireFinite(x, y);
    return switch (shape.operand().locate(x, y, rule::isBoundary)) {
      case Cells.INTERIOR -> RingLocation.INSIDE;
      case Cells.BOUNDARY -> RingLocation.BOUNDARY;
      default -> RingLocation.OUTSIDE;
    };
  }
}
