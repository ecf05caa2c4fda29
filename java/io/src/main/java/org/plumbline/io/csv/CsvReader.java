package org.plumbline.io.csv;

import static org.plumbline.io.terminal.Failure.count;
import static org.plumbline.io.terminal.Failure.quote;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.Spool;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.TextColumns;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.table.Fields;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;
import org.plumbline.io.wellknown.WkbReader;
import org.plumbline.io.wellknown.WktGeometry;

/** CSV by RFC 4180, with any usual separator, a header, and a column of WKT or hexadecimal WKB. */
public final class CsvReader {
  private final Source source;
  private final Intake intake;
  private final CsvLayout layout;
  private List<String> names;

  /** Those of a .csvt file, or none. */
  private List<FieldType> types = List.of();

  private CsvReader(Source source, Intake intake, CsvLayout layout) {
    this.source = source;
    this.intake = intake;
    this.layout = layout;
  }

  public static void read(Source source, Intake intake) {
    CsvLayout layout =
        CsvLayout.of(source.startOfText())
            .orElseThrow(() -> source.failure("there is no header with a column of WKT or WKB"));
    try {
      new CsvReader(source, intake, layout).read();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private void read() throws IOException {
    BufferedReader text = new BufferedReader(source.reader(), 1 << 16);
    for (int i = 0; i < layout.titles(); i++) {
      String title = text.readLine();
      if (!Fields.isBlank(title)) {
        source.note("skipped " + quote(title) + " as a title");
      }
    }
    // In this mode an empty cell is null unless it is quoted.
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(layout.separator())
            .setIgnoreSurroundingSpaces(layout.isPadded())
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .get();
    try (CSVParser parser = format.parse(text);
        Spool spool = new Spool()) {
      Iterator<CSVRecord> records = parser.iterator();
      readHeader(records.next());
      TextColumns columns = new TextColumns();
      // Without a list of types, they are known only after the last row.
      readRows(parser, records, types.isEmpty() ? row -> spool.add(columns.see(row)) : intake::add);
      for (Row row : spool) {
        intake.add(columns.typed(row));
      }
      if (types.isEmpty()) {
        names.forEach(name -> intake.heading().declare(new Field(name, columns.typeOf(name))));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void readHeader(CSVRecord header) {
    source
        .beside("csvt")
        .ifPresent(
            file -> {
              List<FieldType> listed = ColumnTypes.parse(source.textOf(file));
              if (listed.size() != header.size()) {
                source.note("its .csvt file has another number of columns, and is not used");
                return;
              }
              types = listed;
              // Without a .csvt file, a .prj file may be that of a shapefile.
              source
                  .beside("prj")
                  .ifPresent(
                      prj -> intake.heading().setSystem(ReferenceSystem.named(source.textOf(prj))));
            });
    names =
        intake.declare(
            IntStream.range(0, header.size())
                .filter(column -> column != layout.column())
                .mapToObj(
                    i ->
                        new Field(
                            Cells.unguarded(Objects.toString(header.get(i), "").strip()),
                            typeAt(i)))
                .toList());
  }

  private FieldType typeAt(int column) {
    return types.isEmpty() ? FieldType.TEXT : types.get(column);
  }

  private void readRows(CSVParser parser, Iterator<CSVRecord> records, Consumer<Row> rows) {
    for (long number = 1; ; ) {
      long line = layout.titles() + parser.getCurrentLineNumber() + 1;
      Row row;
      try {
        if (!records.hasNext()) {
          return;
        }
        CSVRecord cells = records.next();
        // A spreadsheet saves an empty row as separators alone.
        if (cells.stream()
            .allMatch(
                cell -> cell == null || (cells.size() < names.size() + 1 && cell.isBlank()))) {
          continue;
        }
        row = row(cells, line);
      } catch (IllegalArgumentException e) {
        throw source.failure("row " + number + ", line " + line, Failure.printable(e.getMessage()));
      } catch (UncheckedIOException e) {
        if (e.getCause() instanceof CSVException) {
          throw source.failure(
              "row " + number + ", line " + line,
              "a quote is not closed, or text follows a closing one");
        }
        throw e;
      }
      rows.accept(row);
      number++;
    }
  }

  private Row row(CSVRecord cells, long line) {
    if (cells.size() != names.size() + 1) {
      throw new IllegalArgumentException(
          "the row has "
              + count(cells.size(), "column")
              + " but the header has "
              + (names.size() + 1)
              + "; a geometry with commas needs quotes");
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (int column = 0; column < cells.size(); column++) {
      String text = cells.get(column);
      if (column != layout.column()) {
        boolean isNull = text == null || (text.isEmpty() && typeAt(column) != FieldType.TEXT);
        values.put(
            names.get(values.size()),
            isNull ? null : ColumnTypes.value(Cells.unguarded(text), typeAt(column)));
      }
    }
    return new Row(
        null, values, geometry(Objects.toString(cells.get(layout.column()), "").strip()), line);
  }

  private Geometry geometry(String text) {
    if (text.isEmpty()) {
      return null;
    }
    Geometry geometry =
        WkbReader.startsInHex(text)
            ? WkbReader.parse(WkbReader.bytesOf(text), intake.geometries())
            : new WktGeometry(text).parse(intake.geometries());
    intake.heading().requireSystem(ReferenceSystem.ofSrid(geometry.getSRID()));
    return geometry;
  }
}
