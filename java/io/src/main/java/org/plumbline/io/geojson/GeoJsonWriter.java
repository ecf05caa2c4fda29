package org.plumbline.io.geojson;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.StringJoiner;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.plumbline.io.figure.Shapes;
import org.plumbline.io.layer.Ordinates;
import org.plumbline.io.mesh.Text;

/** GeoJSON with every digit: one geometry, or a collection of features, one a line. It has no M. */
public final class GeoJsonWriter {
  private GeoJsonWriter() {}

  public static void write(Shapes shapes, Writer out) throws IOException {
    if (!shapes.isCollection()) {
      writeGeometry(shapes.shape().apply(0), out);
      out.write('\n');
      return;
    }
    out.write("{\"type\":\"FeatureCollection\",\"features\":[\n");
    for (int i = 0; i < shapes.count(); i++) {
      Geometry shape = shapes.shape().apply(i);
      StringJoiner properties = new StringJoiner(",", "{", "}");
      if (shape.getUserData() instanceof Map<?, ?> map) {
        map.forEach(
            (name, json) ->
                properties.add(
                    "\""
                        + new String(JsonStringEncoder.getInstance().quoteAsString(name.toString()))
                        + "\":"
                        + json));
      }
      out.write("{\"type\":\"Feature\",\"properties\":" + properties + ",\"geometry\":");
      writeGeometry(shape, out);
      out.write(i + 1 < shapes.count() ? "},\n" : "}\n");
    }
    out.write("]}\n");
  }

  private static void writeGeometry(Geometry geometry, Writer out) throws IOException {
    out.write("{\"type\":\"" + geometry.getGeometryType() + "\",\"coordinates\":");
    writeCoordinates(geometry, out);
    out.write('}');
  }

  private static void writeCoordinates(Geometry geometry, Writer out) throws IOException {
    if (geometry instanceof Point) {
      out.write(position(geometry.getCoordinate()));
      return;
    }
    out.write('[');
    String before = "";
    if (geometry instanceof LineString) {
      for (Coordinate vertex : geometry.getCoordinates()) {
        out.write(before + position(vertex));
        before = ",";
      }
    } else {
      for (Geometry part : Ordinates.partsOf(geometry)) {
        out.write(before);
        writeCoordinates(part, out);
        before = ",";
      }
    }
    out.write(']');
  }

  private static String position(Coordinate vertex) {
    String z = Double.isFinite(vertex.getZ()) ? "," + Text.number(vertex.getZ()) : "";
    return "[" + Text.number(vertex.x) + "," + Text.number(vertex.y) + z + "]";
  }
}
