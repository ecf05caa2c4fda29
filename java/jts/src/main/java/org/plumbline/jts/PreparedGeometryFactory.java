package org.plumbline.jts;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;

/**
 * Indexes a geometry for many exact tests, in place of JTS's class of this name. The answers are
 * those of {@link RelateNG}.
 *
 * <p>A result answers from its own copy of the coordinates. It is immutable and {@code
 * Serializable}, and any thread may use it.
 */
public final class PreparedGeometryFactory {
  /** Makes a factory, which has no state. */
  public PreparedGeometryFactory() {}

  /**
   * Indexes a geometry of any type.
   *
   * @throws IllegalArgumentException if an X or Y is not finite
   */
  public static PreparedGeometry prepare(Geometry geometry) {
    return new Prepared(geometry, Operands.of(geometry));
  }

  /** Does the same as {@link #prepare}. */
  public PreparedGeometry create(Geometry geometry) {
    return prepare(geometry);
  }
}
