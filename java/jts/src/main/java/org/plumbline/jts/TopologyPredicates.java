package org.plumbline.jts;

import java.util.function.IntPredicate;
import org.locationtech.jts.operation.relateng.TopologyPredicate;
import org.plumbline.planar.Relation;
import org.plumbline.planar.relate.Cells;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.relate.Relate;

/** Recognizes the predicates that JTS makes, whose classes it hides, and drives any other. */
final class TopologyPredicates {
  private static final String PACKAGE = TopologyPredicate.class.getPackageName();
  private static final String PATTERN_START = "IMPattern(";

  private TopologyPredicates() {}

  /** Null if it is no named relation of JTS. */
  static Relation relationOf(TopologyPredicate predicate) {
    if (!isOfJts(predicate)) {
      return null;
    }
    return switch (predicate.name()) {
      case "intersects" -> Relation.INTERSECTS;
      case "disjoint" -> Relation.DISJOINT;
      case "contains" -> Relation.CONTAINS;
      case "within" -> Relation.WITHIN;
      case "covers" -> Relation.COVERS;
      case "coveredBy" -> Relation.COVERED_BY;
      case "equals" -> Relation.EQUALS;
      case "touches" -> Relation.TOUCHES;
      case "crosses" -> Relation.CROSSES;
      case "overlaps" -> Relation.OVERLAPS;
      default -> null;
    };
  }

  /** Null if it is no pattern of JTS. */
  static String patternOf(TopologyPredicate predicate) {
    String text = isOfJts(predicate) ? predicate.toString() : "";
    return text.startsWith(PATTERN_START) && text.endsWith(")")
        ? text.substring(PATTERN_START.length(), text.length() - 1)
        : null;
  }

  private static boolean isOfJts(TopologyPredicate predicate) {
    return predicate.getClass().getPackageName().equals(PACKAGE);
  }

  /** Makes the calls that JTS would, in its order, until the predicate knows its value. */
  static boolean tell(TopologyPredicate predicate, Operand a, Operand b, IntPredicate rule) {
    predicate.init(a.dimension(), b.dimension());
    if (!predicate.isKnown()) {
      predicate.init(Subject.envelopeOf(a), Subject.envelopeOf(b));
    }
    int facts = predicate.isKnown() ? 0 : Relate.matrix(a, b, rule);
    for (int cell = 0; cell < 9 && !predicate.isKnown(); cell++) {
      int dimension = Cells.dimension(facts, cell / 3, cell % 3);
      if (dimension >= 0) {
        predicate.updateDimension(cell / 3, cell % 3, dimension);
      }
    }
    predicate.finish();
    return predicate.value();
  }
}
