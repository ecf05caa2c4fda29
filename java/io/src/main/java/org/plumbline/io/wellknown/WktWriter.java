package org.plumbline.io.wellknown;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Ordinates;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.text.Decimals;

/** Well-known text. JTS's own writer drops digits, which can make a valid polygon invalid. */
public final class WktWriter {
  private WktWriter() {}

  /** One geometry, or a collection with a member for each row. */
  public static void write(Survey layer, Writer out) throws IOException {
    int srid = WkbWriter.sridOf(layer, "WKT");
    out.write(srid == 0 ? "" : "SRID=" + srid + ";");
    if (layer.isBare()) {
      out.write(text(layer.rows().iterator().next().geometry()));
    } else if (layer.count() == 0) {
      out.write("GEOMETRYCOLLECTION EMPTY");
    } else {
      String before = "GEOMETRYCOLLECTION" + tag(layer.all()) + " (\n";
      for (Row row : layer.rows()) {
        out.write(before + text(WkbWriter.geometryOf(row)));
        before = ",\n";
      }
      out.write(')');
    }
    out.write('\n');
  }

  public static String text(Geometry geometry) {
    StringBuilder text = new StringBuilder();
    append(geometry, Ordinates.of(geometry), text);
    return text.toString();
  }

  private static void append(Geometry geometry, Ordinates ordinates, StringBuilder text) {
    text.append(Geometries.typeOf(geometry).toUpperCase(Locale.ROOT)).append(tag(ordinates));
    appendBody(geometry, ordinates, text.append(' '));
  }

  private static String tag(Ordinates ordinates) {
    return ordinates.hasZ() ? ordinates.hasM() ? " ZM" : " Z" : ordinates.hasM() ? " M" : "";
  }

  private static void appendBody(Geometry geometry, Ordinates ordinates, StringBuilder text) {
    if (geometry.isEmpty()) {
      text.append("EMPTY");
      return;
    }
    String before = "(";
    if (geometry instanceof Point || geometry instanceof LineString) {
      for (Coordinate vertex : geometry.getCoordinates()) {
        text.append(before).append(Decimals.of(vertex.x)).append(' ').append(Decimals.of(vertex.y));
        text.append(ordinates.hasZ() ? " " + Decimals.of(vertex.getZ()) : "");
        text.append(ordinates.hasM() ? " " + Decimals.of(vertex.getM()) : "");
        before = ", ";
      }
    } else {
      for (Geometry part : Geometries.partsOf(geometry)) {
        text.append(before);
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
          append(part, ordinates, text);
        } else {
          appendBody(part, ordinates, text);
        }
        before = ", ";
      }
    }
    text.append(')');
  }
}
