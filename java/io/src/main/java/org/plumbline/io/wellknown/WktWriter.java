package org.plumbline.io.wellknown;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.plumbline.io.figure.Shapes;
import org.plumbline.io.layer.Ordinates;
import org.plumbline.io.mesh.Text;

/** Well-known text. JTS's own writer drops digits, which can make a valid polygon invalid. */
public final class WktWriter {
  private WktWriter() {}

  public static void write(Shapes shapes, Writer out) throws IOException {
    int srid = shapes.count() == 0 ? 0 : shapes.shape().apply(0).getSRID();
    out.write(srid == 0 ? "" : "SRID=" + srid + ";");
    if (!shapes.isCollection()) {
      write(shapes.shape().apply(0), out);
    } else if (shapes.count() == 0) {
      out.write("GEOMETRYCOLLECTION EMPTY");
    } else {
      out.write("GEOMETRYCOLLECTION" + tag(Ordinates.of(shapes.shape().apply(0))) + " (\n");
      for (int i = 0; i < shapes.count(); i++) {
        write(shapes.shape().apply(i), out);
        out.write(i + 1 < shapes.count() ? ",\n" : ")");
      }
    }
    out.write('\n');
  }

  private static void write(Geometry geometry, Writer out) throws IOException {
    Ordinates ordinates = Ordinates.of(geometry);
    out.write(geometry.getGeometryType().toUpperCase(Locale.ROOT) + tag(ordinates) + " ");
    writeBody(geometry, ordinates, out);
  }

  private static String tag(Ordinates ordinates) {
    return ordinates.hasZ() ? ordinates.hasM() ? " ZM" : " Z" : ordinates.hasM() ? " M" : "";
  }

  private static void writeBody(Geometry geometry, Ordinates ordinates, Writer out)
      throws IOException {
    if (geometry.isEmpty()) {
      out.write("EMPTY");
      return;
    }
    String before = "(";
    if (geometry instanceof Point || geometry instanceof LineString) {
      for (Coordinate vertex : geometry.getCoordinates()) {
        out.write(before + Text.number(vertex.x) + " " + Text.number(vertex.y));
        out.write(ordinates.hasZ() ? " " + Text.number(vertex.getZ()) : "");
        out.write(ordinates.hasM() ? " " + Text.number(vertex.getM()) : "");
        before = ", ";
      }
    } else {
      for (Geometry part : Ordinates.partsOf(geometry)) {
        out.write(before);
        writeBody(part, ordinates, out);
        before = ", ";
      }
    }
    out.write(')');
  }
}
