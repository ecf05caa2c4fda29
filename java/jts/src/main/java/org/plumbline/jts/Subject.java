package org.plumbline.jts;

import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.plumbline.planar.Relation;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.relate.Question;
import org.plumbline.planar.relate.Relate;

/**
 * One side of a relation: an operand, or a geometry that is copied only if its envelope and a few
 * vertices do not settle the question.
 */
final class Subject {
  /** A copy with its index costs about as much as so many probes. */
  private static final int MOST_PROBES = 4;

  private final Geometry geometry;
  private final Operand operand;

  /** That of a geometry is JTS's, which a faulty hole may leave. */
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
    return new Subject(geometry, null, finite(geometry.getEnvelopeInternal()));
  }

  static Envelope envelopeOf(Operand operand) {
    EdgeIndex index = operand.index();
    return operand.isEmpty()
        ? new Envelope()
        : new Envelope(index.minX(0), index.maxX(0), index.minY(0), index.maxY(0));
  }

  /** JTS's own envelope of a polygon is that of its shell, which a faulty hole may leave. */
  static Envelope envelopeOf(Geometry geometry) {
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
    return finite(envelope);
  }

  private static Envelope finite(Envelope envelope) {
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
    if (isApartFrom(b)) {
      return false;
    }
    Operand first = operand();
    Operand second = b.operand();
    Question question = Question.of(relation, first.dimension(), second.dimension());
    return Relate.holds(first, second, question, rule);
  }

  boolean holds(Question question, Subject b, IntPredicate rule) {
    if ((question.needsMeeting() || question.isDisjoint()) && isApartFrom(b)) {
      return question.isDisjoint();
    }
    if ((question.needsInside(0) && sticksOutOf(b))
        || (question.needsInside(1) && b.sticksOutOf(this))) {
      return false;
    }
    if ((question.isIntersects() || question.isDisjoint())
        && (b.probe(this, true) || probe(b, true))) {
      return question.isIntersects();
    }
    if ((question.needsInside(0) && probe(b, false))
        || (question.needsInside(1) && b.probe(this, false))) {
      return false;
    }
    return Relate.holds(operand(), b.operand(), question, rule);
  }

  /**
   * Whether the start of one of the first rings, or else the first vertex, is seen to be in the
   * other, or not to be. False where a copy would be needed to know.
   */
  private boolean probe(Subject other, boolean isCovered) {
    if (geometry == null
        || envelope.isNull()
        || (other.operand == null && !(other.geometry instanceof Polygonal))) {
      return false;
    }
    if (!(geometry instanceof Polygonal)) {
      Coordinate start = geometry.getCoordinate();
      return start != null && other.covers(start) == isCovered;
    }
    int probes = 0;
    for (int i = 0; i < geometry.getNumGeometries() && probes < MOST_PROBES; i++) {
      Polygon polygon = (Polygon) geometry.getGeometryN(i);
      for (int hole = -1; hole < polygon.getNumInteriorRing() && probes++ < MOST_PROBES; hole++) {
        Geometry ring = hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole);
        if (!ring.isEmpty() && other.covers(ring.getCoordinate()) == isCovered) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean covers(Coordinate point) {
    Operand.requireFinite(point.x, point.y);
    return operand != null ? operand.covers(point.x, point.y) : Probe.covers(geometry, point);
  }

  private boolean sticksOutOf(Subject other) {
    return !envelope.isNull()
        && !other.envelope.covers(envelope)
        && !other.wholeEnvelope().covers(envelope);
  }

  private boolean isApartFrom(Subject other) {
    return !envelope.intersects(other.envelope)
        && !wholeEnvelope().intersects(other.wholeEnvelope());
  }

  private Envelope wholeEnvelope() {
    return geometry == null ? envelope : envelopeOf(geometry);
  }
}
