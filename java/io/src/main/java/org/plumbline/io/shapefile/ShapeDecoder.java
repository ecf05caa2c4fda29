package org.plumbline.io.shapefile;

import static org.plumbline.io.layer.Geometries.FACTORY;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Geometries;

/** Turns the content of a .shp record into a geometry. */
final class ShapeDecoder {
  private static final int BOX_BYTES = 4 * Double.BYTES;
  private static final int RANGE_BYTES = 2 * Double.BYTES;

  private final Geometries geometries;

  ShapeDecoder(Geometries geometries) {
    this.geometries = geometries;
  }

  /** Null for a null shape. Throws IllegalArgumentException if the record is damaged. */
  Geometry decode(ByteBuffer in) {
    try {
      ShapeType type = ShapeType.of(in.getInt());
      if (type.kind() == ShapeType.NULL) {
        return null;
      } else if (type.kind() == ShapeType.POINT) {
        return FACTORY.createPoint(vertices(in, type, 1, 0)[0]);
      }
      skip(in, BOX_BYTES);
      int parts = type.kind() == ShapeType.POINTS ? 0 : in.getInt();
      int count = in.getInt();
      if (parts < 0 || count < 0 || 4L * parts + 16L * count > in.remaining()) {
        throw new BufferUnderflowException();
      }
      int[] starts = new int[parts + 1];
      Arrays.setAll(starts, part -> part < parts ? in.getInt() : count);
      Coordinate[] all = vertices(in, type, count, RANGE_BYTES);
      if (type.kind() == ShapeType.POINTS) {
        return FACTORY.createMultiPointFromCoords(all);
      }
      List<Coordinate[]> paths = paths(all, starts);
      if (type.kind() == ShapeType.POLYGON) {
        return Nesting.polygons(paths.stream().map(geometries::ring).toList());
      }
      return paths.isEmpty()
          ? FACTORY.createLineString()
          : FACTORY.buildGeometry(paths.stream().map(Geometries::line).toList());
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("the shape is shorter than its counts say", e);
    }
  }

  private static List<Coordinate[]> paths(Coordinate[] all, int[] starts) {
    List<Coordinate[]> paths = new ArrayList<>();
    for (int part = 0; part < starts.length; part++) {
      if (part == 0
          ? starts[0] != 0
          : starts[part] < starts[part - 1] || starts[part] > all.length) {
        throw new IllegalArgumentException("the parts of the shape do not start at 0 and ascend");
      } else if (part > 0 && starts[part] > starts[part - 1]) {
        paths.add(Arrays.copyOfRange(all, starts[part - 1], starts[part]));
      }
    }
    return paths;
  }

  private static Coordinate[] vertices(ByteBuffer in, ShapeType type, int count, int rangeBytes) {
    double[] xy = doubles(in, 0, 2 * count);
    double[] z = type.hasZ() ? doubles(in, rangeBytes, count) : null;
    boolean hasM = type.hasM() && in.remaining() >= rangeBytes + (long) Double.BYTES * count;
    double[] m = hasM ? doubles(in, rangeBytes, count) : null;
    Coordinate[] vertices = new Coordinate[count];
    Arrays.setAll(
        vertices,
        i ->
            Geometries.vertex(
                xy[2 * i],
                xy[2 * i + 1],
                z == null ? Double.NaN : z[i],
                m == null || m[i] < ShapeType.NO_MEASURE ? Double.NaN : m[i]));
    return vertices;
  }

  private static double[] doubles(ByteBuffer in, int skipped, int count) {
    skip(in, skipped);
    double[] values = new double[count];
    in.asDoubleBuffer().get(values);
    skip(in, Double.BYTES * count);
    return values;
  }

  private static void skip(ByteBuffer in, int bytes) {
    if (bytes > in.remaining()) {
      throw new BufferUnderflowException();
    }
    in.position(in.position() + bytes);
  }
}
