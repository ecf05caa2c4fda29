package org.plumbline.jts;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.plumbline.planar.Relation;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.relate.Relate;

/** What {@link PreparedGeometryFactory} makes. */
final class Prepared implements PreparedGeometry, Serializable {
  private static final long serialVersionUID = 1;

  private final Geometry geometry;

  @SuppressWarnings("serial") // Not transient: serializers that copy fields must not drop it.
  private final Subject subject;

  Prepared(Geometry geometry, Operand operand) {
    this.geometry = geometry;
    subject = Subject.of(operand);
  }

  @Override
  public Geometry getGeometry() {
    return geometry;
  }

  @Override
  public boolean contains(Geometry other) {
    return subject.holds(Relation.CONTAINS, other, Relate.MOD_2);
  }

  @Override
  public boolean containsProperly(Geometry other) {
    return subject.holds(Relation.CONTAINS_PROPERLY, other, Relate.MOD_2);
  }

  @Override
  public boolean coveredBy(Geometry other) {
    return subject.holds(Relation.COVERED_BY, other, Relate.MOD_2);
  }

  @Override
  public boolean covers(Geometry other) {
    return subject.holds(Relation.COVERS, other, Relate.MOD_2);
  }

  @Override
  public boolean crosses(Geometry other) {
    return subject.holds(Relation.CROSSES, other, Relate.MOD_2);
  }

  @Override
  public boolean disjoint(Geometry other) {
    return subject.holds(Relation.DISJOINT, other, Relate.MOD_2);
  }

  @Override
  public boolean intersects(Geometry other) {
    return subject.holds(Relation.INTERSECTS, other, Relate.MOD_2);
  }

  @Override
  public boolean overlaps(Geometry other) {
    return subject.holds(Relation.OVERLAPS, other, Relate.MOD_2);
  }

  @Override
  public boolean touches(Geometry other) {
    return subject.holds(Relation.TOUCHES, other, Relate.MOD_2);
  }

  @Override
  public boolean within(Geometry other) {
    return subject.holds(Relation.WITHIN, other, Relate.MOD_2);
  }

  @Override
  public String toString() {
    return geometry.toString();
  }

  private Object writeReplace() {
    return SerialForms.OfPrepared.of(subject.operand(), geometry);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a prepared geometry is read through its serial form");
  }
}
