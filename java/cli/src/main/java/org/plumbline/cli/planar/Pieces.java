package org.plumbline.cli.planar;

import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.Loaded;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Failure;
import org.plumbline.jts.JtsLayers;
import org.plumbline.jts.JtsPlanar;
import org.plumbline.planar.Operation;

/** The pieces of two layers of polygons, as rows with the fields of both. */
final class Pieces {
  /** Where features of one layer overlap, the pairs of them can far outnumber the pieces. */
  private static final long MOST_ROWS = 100_000_000;

  private static final int[] NO_ROW = {PairedFields.NO_ROW};

  private final List<Loaded> sides;
  private final PairedFields fields;
  private final Consumer<String> notes;

  Pieces(Loaded a, Loaded b, Consumer<String> notes) {
    this.notes = notes;
    sides = List.of(a, b);
    fields = new PairedFields(a, b, notes);
  }

  Heading heading() {
    return fields.heading();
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
          rows.accept(fields.row(a, b, piece.geometry()));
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

  private static List<Geometry> features(Loaded side) {
    return side.rows().stream()
        .map(row -> row.geometry() == null ? Geometries.FACTORY.createPolygon() : row.geometry())
        .toList();
  }
}
