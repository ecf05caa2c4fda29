package org.plumbline.io.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Table;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.OutputFile;
import org.plumbline.io.wellknown.WktWriter;

/** CSV by RFC 4180, in UTF-8, with the geometry as WKT in its first column. */
public final class CsvWriter {
  /** So that an empty text differs from a missing one, and no other separator can cut it. */
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setQuoteMode(QuoteMode.NON_NUMERIC)
          .setRecordSeparator('\n')
          .get();

  private final Survey layer;
  private final List<Table.Column> columns;
  private long guarded;

  private CsvWriter(Survey layer) {
    this.layer = layer;
    Set<FieldType> lacking = Set.of(FieldType.JSON, FieldType.BINARY);
    columns = Table.columns(layer, new Names().reserve(List.of("WKT")), lacking, false);
  }

  /** The table alone. */
  public static void write(Survey layer, Writer out) throws IOException {
    CsvWriter writer = new CsvWriter(layer);
    writer.writeTable(out);
    if (writer.columns.stream().anyMatch(column -> column.type() != FieldType.TEXT)) {
      layer.note("CSV alone does not say which fields are text");
    }
    if (layer.system().isStated()) {
      layer.note("CSV alone has no reference system, so " + layer.system() + " is left out");
    }
  }

  /** By their extensions: the table, and its types and system as GDAL keeps them beside it. */
  public static Map<String, OutputFile.Content> files(Survey layer) {
    CsvWriter writer = new CsvWriter(layer);
    Map<String, OutputFile.Content> files = new LinkedHashMap<>();
    files.put("csvt", OutputFile.of(out -> out.write(ColumnTypes.text(writer.columns))));
    files.put("prj", layer.system().isStated() ? layer.projection(/* withCode= */ true) : null);
    files.put("csv", OutputFile.of(writer::writeTable));
    return files;
  }

  private void writeTable(Writer out) throws IOException {
    FORMAT.print("WKT", out, true);
    for (Table.Column column : columns) {
      FORMAT.print(cell(column.name()), out, false);
    }
    FORMAT.println(out);
    for (Row row : layer.rows()) {
      FORMAT.print(row.geometry() == null ? "" : WktWriter.text(row.geometry()), out, true);
      for (Table.Column column : columns) {
        FORMAT.print(cell(column.valueIn(row)), out, false);
      }
      FORMAT.println(out);
    }
    if (guarded > 0) {
      layer.note(
          "put ' before "
              + Failure.count(guarded, "text")
              + " that a spreadsheet would take for a formula; Plumbline reads them back without");
    }
  }

  private Object cell(Object value) {
    if (value instanceof String text) {
      String safe = Cells.guarded(text);
      guarded += safe.length() - text.length();
      return safe;
    }
    return value instanceof Boolean truth ? Integer.valueOf(truth ? 1 : 0) : value;
  }
}
