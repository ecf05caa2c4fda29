package org.plumbline.io.geojson;

import static org.plumbline.io.geojson.GeoJsonReader.require;
import static org.plumbline.io.terminal.Failure.quote;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Geometries;

/** Reads the nested arrays of a geometry, whose type may come only after them. */
final class Positions {
  private static final String NO_POSITION = "a position is two or more numbers";

  /** How deep the numbers lie, by the code of the type. */
  private static final int[] DEPTHS = {0, 1, 2, 3, 2, 3, 4};

  private final JsonParser parser;
  private final Geometries geometries;
  private final double[] numbers = new double[3];
  private boolean hasDroppedNumbers;

  Positions(JsonParser parser, Geometries geometries) {
    this.parser = parser;
    this.geometries = geometries;
  }

  boolean hasDroppedNumbers() {
    return hasDroppedNumbers;
  }

  /** A Coordinate, or a list of such results. */
  Object read() throws IOException {
    require(
        parser.currentToken() == JsonToken.START_ARRAY, "an array of coordinates is expected here");
    JsonToken token = parser.nextToken();
    if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
      List<Object> items = new ArrayList<>();
      for (; token != JsonToken.END_ARRAY; token = parser.nextToken()) {
        items.add(read());
      }
      return items;
    }
    int count = 0;
    for (; token != JsonToken.END_ARRAY; token = parser.nextToken(), count++) {
      if (!token.isNumeric()) {
        throw new IllegalArgumentException(quote(parser.getText()) + " is not a number");
      } else if (count < numbers.length) {
        numbers[count] =
            JavaDoubleParser.parseDouble(
                parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
      }
    }
    require(count > 1, NO_POSITION);
    hasDroppedNumbers |= count > numbers.length;
    return Geometries.vertex(
        numbers[0], numbers[1], count > 2 ? numbers[2] : Double.NaN, Double.NaN);
  }

  Geometry geometry(String type, Object coordinates) {
    int code = Geometries.codeOf(type);
    int depth = depthOf(coordinates);
    if (depth != 0 && depth != DEPTHS[code]) {
      throw new IllegalArgumentException(
          "the coordinates of a %s lie %d arrays deep, not %d"
              .formatted(type, DEPTHS[code], depth));
    }
    return switch (type) {
      case "Point" -> Geometries.FACTORY.createPoint(depth == 0 ? null : (Coordinate) coordinates);
      case "LineString" -> Geometries.line(path(coordinates));
      case "Polygon" ->
          geometries.polygon(items(coordinates).stream().map(Positions::path).toList());
      default -> {
        String member = type.substring("Multi".length());
        yield Geometries.collection(
            code, items(coordinates).stream().map(item -> geometry(member, item)).toList());
      }
    };
  }

  /** That of the first position, or 0 if there is none. */
  private static int depthOf(Object nested) {
    if (nested instanceof List<?> items) {
      for (Object item : items) {
        int depth = depthOf(item);
        if (depth > 0) {
          return depth + 1;
        }
      }
      return 0;
    }
    return 1;
  }

  private static Coordinate[] path(Object nested) {
    List<?> items = items(nested);
    Coordinate[] path = new Coordinate[items.size()];
    for (int i = 0; i < path.length; i++) {
      require(items.get(i) instanceof Coordinate, NO_POSITION);
      path[i] = (Coordinate) items.get(i);
    }
    return path;
  }

  private static List<?> items(Object nested) {
    require(nested instanceof List, "these arrays are not equally deep");
    return (List<?>) nested;
  }
}
