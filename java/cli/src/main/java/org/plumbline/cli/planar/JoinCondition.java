package org.plumbline.cli.planar;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.plumbline.io.terminal.Failure;
import org.plumbline.planar.Proximity;
import org.plumbline.planar.Relation;
import org.plumbline.planar.Relations;
import org.plumbline.planar.Shape;

/**
 * What two rows of a join must satisfy.
 *
 * @param reach no shapes that are farther apart satisfy it; may be infinite
 */
record JoinCondition(BiPredicate<Shape, Shape> test, double reach) {
  private static final Relations RELATIONS = Relations.standard();

  /** From the name of a relation or a pattern, and a distance or null. */
  static JoinCondition of(String text, Double distance) {
    Relation relation = text.matches("[TFtf012*]{9}") ? null : named(text);
    if (distance != null) {
      return within(relation, distance);
    }
    if (relation == null) {
      // These are the cells that are empty if the shapes are apart.
      boolean allowsApart = text.matches("[Ff*]{2}.[Ff*]{2}.*");
      return new JoinCondition(
          (a, b) -> RELATIONS.matches(a, b, text), allowsApart ? Double.POSITIVE_INFINITY : 0);
    }
    return new JoinCondition(
        (a, b) -> RELATIONS.holds(a, relation, b),
        relation == Relation.DISJOINT ? Double.POSITIVE_INFINITY : 0);
  }

  private static JoinCondition within(Relation relation, double distance) {
    if (!(distance >= 0) || Double.isInfinite(distance)) {
      throw new Failure("--distance must be finite and not negative, but is " + distance);
    }
    if (relation == Relation.INTERSECTS) {
      return new JoinCondition((a, b) -> Proximity.isWithin(a, b, distance), distance);
    } else if (relation == Relation.COVERS) {
      return new JoinCondition((a, b) -> RELATIONS.coversWithin(a, b, distance), distance);
    } else if (relation == Relation.COVERED_BY) {
      return new JoinCondition((a, b) -> RELATIONS.coversWithin(b, a, distance), distance);
    }
    throw new Failure("--distance is for intersects, covers and covered-by");
  }

  private static Relation named(String text) {
    for (Relation relation : Relation.values()) {
      if (relation.name().replace("_", "").equalsIgnoreCase(text.replaceAll("[-_]", ""))) {
        return relation;
      }
    }
    throw new Failure(
        "there is no relation "
            + Failure.quote(text)
            + "; choose from "
            + Arrays.stream(Relation.values())
                .map(relation -> relation.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .collect(Collectors.joining(", "))
            + ", or give nine of the symbols T, F, 0, 1, 2 and *");
  }
}
