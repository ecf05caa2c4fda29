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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Values;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Source;

/**
 * GeoJSON by RFC 7946, with the member crs of its earlier form; also one object a line. It holds
 * one feature at a time, where JTS's reader holds the whole text and keeps only the geometries.
 */
public final class GeoJsonReader {
  private static final int MOST_FOREIGN_NAMES = 100;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          // Python writes a missing number as NaN.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  /** The members of an object, which may come in any order. */
  private static final class Members {
    final Set<String> names = new HashSet<>();
    final Map<String, Object> properties = new LinkedHashMap<>();
    final List<Row> geometries = new ArrayList<>();
    String type = "";
    Object id;
    Object coordinates;
    Geometry geometry;
    JsonLocation place;
  }

  private final JsonParser parser;
  private final Intake intake;
  private final Positions positions;
  private final Set<String> foreign = new LinkedHashSet<>();
  private JsonLocation fault;

  private GeoJsonReader(JsonParser parser, Intake intake) {
    this.parser = parser;
    this.intake = intake;
    positions = new Positions(parser, intake.geometries());
  }

  public static void read(Source source, Intake intake) {
    intake.heading().setSystem(ReferenceSystem.ASSUMED);
    try (JsonParser parser = JSON.createParser(source.reader())) {
      GeoJsonReader reader = new GeoJsonReader(parser, intake);
      reader.readAll();
      if (!reader.foreign.isEmpty()) {
        source.note(
            "left out members that GeoJSON does not define: "
                + Survey.list(List.copyOf(reader.foreign)));
      }
      if (reader.positions.hasDroppedNumbers()) {
        source.note("left out the numbers after the third in a position");
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private void readAll() throws IOException {
    try {
      while (parser.nextToken() != null) {
        readRows();
      }
    } catch (JsonProcessingException e) {
      throw failure(
          parser.currentLocation(),
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s) \\((start marker|for \\w+ starting|.*, from `).*|: enable `.*", ""));
    } catch (IllegalArgumentException e) {
      throw failure(fault != null ? fault : parser.currentTokenLocation(), e.getMessage());
    }
  }

  /** Each member of a collection that is in no feature is a row. */
  private void readRows() throws IOException {
    Members object = readObject(true, 0);
    long line = object.place.getLineNr();
    switch (object.type) {
      case "FeatureCollection" -> {}
      case "GeometryCollection" -> object.geometries.forEach(intake::add);
      case "Feature" -> intake.add(new Row(object.id, object.properties, object.geometry, line));
      default -> intake.add(new Row(object.id, object.properties, geometryOf(object), line));
    }
  }

  private Members readObject(boolean mayHaveFeatures, int depth) throws IOException {
    Members object = new Members();
    object.place = parser.currentTokenLocation();
    require(parser.currentToken() == JsonToken.START_OBJECT, "a GeoJSON object is expected here");
    require(
        depth <= Geometries.MAX_DEPTH,
        "collections nest deeper than the limit of " + Geometries.MAX_DEPTH);
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (!object.names.add(name)) {
        throw new IllegalArgumentException("the member " + quote(name) + " is repeated");
      }
      switch (name) {
        case "type" -> object.type = parser.getText();
        case "id" -> object.id = readValue();
        case "coordinates" -> object.coordinates = positions.read();
        case "properties" -> readProperties(object.properties);
        case "crs" -> readSystem();
        case "geometry" ->
            object.geometry =
                value == JsonToken.VALUE_NULL ? null : geometryOf(readObject(false, depth + 1));
        case "features" -> {
          require(
              mayHaveFeatures && value == JsonToken.START_ARRAY,
              "features must be an array in a FeatureCollection");
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            readRows();
          }
        }
        case "geometries" -> {
          require(value == JsonToken.START_ARRAY, "geometries must be an array");
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            Members member = readObject(false, depth + 1);
            object.geometries.add(
                new Row(null, Map.of(), geometryOf(member), member.place.getLineNr()));
          }
        }
        default -> readOther(name);
      }
      parser.skipChildren();
    }
    fault = object.place;
    String needed = memberOf(object.type);
    for (String content : List.of("features", "geometry", "geometries", "coordinates")) {
      if (object.names.contains(content) != content.equals(needed)) {
        throw new IllegalArgumentException(
            "this "
                + object.type
                + (content.equals(needed) ? " has no " : " must not have ")
                + content);
      }
    }
    fault = null;
    return object;
  }

  private void readOther(String name) throws IOException {
    boolean isAtTop = parser.getParsingContext().getNestingDepth() == 1;
    if (name.equals("name") && isAtTop && parser.currentToken() == JsonToken.VALUE_STRING) {
      intake.heading().setName(parser.getText());
    } else if (!name.equals("bbox") && foreign.size() < MOST_FOREIGN_NAMES) {
      foreign.add(name);
    }
  }

  private Geometry geometryOf(Members object) {
    fault = object.place;
    require(Geometries.codeOf(object.type) > 0, "a geometry is expected here");
    Geometry geometry =
        object.type.equals("GeometryCollection")
            ? Geometries.collection(object.geometries.stream().map(Row::geometry).toList())
            : positions.geometry(object.type, object.coordinates);
    fault = null;
    return geometry;
  }

  private void readProperties(Map<String, Object> properties) throws IOException {
    // PHP writes an empty object as an empty array.
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      require(parser.nextToken() == JsonToken.END_ARRAY, "properties must be an object");
    } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
      require(parser.currentToken() == JsonToken.START_OBJECT, "properties must be an object");
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        String free =
            properties.containsKey(name)
                ? new Names().reserve(properties.keySet()).take(name)
                : name;
        properties.put(free, readValue());
      }
    }
  }

  private Object readValue() throws IOException {
    return switch (parser.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(parser.getBooleanValue());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          parser.isNaN()
              ? Double.valueOf(parser.getDoubleValue())
              : Values.number(parser.getText());
      case VALUE_STRING -> parser.getText();
      default -> {
        StringWriter json = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(json)) {
          copy.copyCurrentStructureExact(parser);
        }
        yield new Literal(FieldType.JSON, json.toString());
      }
    };
  }

  /** A name, a code as the drafts had it, or a link, which is kept as a name and not followed. */
  private void readSystem() throws IOException {
    String name = parser.currentToken() == JsonToken.VALUE_STRING ? parser.getText() : "";
    for (int depth = parser.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
      JsonToken token = parser.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue()
          && String.valueOf(parser.currentName()).matches("name|urn|href|code")) {
        name = (parser.currentName().equals("code") ? "EPSG:" : "") + parser.getText();
      }
    }
    intake.heading().requireSystem(ReferenceSystem.named(name));
  }

  private static String memberOf(String type) {
    return switch (type) {
      case "FeatureCollection" -> "features";
      case "Feature" -> "geometry";
      case "GeometryCollection" -> "geometries";
      case "Topology" ->
          throw new IllegalArgumentException(
              "this is TopoJSON, which Plumbline does not read; convert it, as ogr2ogr out.geojson FILE does");
      default -> {
        require(!type.isEmpty(), "this object has no type, so it is not GeoJSON");
        if (Geometries.codeOf(type) == 0) {
          throw new IllegalArgumentException(quote(type) + " is not a type of GeoJSON");
        }
        yield "coordinates";
      }
    };
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private Failure failure(JsonLocation place, String cause) {
    return intake.failure("line " + place.getLineNr() + ", column " + place.getColumnNr(), cause);
  }
}
