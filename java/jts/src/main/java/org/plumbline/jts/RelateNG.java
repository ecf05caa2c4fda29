package org.plumbline.jts;

import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.BoundaryNodeRule;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.operation.relateng.TopologyPredicate;
import org.plumbline.planar.Relation;
import org.plumbline.planar.Relations;
import org.plumbline.planar.relate.Cells;
import org.plumbline.planar.relate.Margin;
import org.plumbline.planar.relate.Question;
import org.plumbline.planar.relate.Relate;

/**
 * Exact spatial relations, in place of JTS's class of this name. The answers are those of {@link
 * Relations}, for geometries of any type, valid or not. Only X and Y count, and the precision model
 * does not.
 *
 * <p>The predicates are those of JTS's {@code RelatePredicate}. They only name the question, so
 * they can be used again. A {@code TopologyPredicate} of your own is told the whole matrix.
 *
 * <p>An X or Y that is not finite throws an {@link IllegalArgumentException}, unless the answer is
 * found without it. So does a pattern that is not nine of the symbols T, F, 0, 1, 2 and *.
 *
 * <p>A prepared instance holds a copy of the coordinates. It is immutable, and any thread may use
 * it.
 */
public final class RelateNG {
  private final Subject a;
  private final IntPredicate rule;

  private RelateNG(Subject a, IntPredicate rule) {
    this.a = a;
    this.rule = rule;
  }

  /** Returns whether A has a relation to B. It stops as soon as that is decided. */
  public static boolean relate(Geometry a, Geometry b, TopologyPredicate predicate) {
    return new RelateNG(Subject.lazy(a), Relate.MOD_2).evaluate(b, predicate);
  }

  /** Returns whether A has a relation to B, under a rule for the ends of lines. */
  public static boolean relate(
      Geometry a, Geometry b, TopologyPredicate predicate, BoundaryNodeRule rule) {
    return new RelateNG(Subject.lazy(a), rule::isInBoundary).evaluate(b, predicate);
  }

  /** Returns whether A has a relation to B, in place of methods such as {@code a.covers(b)}. */
  public static boolean relate(Geometry a, Geometry b, Relation relation) {
    return Subject.lazy(a).holds(relation, b, Relate.MOD_2);
  }

  /** Returns whether the matrix matches a pattern. It stops as soon as that is decided. */
  public static boolean relate(Geometry a, Geometry b, String pattern) {
    return new RelateNG(Subject.lazy(a), Relate.MOD_2).evaluate(b, pattern);
  }

  /** Returns the DE-9IM matrix. */
  public static IntersectionMatrix relate(Geometry a, Geometry b) {
    return prepare(a).evaluate(b);
  }

  /** Returns the DE-9IM matrix, under a rule for the ends of lines. */
  public static IntersectionMatrix relate(Geometry a, Geometry b, BoundaryNodeRule rule) {
    return prepare(a, rule).evaluate(b);
  }

  /** Returns whether all of B is within a distance of A: see {@link Relations#coversWithin}. */
  public static boolean coversWithin(Geometry a, Geometry b, double distance) {
    return prepare(a).coversWithin(b, distance);
  }

  /** Returns whether all of B is within a distance of the prepared A. */
  public boolean coversWithin(Geometry b, double distance) {
    return Margin.covers(a.operand(), Operands.of(b), distance);
  }

  /** Indexes A, to relate it to many others. */
  public static RelateNG prepare(Geometry a) {
    return new RelateNG(Subject.of(Operands.of(a)), Relate.MOD_2);
  }

  /** Indexes A, to relate it to many others under a rule for the ends of lines. */
  public static RelateNG prepare(Geometry a, BoundaryNodeRule rule) {
    return new RelateNG(Subject.of(Operands.of(a)), rule::isInBoundary);
  }

  /** Returns the DE-9IM matrix of A and B. */
  public IntersectionMatrix evaluate(Geometry b) {
    int facts = Relate.matrix(a.operand(), Operands.of(b), rule);
    IntersectionMatrix matrix = new IntersectionMatrix();
    for (int cell = 0; cell < 9; cell++) {
      matrix.set(cell / 3, cell % 3, Cells.dimension(facts, cell / 3, cell % 3));
    }
    return matrix;
  }

  /** Returns whether the matrix of A and B matches a pattern. */
  public boolean evaluate(Geometry b, String pattern) {
    return a.holds(Question.of(pattern), Subject.lazy(b), rule);
  }

  /** Returns whether A has a relation to B. */
  public boolean evaluate(Geometry b, TopologyPredicate predicate) {
    Relation relation = TopologyPredicates.relationOf(predicate);
    if (relation != null) {
      return a.holds(relation, b, rule);
    }
    String pattern = TopologyPredicates.patternOf(predicate);
    return pattern != null
        ? evaluate(b, pattern)
        : TopologyPredicates.tell(predicate, a.operand(), Operands.of(b), rule);
  }
}
