package org.plumbline.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.plumbline.io.terminal.Failure.quote;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Values;
import org.plumbline.io.text.Source;

/** The fields of a shapefile: a dBase III or IV table. Faults are IllegalArgumentExceptions. */
final class DbaseReader {
  /** Of the header's start, and of the description of each field. */
  static final int ENTRY_BYTES = 32;

  static final byte END_OF_FIELDS = 0x0D;

  private record Column(int offset, int width, FieldType type) {}

  private final Source source;
  private final InputStream in;
  private final List<Column> columns = new ArrayList<>();
  private final List<String> names;
  private final long count;
  private final byte[] record;

  /** Reads the header of a file of this size, and declares its fields. */
  DbaseReader(Source source, InputStream in, long size, Intake intake) throws IOException {
    this.source = source;
    this.in = in;
    ByteBuffer start = ByteBuffer.wrap(in.readNBytes(ENTRY_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    require(start.capacity() == ENTRY_BYTES, "has no header");
    require((start.get(0) & 7) != 4 && start.get(15) == 0, "is encrypted, or of dBase 7");
    count = Integer.toUnsignedLong(start.getInt(4));
    int headerBytes = Short.toUnsignedInt(start.getShort(8));
    record = new byte[Short.toUnsignedInt(start.getShort(10))];
    require(headerBytes > ENTRY_BYTES && record.length > 0, "has a damaged header");
    require(headerBytes + count * record.length <= size, "is shorter than its header says");
    source.assumeEncoding(CodePages.ofDriver(Byte.toUnsignedInt(start.get(29))));
    names = intake.declare(readFields(in.readNBytes(headerBytes - ENTRY_BYTES)));
  }

  private List<Field> readFields(byte[] header) {
    List<Field> fields = new ArrayList<>();
    int offset = 1;
    for (int at = 0;
        at + ENTRY_BYTES <= header.length && header[at] != END_OF_FIELDS;
        at += ENTRY_BYTES) {
      String name = text(header, at, 11);
      char letter = (char) header[at + 11];
      int width = Byte.toUnsignedInt(header[at + 16]);
      FieldType type =
          switch (letter) {
            case 'C' -> FieldType.TEXT;
            case 'N', 'F' -> header[at + 17] == 0 ? FieldType.INTEGER : FieldType.REAL;
            case 'L' -> FieldType.BOOLEAN;
            case 'D' -> FieldType.DATE;
            default -> FieldType.BINARY;
          };
      if (type == FieldType.BINARY) {
        source.note(
            "the field "
                + quote(name)
                + " has the type "
                + quote("" + letter)
                + ", and is kept as bytes");
      }
      fields.add(new Field(name, type));
      columns.add(new Column(offset, width, type));
      offset += width;
    }
    require(offset <= record.length, "has fields that are wider than its rows");
    return fields;
  }

  long count() {
    return count;
  }

  /** The values of the next row, or null if it is marked as deleted. */
  Map<String, Object> next() throws IOException {
    require(in.readNBytes(record, 0, record.length) == record.length, "ends too soon");
    if (record[0] == '*') {
      return null;
    }
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      values.put(names.get(i), value(columns.get(i)));
    }
    return values;
  }

  private Object value(Column column) {
    if (column.type == FieldType.BINARY) {
      return Arrays.copyOfRange(record, column.offset, column.offset + column.width);
    }
    String text =
        column.type == FieldType.TEXT
            ? text(record, column.offset, column.width)
            : new String(record, column.offset, column.width, ISO_8859_1).trim();
    if (text.isEmpty()) {
      return null;
    }
    return switch (column.type) {
      case BOOLEAN -> text.equals("?") ? null : Boolean.valueOf("TtYy".contains(text));
      case INTEGER, REAL -> text.charAt(0) == '*' ? null : number(text, column.type);
      case DATE -> text.equals("00000000") ? null : date(text);
      default -> text;
    };
  }

  /** A value that is not what its field says stays text, and is not lost. */
  private static Object number(String text, FieldType type) {
    String usual;
    try {
      usual = Values.isNumber(text) ? text : new BigDecimal(text.replace(',', '.')).toString();
    } catch (NumberFormatException e) {
      return text;
    }
    Object number = Values.number(usual);
    return type == FieldType.REAL && Values.fitsDouble(number) ? Double.valueOf(usual) : number;
  }

  private static Object date(String text) {
    return text.matches("\\d{8}")
        ? new Literal(FieldType.DATE, text.replaceFirst("(....)(..)", "$1-$2-"))
        : text;
  }

  /** Up to a zero byte, and without the spaces that pad it. */
  private String text(byte[] bytes, int from, int width) {
    int end = from;
    while (end < from + width && bytes[end] != 0) {
      end++;
    }
    while (end > from && bytes[end - 1] == ' ') {
      end--;
    }
    return source.decode(bytes, from, end - from);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException("its .dbf file " + otherwise);
    }
  }
}
