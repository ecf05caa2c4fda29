package org.plumbline.io.geojson;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Ordinates;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.layer.Values;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.text.Decimals;

/** GeoJSON with every digit: one geometry, or a collection of features, one a line. */
public final class GeoJsonWriter {
  private static final String COLLECTION = "GeometryCollection";

  private final Writer out;
  private final Tally asText = new Tally();
  private long number;

  private GeoJsonWriter(Writer out) {
    this.out = out;
  }

  public static void write(Survey layer, Writer out) throws IOException {
    GeoJsonWriter writer = new GeoJsonWriter(out);
    String system = system(layer);
    // The members of a bare collection would be read back as rows.
    if (layer.isBare() && !layer.hasIds() && !layer.commonType().equals(COLLECTION)) {
      writer.geometry(layer.rows().iterator().next().geometry(), system);
    } else {
      String name = layer.heading().name();
      out.write("{\"type\":\"FeatureCollection\",");
      out.write(
          (name.isEmpty() ? "" : "\"name\":" + quoted(name) + ",") + system + "\"features\":[\n");
      for (Row row : layer.rows()) {
        writer.feature(row);
        out.write(writer.number < layer.count() ? ",\n" : "\n");
      }
      out.write("]}");
    }
    out.write('\n');
    writer.asText.report(layer::note, "JSON has no bytes, NaN or infinity, so they are text in %s");
    if (layer.some().hasM()) {
      layer.note("GeoJSON has no m, so that is left out");
    }
  }

  private static String system(Survey layer) {
    ReferenceSystem system = layer.heading().system();
    if (system.isStated()) {
      return "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":" + quoted(system.urn()) + "}},";
    } else if (!system.isAssumed() && !ReferenceSystem.canBeDegrees(layer.box())) {
      layer.note("no reference system is known, and other programs will take GeoJSON for WGS 84");
    }
    return "";
  }

  private void feature(Row row) throws IOException {
    number++;
    asText.count(number, row.values().values().stream().anyMatch(GeoJsonWriter::hasNoJson));
    out.write("{\"type\":\"Feature\",");
    out.write((row.id() == null ? "" : "\"id\":" + json(row.id()) + ",") + "\"properties\":{");
    String before = "";
    for (Map.Entry<String, Object> value : row.values().entrySet()) {
      out.write(before + quoted(value.getKey()) + ":" + json(value.getValue()));
      before = ",";
    }
    out.write("},\"geometry\":");
    if (row.geometry() == null) {
      out.write("null");
    } else {
      geometry(row.geometry(), "");
    }
    out.write('}');
  }

  private static boolean hasNoJson(Object value) {
    return value instanceof byte[] || (value instanceof Double real && !Double.isFinite(real));
  }

  private static String json(Object value) {
    if (value == null) {
      return "null";
    }
    String text = Values.text(value);
    return switch (hasNoJson(value) ? FieldType.TEXT : FieldType.of(value)) {
      case BOOLEAN, INTEGER, REAL, JSON -> text;
      case TEXT, DATE, DATE_TIME, BINARY -> quoted(text);
    };
  }

  private static String quoted(String text) {
    return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
  }

  private void geometry(Geometry geometry, String system) throws IOException {
    geometry(geometry, system, Ordinates.of(geometry).hasZ());
  }

  private void geometry(Geometry geometry, String system, boolean hasZ) throws IOException {
    String type = Geometries.typeOf(geometry);
    out.write("{\"type\":\"" + type + "\"," + system);
    if (type.equals(COLLECTION)) {
      out.write("\"geometries\":[");
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        out.write(i == 0 ? "" : ",");
        geometry(geometry.getGeometryN(i), "", hasZ);
      }
      out.write(']');
    } else {
      out.write("\"coordinates\":");
      coordinates(geometry, hasZ);
    }
    out.write('}');
  }

  private void coordinates(Geometry geometry, boolean hasZ) throws IOException {
    StringBuilder text = new StringBuilder();
    if (geometry instanceof Point || geometry instanceof LineString) {
      for (Coordinate vertex : geometry.getCoordinates()) {
        text.append(text.isEmpty() ? "[" : ",[").append(Decimals.of(vertex.x));
        text.append(',').append(Decimals.of(vertex.y));
        text.append(hasZ ? "," + Decimals.of(vertex.getZ()) : "").append(']');
      }
      out.write(geometry instanceof Point && !text.isEmpty() ? text.toString() : "[" + text + "]");
      return;
    }
    out.write('[');
    String before = "";
    for (Geometry part : Geometries.partsOf(geometry)) {
      out.write(before);
      coordinates(part, hasZ);
      before = ",";
    }
    out.write(']');
  }
}
