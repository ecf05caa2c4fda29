package org.plumbline.io.wellknown;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Ordinates;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;

/**
 * Well-known binary, little-endian: with PostGIS's flags for Z, M and an SRID, or with ISO's codes,
 * which a GeoPackage needs and JTS does not write.
 */
public final class WkbWriter {
  static final int HAS_Z = 0x80000000;
  static final int HAS_M = 0x40000000;
  static final int HAS_SRID = 0x20000000;

  /** The order, the type, an SRID and a count, or the most that a point takes. */
  private static final int MOST_BYTES_OF_A_PART = 48;

  private final Ordinates ordinates;
  private final boolean isIso;
  private final ByteBuffer bytes;

  private WkbWriter(Geometry geometry, Ordinates ordinates, boolean isIso) {
    this.ordinates = ordinates;
    this.isIso = isIso;
    int perVertex = Double.BYTES * (2 + (ordinates.hasZ() ? 1 : 0) + (ordinates.hasM() ? 1 : 0));
    long size = MOST_BYTES_OF_A_PART * parts(geometry) + (long) perVertex * geometry.getNumPoints();
    bytes = ByteBuffer.allocate(Math.toIntExact(size)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** One geometry, or a collection with a member for each row. */
  public static void write(Survey layer, OutputStream out) throws IOException {
    int srid = sridOf(layer, "WKB");
    if (!layer.isBare()) {
      Geometry empty = Geometries.collection(List.of());
      WkbWriter start = new WkbWriter(empty, layer.some(), false);
      start.putType(empty, srid);
      start.bytes.putInt(Math.toIntExact(layer.count()));
      out.write(start.written());
    }
    for (Row row : layer.rows()) {
      // The members of a collection must all have its ordinates.
      WkbWriter writer = new WkbWriter(geometryOf(row), layer.some(), false);
      out.write(writer.put(geometryOf(row), layer.isBare() ? srid : 0).written());
    }
  }

  public static byte[] iso(Geometry geometry) {
    return new WkbWriter(geometry, Ordinates.of(geometry), true).put(geometry, 0).written();
  }

  /** Also with a z or m that only some vertices have. */
  public static byte[] lossless(Geometry geometry) {
    Ordinates all = Ordinates.of(geometry);
    Ordinates kept = all.arePartial() ? new Ordinates(true, true, true) : all;
    return new WkbWriter(geometry, kept, true).put(geometry, 0).written();
  }

  /** Notes what a format of geometries and an SRID loses. */
  static int sridOf(Survey layer, String format) {
    layer.noteAllButGeometry(format);
    if (layer.system().isStated() && layer.system().srid() == 0) {
      layer.note(
          format + " names a system by its code alone, and none is known for " + layer.system());
    }
    return layer.system().srid();
  }

  static Geometry geometryOf(Row row) {
    return row.geometry() == null ? Geometries.collection(List.of()) : row.geometry();
  }

  private static long parts(Geometry geometry) {
    return geometry instanceof Point || geometry instanceof LineString
        ? 1
        : 1 + Geometries.partsOf(geometry).stream().mapToLong(WkbWriter::parts).sum();
  }

  private WkbWriter put(Geometry geometry, int srid) {
    putType(geometry, srid);
    if (geometry instanceof Point) {
      putVertex(
          geometry.isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : geometry.getCoordinate());
    } else if (geometry instanceof LineString) {
      putPath(geometry);
    } else {
      List<Geometry> parts = Geometries.partsOf(geometry);
      bytes.putInt(parts.size());
      parts.forEach(geometry instanceof Polygon ? this::putPath : part -> put(part, 0));
    }
    return this;
  }

  private void putType(Geometry geometry, int srid) {
    int code = Geometries.codeOf(Geometries.typeOf(geometry));
    code += ordinates.hasZ() ? isIso ? 1000 : HAS_Z : 0;
    code += ordinates.hasM() ? isIso ? 2000 : HAS_M : 0;
    bytes.put((byte) 1).putInt(code | (srid == 0 ? 0 : HAS_SRID));
    if (srid != 0) {
      bytes.putInt(srid);
    }
  }

  private void putPath(Geometry path) {
    bytes.putInt(path.getNumPoints());
    for (Coordinate vertex : path.getCoordinates()) {
      putVertex(vertex);
    }
  }

  private void putVertex(Coordinate vertex) {
    bytes.putDouble(vertex.x).putDouble(vertex.y);
    if (ordinates.hasZ()) {
      bytes.putDouble(vertex.getZ());
    }
    if (ordinates.hasM()) {
      bytes.putDouble(vertex.getM());
    }
  }

  private byte[] written() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
