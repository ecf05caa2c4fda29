package org.plumbline.jts;

import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.planar.Relation;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.relate.Question;
import org.plumbline.planar.relate.Relate;

/**
 * One side of a relation: an operand, or a geometry that is copied only if its envelope does not
 * settle the question.
 */
final class Subject {
  private final Geometry geometry;
  private final Operand operand;
  private final Envelope envelope;

  private Subject(Geometry geometry, Operand operand, Envelope envelope) {
    this.geometry = geometry;
    this.operand = operand;
    this.envelope = envelope;
  }

  static Subject of(Operand operand) {
    return new Subject(null, operand, envelopeOf(operand));
  }

  static Subject lazy(Geometry geometry) {
    return new Subject(geometry, null, envelopeOf(geometry));
  }

  static Envelope envelopeOf(Operand operand) {
    EdgeIndex index = operand.index();
    return operand.isEmpty()
        ? new Envelope()
        : new Envelope(index.minX(0), index.maxX(0), index.minY(0), index.maxY(0));
  }

  /** JTS's own envelope of a polygon is that of its shell, which a faulty hole may leave. */
  private static Envelope envelopeOf(Geometry geometry) {
    Envelope envelope = geometry.getEnvelopeInternal();
    if (geometry instanceof Polygon polygon) {
      includeHoles(polygon, envelope);
    } else if (geometry instanceof GeometryCollection && geometry.getDimension() == 2) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        Geometry member = geometry.getGeometryN(i);
        if (member instanceof Polygon polygon) {
          includeHoles(polygon, envelope);
        } else if (member instanceof GeometryCollection) {
          envelope.expandToInclude(envelopeOf(member));
        }
      }
    }
    if (!envelope.isNull()) {
      Operand.requireFinite(envelope.getMinX(), envelope.getMinY());
      Operand.requireFinite(envelope.getMaxX(), envelope.getMaxY());
    }
    return envelope;
  }

  private static void includeHoles(Polygon polygon, Envelope envelope) {
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      envelope.expandToInclude(polygon.getInteriorRingN(i).getEnvelopeInternal());
    }
  }

  Operand operand() {
    return operand != null ? operand : Operands.of(geometry);
  }

  boolean holds(Relation relation, Geometry other, IntPredicate rule) {
    if (operand != null && other instanceof Point point && !point.isEmpty()) {
      double x = point.getX();
      double y = point.getY();
      Operand.requireFinite(x, y);
      switch (relation) {
        case INTERSECTS, COVERS, DISJOINT -> {
          return operand.covers(x, y) != (relation == Relation.DISJOINT);
        }
        case CONTAINS, CONTAINS_PROPERLY -> {
          return operand.locate(x, y, rule) == Location.INTERIOR;
        }
        default -> {}
      }
    }
    Subject b = lazy(other);
    if (relation != Relation.CROSSES && relation != Relation.OVERLAPS) {
      // Only those two depend on the dimensions.
      return holds(Question.of(relation, 0, 0), b, rule);
    }
    if (!envelope.intersects(b.envelope)) {
      return false;
    }
    Operand first = operand();
    Operand second = b.operand();
    Question question = Question.of(relation, first.dimension(), second.dimension());
    return Relate.holds(first, second, question, rule);
  }

  boolean holds(Question question, Subject b, IntPredicate rule) {
    if (!envelope.intersects(b.envelope) && (question.needsMeeting() || question.isDisjoint())) {
      return question.isDisjoint();
    }
    if ((question.needsInside(0) && sticksOutOf(b))
        || (question.needsInside(1) && b.sticksOutOf(this))) {
      return false;
    }
    return Relate.holds(operand(), b.operand(), question, rule);
  }

  private boolean sticksOutOf(Subject other) {
    return !envelope.isNull() && !other.envelope.covers(envelope);
  }
}
