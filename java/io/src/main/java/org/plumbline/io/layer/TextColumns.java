package org.plumbline.io.layer;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds the types of fields that a file gives as text. A field has numbers only if all its values
 * are written as numbers are, so a column of codes such as 007 and 120 stays text.
 */
public final class TextColumns {
  private final Map<String, FieldType> types = new HashMap<>();

  /** To be called for every row, before the other methods. Returns the row. */
  public Row see(Row row) {
    row.values()
        .forEach(
            (name, value) -> {
              if (value instanceof String text && !text.isEmpty()) {
                FieldType type =
                    Values.isNumber(text) ? FieldType.of(Values.number(text)) : FieldType.TEXT;
                // The wider type is the later one.
                types.merge(name, type, (a, b) -> a.compareTo(b) > 0 ? a : b);
              }
            });
    return row;
  }

  public FieldType typeOf(String field) {
    return types.getOrDefault(field, FieldType.TEXT);
  }

  public Row typed(Row row) {
    Map<String, Object> values = new LinkedHashMap<>(row.values());
    values.replaceAll(
        (name, value) ->
            typeOf(name) != FieldType.TEXT && value instanceof String text
                ? text.isEmpty() ? null : Values.number(text)
                : value);
    return new Row(row.id(), values, row.geometry(), row.line());
  }
}
