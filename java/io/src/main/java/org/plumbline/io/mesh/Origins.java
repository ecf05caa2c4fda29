package org.plumbline.io.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;

/** The layer that some points come from: its heading and, if they were wanted, its rows. */
public final class Origins {
  private static final Row NONE = new Row(null, Map.of(), null, 0);

  /** A point's row, and how many rows before that have no point. */
  private record Origin(int row, int gaps) {}

  private final Heading heading = new Heading();
  private final List<Row> rows = new ArrayList<>();
  private final List<Origin> ofPoints = new ArrayList<>();
  private int gaps;

  public Heading heading() {
    return heading;
  }

  /** Adds the row that gave the points up to this count. */
  void add(Row row, int pointCount) {
    gaps += pointCount == ofPoints.size() ? 1 : 0;
    while (ofPoints.size() < pointCount) {
      ofPoints.add(new Origin(rows.size(), gaps));
    }
    rows.add(row.with(null));
  }

  void replaceAll(UnaryOperator<Row> change) {
    rows.replaceAll(change);
  }

  /** With no geometry. It has no values if the file has no fields. */
  public Row rowOf(int point) {
    return point < ofPoints.size() ? rows.get(ofPoints.get(point).row) : NONE;
  }

  /** The index that a point would have if each row without one had one. */
  public int numberOf(int point) {
    return point + (point < ofPoints.size() ? ofPoints.get(point).gaps : 0);
  }

  public List<Row> rows() {
    return rows;
  }
}
