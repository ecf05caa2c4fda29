package org.plumbline.io.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.Rings;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Ordinates;

/**
 * Turns geometries into the content of .shp records of one type.
 *
 * @param type whose hasM says whether measures are written
 */
record ShapeEncoder(ShapeType type) {
  /** Null and empty geometries become null shapes. */
  byte[] encode(Geometry geometry) {
    if (geometry == null || geometry.isEmpty()) {
      return new byte[Integer.BYTES];
    }
    List<Coordinate[]> paths = paths(geometry);
    Coordinate[] all = paths.stream().flatMap(Arrays::stream).toArray(Coordinate[]::new);
    int most = Math.toIntExact(80 + 4L * paths.size() + 32L * all.length);
    ByteBuffer out = ByteBuffer.allocate(most).order(ByteOrder.LITTLE_ENDIAN).putInt(type.code());
    if (type.kind() != ShapeType.POINT) {
      putBox(geometry, out);
      if (type.kind() != ShapeType.POINTS) {
        out.putInt(paths.size());
      }
      out.putInt(all.length);
      for (int part = 0, start = 0;
          type.kind() != ShapeType.POINTS && part < paths.size();
          part++) {
        out.putInt(start);
        start += paths.get(part).length;
      }
    }
    Arrays.stream(all).forEach(vertex -> out.putDouble(vertex.x).putDouble(vertex.y));
    Ordinates has = Ordinates.of(geometry);
    if (type.hasZ()) {
      put(Arrays.stream(all).mapToDouble(vertex -> has.hasZ() ? vertex.getZ() : 0).toArray(), out);
    }
    if (type.hasM()) {
      put(
          Arrays.stream(all).mapToDouble(v -> has.hasM() ? v.getM() : -Double.MAX_VALUE).toArray(),
          out);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void putBox(Geometry geometry, ByteBuffer out) {
    // JTS's box of a polygon is that of its shell, which a faulty hole may leave.
    Envelope box = CoordinateArrays.envelope(geometry.getCoordinates());
    out.putDouble(box.getMinX()).putDouble(box.getMinY());
    out.putDouble(box.getMaxX()).putDouble(box.getMaxY());
  }

  private void put(double[] values, ByteBuffer out) {
    if (type.kind() != ShapeType.POINT) {
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      out.putDouble(range.getMin()).putDouble(range.getMax());
    }
    Arrays.stream(values).forEach(out::putDouble);
  }

  /** Shells run clockwise, and holes the other way. */
  private static List<Coordinate[]> paths(Geometry geometry) {
    List<Coordinate[]> paths = new ArrayList<>();
    for (Geometry part : Geometries.simplePartsOf(geometry)) {
      if (part instanceof Polygon) {
        int wrongSign = 1;
        for (Geometry ring : Geometries.partsOf(part)) {
          boolean isWrong = Rings.areaSign(Geometries.flat(ring.getCoordinates())) == wrongSign;
          if (!ring.isEmpty()) {
            paths.add((isWrong ? ring.reverse() : ring).getCoordinates());
          }
          wrongSign = -1;
        }
      } else {
        paths.add(part.getCoordinates());
      }
    }
    return paths;
  }
}
