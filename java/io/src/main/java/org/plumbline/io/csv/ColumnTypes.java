package org.plumbline.io.csv;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Table;
import org.plumbline.io.layer.Values;
import org.plumbline.io.table.Fields;
import org.plumbline.io.terminal.Failure;

/** The .csvt file, in which GDAL lists the types of a CSV file's columns. */
final class ColumnTypes {
  private ColumnTypes() {}

  /** For a column of WKT and then these. */
  static String text(List<Table.Column> columns) {
    return Stream.concat(Stream.of("WKT"), columns.stream().map(ColumnTypes::name))
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static String name(Table.Column column) {
    return switch (column.type()) {
      case BOOLEAN -> "Integer(Boolean)";
      case INTEGER -> column.fitsInt() ? "Integer" : "Integer64";
      case REAL -> "Real";
      case DATE -> "Date";
      case DATE_TIME -> "DateTime";
      case TEXT, JSON, BINARY -> "String";
    };
  }

  static List<FieldType> parse(String text) {
    return Fields.split(text.strip(), text.contains(";") ? ';' : ',').stream()
        .map(name -> typeOf(name.toLowerCase(Locale.ROOT)))
        .toList();
  }

  private static FieldType typeOf(String name) {
    return switch (name.replaceFirst("\\(.*", "")) {
      case "integer", "integer64" ->
          name.contains("boolean") ? FieldType.BOOLEAN : FieldType.INTEGER;
      case "real", "coordx", "coordy" -> FieldType.REAL;
      case "date" -> FieldType.DATE;
      case "datetime" -> FieldType.DATE_TIME;
      default -> FieldType.TEXT;
    };
  }

  /** The value of a cell that is not empty. */
  static Object value(String text, FieldType type) {
    return switch (type) {
      case BOOLEAN -> Boolean.valueOf(text.matches("(?i)1|t|true|y|yes"));
      case INTEGER, REAL -> number(text);
      // GDAL writes 2026/01/31 12:00:00+01.
      case DATE, DATE_TIME ->
          new Literal(
              type,
              text.replace('/', '-').replace(' ', 'T').replaceFirst("(:.*[-+]\\d\\d)$", "$1:00"));
      case TEXT, JSON, BINARY -> text;
    };
  }

  private static Object number(String text) {
    if (Values.isNumber(text)) {
      return Values.number(text);
    }
    try {
      return Double.valueOf(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          Failure.quote(text) + " is not a number, as the .csvt file says that it is", e);
    }
  }
}
