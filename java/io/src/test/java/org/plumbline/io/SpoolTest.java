package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Row;

class SpoolTest {
  private static final List<Object> VALUES =
      Arrays.asList(
          null,
          true,
          false,
          Long.MIN_VALUE,
          -0.0,
          "",
          "Süd 東京",
          new byte[] {0, -1},
          new Literal(FieldType.REAL, "1.10"),
          new Literal(FieldType.DATE, "2026-01-31"));

  private static List<Object> content(Iterable<Row> rows) {
    List<Object> all = new ArrayList<>();
    for (Row row : rows) {
      Geometry geometry = row.geometry();
      all.addAll(
          Arrays.asList(
              row.id(), row.line(), geometry == null ? null : new WKTWriter(4).write(geometry)));
      row.values()
          .forEach(
              (name, value) ->
                  all.addAll(
                      Arrays.asList(
                          name, value instanceof byte[] bytes ? Arrays.toString(bytes) : value)));
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 1 << 20})
  void rowsComeBackTheSameFromMemoryAndFromTheFile(long room) throws ParseException {
    Map<String, Object> values = new LinkedHashMap<>();
    VALUES.forEach(value -> values.put("field " + (9 - values.size()), value));
    List<Row> rows = new ArrayList<>(List.of(new Row("a", values, null, 7)));
    for (String wkt :
        List.of(
            "POINT EMPTY",
            "POINT M (1 2 3)",
            "GEOMETRYCOLLECTION (POLYGON EMPTY, POINT (1 2))",
            "LINESTRING ZM (0 0 1 2, 1 1 3 4)")) {
      rows.add(new Row((long) rows.size(), values, new WKTReader().read(wkt), 0));
    }
    try (Spool spool = new Spool(room)) {
      rows.forEach(spool::add);
      assertEquals(content(rows), content(spool));
      assertEquals(content(rows), content(spool));
    }
  }
}
