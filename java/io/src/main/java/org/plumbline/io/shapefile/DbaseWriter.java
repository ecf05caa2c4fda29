package org.plumbline.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plumbline.io.terminal.Failure.quote;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Table;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Decimals;

/** The fields of a shapefile, as a dBase III table in UTF-8. */
final class DbaseWriter {
  /** The date of the last change, which is fixed so that equal layers give equal files. */
  static final LocalDate DAY = LocalDate.of(2000, 1, 1);

  private static final int NAME_BYTES = 10;
  private static final int MOST_TEXT_BYTES = 254;
  private static final int MOST_RECORD_BYTES = 0xFFFF;
  private static final int MOST_FIELDS = 2046;
  private static final int REAL_WIDTH = 24;
  private static final int REAL_DECIMALS = 15;

  /** Other programs read a wider one as a double. */
  private static final int MOST_INTEGER_WIDTH = 18;

  private static final Set<FieldType> LACKING =
      Set.of(FieldType.DATE_TIME, FieldType.JSON, FieldType.BINARY);

  private final Survey layer;
  private final List<Table.Column> columns;
  private final int[] widths;

  DbaseWriter(Survey layer) {
    this.layer = layer;
    columns = Table.columns(layer, new Names(NAME_BYTES), LACKING, false);
    widths = columns.stream().mapToInt(DbaseWriter::leastWidth).toArray();
    List<Tally> changes = columns.stream().map(column -> new Tally()).toList();
    long number = 0;
    for (Row row : layer.rows()) {
      number++;
      for (int i = 0; i < widths.length; i++) {
        Object value = columns.get(i).valueIn(row);
        String text = text(columns.get(i), value);
        widths[i] = Math.max(widths[i], text.getBytes(UTF_8).length);
        changes.get(i).count(number, isChanged(columns.get(i), value, text));
      }
    }
    for (int i = 0; i < widths.length; i++) {
      noteChanges(columns.get(i), widths[i], changes.get(i));
    }
    if (widths.length > MOST_FIELDS || recordBytes() > MOST_RECORD_BYTES) {
      throw new Failure(
          "a shapefile holds at most %d fields, and %d bytes of them in a row; write .gpkg or .fgb"
              .formatted(MOST_FIELDS, MOST_RECORD_BYTES));
    }
    ShapefileWriter.requireSmall(headerBytes() + recordBytes() * layer.count());
  }

  private static int leastWidth(Table.Column column) {
    return column.type() == FieldType.REAL
        ? REAL_WIDTH
        : column.type() == FieldType.DATE ? "yyyymmdd".length() : 1;
  }

  private void noteChanges(Table.Column column, int width, Tally changes) {
    String name = quote(column.name());
    changes.report(
        note -> layer.note("the field " + name + note),
        column.type() == FieldType.TEXT
            ? " is changed in %s: a shapefile holds at most 254 bytes, no spaces at the end, and no empty text but null"
            : " is null in %s: a shapefile cannot hold the value");
    if (column.type() == FieldType.INTEGER && width > MOST_INTEGER_WIDTH) {
      layer.note("the field " + name + " has more than 18 digits, which other programs will round");
    }
  }

  private static boolean isChanged(Table.Column column, Object value, String text) {
    return value != null
        && (text.isEmpty()
            || (column.type() == FieldType.TEXT && (!text.equals(value) || text.endsWith(" "))));
  }

  /** Empty for null. */
  private static String text(Table.Column column, Object value) {
    if (value == null) {
      return "";
    } else if (value instanceof Double real) {
      return Double.isFinite(real) ? real(real) : "";
    } else if (value instanceof Boolean truth) {
      return truth ? "T" : "F";
    }
    String text = value.toString();
    if (column.type() == FieldType.DATE) {
      return text.matches("\\d{4}-\\d\\d-\\d\\d") ? text.replace("-", "") : "";
    }
    return Names.shortened(text.replace('\0', ' '), MOST_TEXT_BYTES);
  }

  /** With every digit, so with an exponent if the column is too narrow without. */
  private static String real(double value) {
    String shortest = Decimals.of(value);
    String plain = value == 0 ? shortest : new BigDecimal(shortest).toPlainString();
    return plain.length() <= REAL_WIDTH ? plain : shortest;
  }

  private int headerBytes() {
    return DbaseReader.ENTRY_BYTES * (Math.max(1, widths.length) + 1) + 1;
  }

  /** A table must have a field, so one without gets the number of each row. */
  private int recordBytes() {
    return 1 + (widths.length == 0 ? MOST_INTEGER_WIDTH : Arrays.stream(widths).sum());
  }

  void write(OutputStream out) throws IOException {
    out.write(header());
    long number = 0;
    for (Row row : layer.rows()) {
      out.write(' ');
      for (int i = 0; i < widths.length; i++) {
        Table.Column column = columns.get(i);
        put(text(column, column.valueIn(row)), widths[i], column.type() == FieldType.TEXT, out);
      }
      if (widths.length == 0) {
        put(Long.toString(number++), MOST_INTEGER_WIDTH, false, out);
      }
    }
    out.write(0x1A);
  }

  private static void put(String text, int width, boolean isLeft, OutputStream out)
      throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    byte[] cell = new byte[width];
    Arrays.fill(cell, (byte) ' ');
    System.arraycopy(bytes, 0, cell, isLeft ? 0 : width - bytes.length, bytes.length);
    out.write(cell);
  }

  private byte[] header() {
    ByteBuffer out = ByteBuffer.allocate(headerBytes()).order(ByteOrder.LITTLE_ENDIAN);
    out.put((byte) 3)
        .put((byte) (DAY.getYear() - 1900))
        .put((byte) DAY.getMonthValue())
        .put((byte) DAY.getDayOfMonth());
    out.putInt((int) layer.count()).putShort((short) headerBytes()).putShort((short) recordBytes());
    for (int i = 0; i < widths.length; i++) {
      describe(i, columns.get(i).name(), columns.get(i).type(), widths[i], out);
    }
    if (widths.length == 0) {
      describe(0, "FID", FieldType.INTEGER, MOST_INTEGER_WIDTH, out);
    }
    return out.put(headerBytes() - 1, DbaseReader.END_OF_FIELDS).array();
  }

  private static void describe(int index, String name, FieldType type, int width, ByteBuffer out) {
    int at = DbaseReader.ENTRY_BYTES * (index + 1);
    char letter =
        switch (type) {
          case BOOLEAN -> 'L';
          case INTEGER, REAL -> 'N';
          case DATE -> 'D';
          case TEXT, DATE_TIME, JSON, BINARY -> 'C';
        };
    out.put(at, name.getBytes(UTF_8)).put(at + 11, (byte) letter).put(at + 16, (byte) width);
    out.put(at + 17, (byte) (type == FieldType.REAL ? REAL_DECIMALS : 0));
  }
}
