package org.plumbline.io.layer;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The fields of a layer as a format with fixed columns needs them: each with one type that the
 * format has, and a name that it takes. Every change gets a note.
 */
public final class Table {
  /**
   * A field as it is written.
   *
   * @param source its name in the rows, or null for their ids
   */
  public record Column(String name, FieldType type, boolean fitsInt, String source) {
    /** A Boolean, Long, Double or byte[] for those types, a String for the others, or null. */
    public Object valueIn(Row row) {
      Object value = source == null ? row.id() : row.values().get(source);
      if (value == null) {
        return null;
      }
      return switch (type) {
        case BOOLEAN, INTEGER, BINARY -> value;
        case REAL -> value instanceof Double ? value : Double.valueOf(Values.text(value));
        case TEXT, DATE, DATE_TIME, JSON -> Values.text(value);
      };
    }
  }

  private Table() {}

  /**
   * The columns, the first of which may hold the ids.
   *
   * @param lacking the types that the format does not have, which become text
   * @param holdsIds whether the format has kept the ids in some other way
   */
  public static List<Column> columns(
      Survey layer, Names names, Set<FieldType> lacking, boolean holdsIds) {
    List<Column> columns = new ArrayList<>();
    layer
        .columns()
        .forEach(
            (source, values) -> {
              String name = names.take(source);
              if (!name.equals(source)) {
                layer.note("the field " + quote(source) + " is written as " + quote(name));
              }
              columns.add(column(layer, name, source, values, lacking));
            });
    if (layer.hasIds() && !holdsIds) {
      if (layer.idsCountRows()) {
        layer.note("the ids are left out: they only count the rows from 1");
      } else {
        String name = names.take("id");
        layer.note("the ids are written as the field " + quote(name));
        columns.add(0, column(layer, name, null, layer.ids(), lacking));
      }
    }
    return columns;
  }

  private static Column column(
      Survey layer, String name, String source, Survey.Column values, Set<FieldType> lacking) {
    Set<FieldType> types = values.types;
    FieldType type = types.isEmpty() ? FieldType.TEXT : types.iterator().next();
    String reason = "";
    if (types.contains(FieldType.REAL)
        && Set.of(FieldType.INTEGER, FieldType.REAL).containsAll(types)) {
      type = FieldType.REAL;
      reason = values.fitsDouble ? "" : "it has numbers that no double holds";
    } else if (types.size() > 1) {
      reason = "its values have several types";
    } else if (lacking.contains(type)) {
      reason = "the format has no type " + type.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (!reason.isEmpty()) {
      layer.note("the field " + quote(name) + " is written as text: " + reason);
    }
    return new Column(name, reason.isEmpty() ? type : FieldType.TEXT, values.fitsInt, source);
  }
}
