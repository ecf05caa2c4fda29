package org.plumbline.cli.planar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.Loaded;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.terminal.Failure;
import org.plumbline.jts.JtsLayers;
import org.plumbline.jts.JtsPlanar;
import org.plumbline.planar.Operation;

/** The pieces of two layers of polygons, as rows with the fields of both. */
final class Pieces {
  /** Where features of one layer overlap, the pairs of them can far outnumber the pieces. */
  private static final long MOST_ROWS = 100_000_000;

  private static final int[] NO_ROW = {-1};

  /**
   * One layer, and the names of its fields in the result.
   *
   * @param id the name of the field for its ids, or null if it has none
   */
  private record Side(Loaded layer, String id, Map<String, String> names) {
    void put(int index, Map<String, Object> values) {
      Row row = index < 0 ? Row.of(null) : layer.rows().get(index);
      if (id != null) {
        values.put(id, row.id());
      }
      names.forEach((name, newName) -> values.put(newName, row.values().get(name)));
    }
  }

  private final Heading heading = new Heading().asCollection();
  private final List<Side> sides = new ArrayList<>();
  private final Consumer<String> notes;

  Pieces(Loaded a, Loaded b, Consumer<String> notes) {
    this.notes = notes;
    Names taken = new Names();
    List<Map<String, String>> names = List.of(rename(a, taken), rename(b, taken));
    for (Loaded layer : List.of(a, b)) {
      sides.add(new Side(layer, layer.hasIds() ? taken.take("id") : null, names.get(sides.size())));
    }
  }

  private Map<String, String> rename(Loaded layer, Names taken) {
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

  /** Adds a row for each piece of the result, and each pair of features that cover it. */
  void addRows(JtsPlanar operations, Operation operation, Consumer<Row> rows) {
    List<JtsLayers.Piece> pieces =
        operations.layers(sides.stream().map(Pieces::features).toList()).pieces().stream()
            .filter(
                piece ->
                    isKept(operation, piece.features(0).length > 0, piece.features(1).length > 0))
            .toList();
    long count =
        pieces.stream()
            .mapToLong(piece -> (long) sources(piece, 0).length * sources(piece, 1).length)
            .sum();
    if (count > MOST_ROWS) {
      throw new Failure(
          "the layers overlap themselves so much that there would be more rows than the limit of "
              + MOST_ROWS
              + "; dissolve them first");
    } else if (count > pieces.size()) {
      notes.accept("rows of one layer overlap, so a piece there is written once for each of them");
    }
    for (JtsLayers.Piece piece : pieces) {
      for (int a : sources(piece, 0)) {
        for (int b : sources(piece, 1)) {
          Map<String, Object> values = new LinkedHashMap<>();
          sides.get(0).put(a, values);
          sides.get(1).put(b, values);
          rows.accept(new Row(null, values, piece.geometry(), 0));
        }
      }
    }
  }

  private static boolean isKept(Operation operation, boolean isInA, boolean isInB) {
    return switch (operation) {
      case INTERSECTION -> isInA && isInB;
      case UNION -> true;
      case DIFFERENCE -> !isInB;
      case SYM_DIFFERENCE -> isInA != isInB;
    };
  }

  private static int[] sources(JtsLayers.Piece piece, int layer) {
    int[] features = piece.features(layer);
    return features.length == 0 ? NO_ROW : features;
  }

  private static List<Geometry> features(Side side) {
    return side.layer.rows().stream()
        .map(row -> row.geometry() == null ? Geometries.FACTORY.createPolygon() : row.geometry())
        .toList();
  }
}
