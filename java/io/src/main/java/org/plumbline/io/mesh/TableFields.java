package org.plumbline.io.mesh;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.TextColumns;
import org.plumbline.io.table.Rows;
import org.plumbline.io.text.Source;

/** Keeps the named columns of a table of points as fields, all but x and y themselves. */
final class TableFields {
  private final Rows rows;
  private final Collector out;
  private final TextColumns types = new TextColumns();
  private final int[] columns;
  private final List<String> names;

  /** For a table whose first row has been read. */
  TableFields(Source source, Rows rows, Collector out) {
    this.rows = rows;
    this.out = out;
    List<String> header = rows.header();
    columns =
        IntStream.range(0, header.size())
            .filter(i -> !header.get(i).matches("(?i)[xy]?"))
            .toArray();
    names =
        out.heading()
            .declareAll(
                IntStream.of(columns)
                    .mapToObj(i -> new Field(header.get(i), FieldType.TEXT))
                    .toList(),
                source::note);
  }

  void addRow() {
    Map<String, Object> values = new LinkedHashMap<>();
    List<String> cells = columns.length == 0 ? List.of() : rows.fields();
    for (int i = 0; i < columns.length; i++) {
      String text = columns[i] < cells.size() ? cells.get(columns[i]) : "";
      values.put(names.get(i), text.isEmpty() ? null : text);
    }
    out.addOrigin(types.see(new Row(null, values, null, rows.lineNumber())));
  }

  void finish() {
    out.origins().replaceAll(types::typed);
    names.forEach(name -> out.heading().declare(new Field(name, types.typeOf(name))));
  }
}
