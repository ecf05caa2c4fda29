package org.plumbline.io;

import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;

/** The layer of a file, all in memory. */
public record Loaded(String file, Heading heading, List<Row> rows) {
  /** Those of the rows that have one. */
  public List<Geometry> geometries() {
    return rows.stream().map(Row::geometry).filter(Objects::nonNull).toList();
  }

  public boolean hasIds() {
    return rows.stream().anyMatch(row -> row.id() != null);
  }

  /** The names of the fields that the heading declares, and then of the others. */
  public List<String> fieldNames() {
    return heading.fieldNames(rows);
  }
}
