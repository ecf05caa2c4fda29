package org.plumbline.io.geojson;

import static org.plumbline.io.terminal.Failure.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.plumbline.io.layer.GeometrySink;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;

/**
 * GeoJSON, also one object a line. JTS builds the geometries. It knows no places, overlooks some
 * damage and holds the whole text, so a streaming parser finds and checks each geometry first.
 */
public final class GeoJsonReader {
  private static final int BATCH_LENGTH = 1 << 16;
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR).build();

  /** How deep the numbers lie in the coordinates of each type. */
  private static final Map<String, Integer> DEPTHS =
      Map.of(
          "Point",
          1,
          "MultiPoint",
          2,
          "LineString",
          2,
          "MultiLineString",
          3,
          "Polygon",
          3,
          "MultiPolygon",
          4);

  private record Found(String json, JsonLocation place, Map<String, String> properties) {}

  private final Source source;
  private final JsonParser parser;
  private final GeometrySink sink;
  private final org.locationtech.jts.io.geojson.GeoJsonReader jts =
      new org.locationtech.jts.io.geojson.GeoJsonReader(new GeometryFactory());

  /** JTS takes long to start on a text, so it gets many geometries at once. */
  private final List<Found> batch = new ArrayList<>();

  private long batchLength;
  private long featuresWithoutGeometry;

  private GeoJsonReader(Source source, JsonParser parser, GeometrySink sink) {
    this.source = source;
    this.parser = parser;
    this.sink = sink;
  }

  public static void read(Source source, GeometrySink sink, Consumer<String> notes) {
    try (JsonParser parser = JSON.createParser(source.reader())) {
      GeoJsonReader reader = new GeoJsonReader(source, parser, sink);
      reader.readAll();
      if (reader.featuresWithoutGeometry > 0) {
        notes.accept(
            source.name()
                + ": skipped "
                + Failure.count(reader.featuresWithoutGeometry, "feature")
                + " with no geometry");
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private void readAll() throws IOException {
    try {
      while (parser.nextToken() != null) {
        readObject(null);
      }
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s) \\((start marker|for \\w+ starting|.*, from `).*|: enable `.*", "");
      throw failure(parser.currentLocation(), Failure.printable(cause));
    }
    flush();
  }

  /** Reads an object inside the feature with these properties, which may not have been read yet. */
  private void readObject(Map<String, String> inherited) throws IOException {
    Map<String, String> properties = inherited != null ? inherited : new LinkedHashMap<>();
    JsonLocation place = parser.currentTokenLocation();
    require(parser.currentToken() == JsonToken.START_OBJECT, "a GeoJSON object is expected here");
    String type = "";
    Set<String> members = new HashSet<>();
    StringBuilder coordinates = new StringBuilder();
    int depth = 0;
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (!members.add(name)) {
        throw failure(parser.currentTokenLocation(), "the member " + quote(name) + " is repeated");
      }
      switch (name) {
        case "type" -> type = parser.getText();
        case "coordinates" -> depth = copyArray(coordinates);
        case "features", "geometries" -> {
          require(value == JsonToken.START_ARRAY, name + " must be an array");
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            readObject(name.equals("features") ? null : properties);
          }
        }
        case "geometry" -> {
          if (value == JsonToken.VALUE_NULL) {
            featuresWithoutGeometry++;
          } else {
            readObject(properties);
          }
        }
        case "properties" -> readProperties(properties);
        default -> {}
      }
      parser.skipChildren();
    }
    String needed = memberOf(type, place);
    if (!members.contains(needed)) {
      throw failure(place, "this " + type + " has no " + needed);
    }
    if (DEPTHS.containsKey(type)) {
      if (depth != 0 && depth != DEPTHS.get(type)) {
        throw failure(
            place,
            "the coordinates of a "
                + type
                + " lie "
                + DEPTHS.get(type)
                + " arrays deep, not "
                + depth);
      }
      if (depth != 0) {
        add(
            new Found(
                "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}",
                place,
                properties));
      }
    }
  }

  private void readProperties(Map<String, String> properties) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        StringWriter json = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(json)) {
          copy.copyCurrentStructureExact(parser);
        }
        properties.put(name, json.toString());
      }
    }
  }

  private String memberOf(String type, JsonLocation place) {
    return switch (type) {
      case "FeatureCollection" -> "features";
      case "Feature" -> "geometry";
      case "GeometryCollection" -> "geometries";
      case "Topology" ->
          throw failure(
              place, "this is TopoJSON, which Plumbline does not read; convert it to GeoJSON");
      default -> {
        if (!DEPTHS.containsKey(type)) {
          throw failure(
              place,
              type.isEmpty()
                  ? "this object has no type, so it is not GeoJSON"
                  : quote(type) + " is not a type of GeoJSON");
        }
        yield "coordinates";
      }
    };
  }

  /**
   * Copies nested arrays of positions, and returns how deep the numbers lie; 0 if there are none.
   */
  private int copyArray(StringBuilder json) throws IOException {
    require(
        parser.currentToken() == JsonToken.START_ARRAY, "an array of coordinates is expected here");
    json.append('[');
    int numbers = 0;
    int arrays = 0;
    int emptyArrays = 0;
    int inner = 0;
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      json.append(numbers + arrays > 0 ? "," : "");
      if (token.isNumeric()) {
        // JTS would read an integer as a long, which may overflow.
        json.append(parser.getText()).append(token == JsonToken.VALUE_NUMBER_INT ? ".0" : "");
        numbers++;
      } else {
        if (token != JsonToken.START_ARRAY) {
          throw failure(
              parser.currentTokenLocation(), quote(parser.getText()) + " is not a number");
        }
        int depth = copyArray(json);
        require(depth == 0 || inner == 0 || depth == inner, "these arrays are not equally deep");
        inner = Math.max(inner, depth);
        emptyArrays += depth == 0 ? 1 : 0;
        arrays++;
      }
    }
    require(numbers == 0 || (numbers > 1 && arrays == 0), "a position is two or more numbers");
    require(inner != 1 || emptyArrays == 0, "a position is two or more numbers");
    json.append(']');
    return numbers > 0 ? 1 : inner > 0 ? inner + 1 : 0;
  }

  private void add(Found geometry) {
    batch.add(geometry);
    batchLength += geometry.json.length();
    if (batchLength > BATCH_LENGTH) {
      flush();
    }
  }

  private void flush() {
    List<String> texts = batch.stream().map(Found::json).toList();
    Geometry all;
    try {
      all =
          jts.read(
              "{\"type\":\"GeometryCollection\",\"geometries\":[" + String.join(",", texts) + "]}");
    } catch (ParseException e) {
      batch.forEach(this::requireReadable);
      throw source.failure(Failure.printable(e.getMessage()));
    }
    for (int i = 0; i < batch.size(); i++) {
      all.getGeometryN(i).setUserData(batch.get(i).properties);
      sink.accept(all.getGeometryN(i), batch.get(i).place.getLineNr());
    }
    batch.clear();
    batchLength = 0;
  }

  private void requireReadable(Found geometry) {
    try {
      jts.read(geometry.json);
    } catch (ParseException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw failure(geometry.place, Failure.printable(String.valueOf(cause.getMessage())));
    }
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw failure(parser.currentTokenLocation(), otherwise);
    }
  }

  private Failure failure(JsonLocation place, String cause) {
    return source.failure("line " + place.getLineNr() + ", column " + place.getColumnNr(), cause);
  }
}
