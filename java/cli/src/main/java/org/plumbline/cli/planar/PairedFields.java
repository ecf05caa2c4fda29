package org.plumbline.cli.planar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.Loaded;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;

/** Makes rows that have the fields and the ids of a row from each of two layers. */
final class PairedFields {
  /** In place of the index of a row, whose fields are then null. */
  static final int NO_ROW = -1;

  /**
   * One layer, and the names of its fields in the result.
   *
   * @param id the name of the field for its ids, or null if it has none
   */
  private record Side(Loaded layer, String id, Map<String, String> names) {
    void put(int index, Map<String, Object> values) {
      Row row = index == NO_ROW ? Row.of(null) : layer.rows().get(index);
      if (id != null) {
        values.put(id, row.id());
      }
      names.forEach((name, newName) -> values.put(newName, row.values().get(name)));
    }
  }

  private final Heading heading = new Heading().asCollection();
  private final List<Side> sides = new ArrayList<>();

  PairedFields(Loaded a, Loaded b, Consumer<String> notes) {
    Names taken = new Names();
    List<Map<String, String>> names = List.of(rename(a, taken, notes), rename(b, taken, notes));
    for (Loaded layer : List.of(a, b)) {
      sides.add(new Side(layer, layer.hasIds() ? taken.take("id") : null, names.get(sides.size())));
    }
  }

  private Map<String, String> rename(Loaded layer, Names taken, Consumer<String> notes) {
    Map<String, String> names = new LinkedHashMap<>();
    for (String name : layer.fieldNames()) {
      names.put(name, taken.take(name));
      heading.adopt(layer.heading(), name, names.get(name));
    }
    List<String> changed =
        names.keySet().stream()
            .filter(name -> !names.get(name).equals(name))
            .map(names::get)
            .toList();
    if (!changed.isEmpty()) {
      notes.accept(
          "fields of "
              + layer.file()
              + " whose names were taken are called "
              + Survey.list(changed));
    }
    return names;
  }

  Heading heading() {
    return heading;
  }

  Row row(int a, int b, Geometry geometry) {
    Map<String, Object> values = new LinkedHashMap<>();
    sides.get(0).put(a, values);
    sides.get(1).put(b, values);
    return new Row(null, values, geometry, 0);
  }
}
