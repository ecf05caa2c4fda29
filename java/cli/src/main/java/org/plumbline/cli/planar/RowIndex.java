package org.plumbline.cli.planar;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.plumbline.io.layer.Row;
import org.plumbline.jts.JtsShapes;
import org.plumbline.planar.Shape;

/** Finds the rows of a layer that satisfy a condition with another row. */
final class RowIndex {
  private final List<Row> rows;
  private final JoinCondition condition;
  private final STRtree boxes = new STRtree();

  /** Each is made on first use, and then keeps the index of its edges. */
  private final Shape[] shapes;

  RowIndex(List<Row> rows, JoinCondition condition) {
    this.rows = rows;
    this.condition = condition;
    shapes = new Shape[rows.size()];
    for (int i = 0; i < shapes.length; i++) {
      if (hasPoints(rows.get(i))) {
        boxes.insert(boxOf(rows.get(i).geometry()), i);
      }
    }
  }

  /** In the layer's order. A row with no geometry, or an empty one, is nobody's partner. */
  int[] partnersOf(Row row) {
    if (!hasPoints(row)) {
      return new int[0];
    }
    Envelope box = boxOf(row.geometry());
    // Rounding is monotone, so a coordinate that is within reach stays in the grown box.
    box.expandBy(condition.reach());
    IntStream.Builder near = IntStream.builder();
    boxes.query(box, index -> near.add((Integer) index));
    Shape shape = JtsShapes.toShape(row.geometry());
    return near.build().filter(i -> condition.test().test(shape, shape(i))).sorted().toArray();
  }

  private Shape shape(int index) {
    if (shapes[index] == null) {
      shapes[index] = JtsShapes.toShape(rows.get(index).geometry());
    }
    return shapes[index];
  }

  private static boolean hasPoints(Row row) {
    return row.geometry() != null && !row.geometry().isEmpty();
  }

  /** JTS's own box of a polygon is that of its shell, which a faulty hole may leave. */
  static Envelope boxOf(Geometry geometry) {
    return CoordinateArrays.envelope(geometry.getCoordinates());
  }
}
