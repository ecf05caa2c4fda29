package org.plumbline.io.layer;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * A feature.
 *
 * @param id a value, or null
 * @param values by the names of their fields, in order; a field may be missing or null
 * @param geometry null if it has none
 * @param line where it starts in a text file, and otherwise 0
 */
public record Row(Object id, Map<String, Object> values, Geometry geometry, long line) {
  /** A geometry alone. */
  public static Row of(Geometry geometry) {
    return new Row(null, Map.of(), geometry, 0);
  }

  /** The same row with another geometry. */
  public Row with(Geometry other) {
    return new Row(id, values, other, line);
  }
}
