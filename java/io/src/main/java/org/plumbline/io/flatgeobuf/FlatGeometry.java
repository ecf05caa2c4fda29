package org.plumbline.io.flatgeobuf;

import static org.plumbline.io.layer.Geometries.FACTORY;
import static org.wololo.flatgeobuf.generated.Geometry.createEndsVector;
import static org.wololo.flatgeobuf.generated.Geometry.createGeometry;
import static org.wololo.flatgeobuf.generated.Geometry.createMVector;
import static org.wololo.flatgeobuf.generated.Geometry.createPartsVector;
import static org.wololo.flatgeobuf.generated.Geometry.createXyVector;
import static org.wololo.flatgeobuf.generated.Geometry.createZVector;

import com.google.flatbuffers.FlatBufferBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Ordinates;
import org.wololo.flatgeobuf.generated.GeometryType;

/**
 * Between JTS and FlatGeobuf's table Geometry. The library's own conversion refuses open rings, and
 * trusts the lengths and nesting in a file.
 */
final class FlatGeometry {
  private final Geometries geometries;

  /** Parts may share their bytes, so that a small feature could describe a vast geometry. */
  private long room;

  /** For one feature of so many bytes. */
  FlatGeometry(Geometries geometries, int bytes) {
    this.geometries = geometries;
    room = bytes;
  }

  /** The type is that of the layer or the parent, if those have one. */
  Geometry decode(org.wololo.flatgeobuf.generated.Geometry flat, int given, int depth) {
    int code = given == GeometryType.Unknown ? flat.type() : given;
    String type = Geometries.typeOf(code);
    room -=
        Integer.BYTES
            * (Integer.toUnsignedLong(flat.partsLength())
                + Integer.toUnsignedLong(flat.endsLength()));
    room -= Double.BYTES * Integer.toUnsignedLong(flat.xyLength());
    require(room >= 0 && depth <= Geometries.MAX_DEPTH && flat.xyLength() % 2 == 0);
    if (flat.partsLength() > 0 || code == GeometryType.GeometryCollection) {
      require(code == GeometryType.MultiPolygon || code == GeometryType.GeometryCollection);
      int member = code == GeometryType.MultiPolygon ? GeometryType.Polygon : GeometryType.Unknown;
      List<Geometry> parts = new ArrayList<>();
      for (int i = 0; i < flat.partsLength(); i++) {
        parts.add(decode(flat.parts(i), member, depth + 1));
      }
      return Geometries.collection(code, parts);
    }
    Coordinate[] all = vertices(flat);
    return switch (type) {
      case "Point" -> FACTORY.createPoint(all.length == 0 ? null : all[0]);
      case "MultiPoint" -> FACTORY.createMultiPointFromCoords(all);
      case "LineString" -> Geometries.line(all);
      case "Polygon" -> geometries.polygon(paths(flat, all));
      case "MultiLineString" ->
          Geometries.collection(code, paths(flat, all).stream().map(Geometries::line).toList());
      default ->
          Geometries.collection(
              code, all.length == 0 ? List.of() : List.of(geometries.polygon(paths(flat, all))));
    };
  }

  private static Coordinate[] vertices(org.wololo.flatgeobuf.generated.Geometry flat) {
    Coordinate[] all = new Coordinate[flat.xyLength() / 2];
    boolean hasZ = flat.zLength() != 0;
    boolean hasM = flat.mLength() != 0;
    require((!hasZ || flat.zLength() == all.length) && (!hasM || flat.mLength() == all.length));
    Arrays.setAll(
        all,
        i ->
            Geometries.vertex(
                flat.xy(2 * i),
                flat.xy(2 * i + 1),
                hasZ ? flat.z(i) : Double.NaN,
                hasM ? flat.m(i) : Double.NaN));
    return all;
  }

  private static List<Coordinate[]> paths(
      org.wololo.flatgeobuf.generated.Geometry flat, Coordinate[] all) {
    if (flat.endsLength() == 0) {
      return all.length == 0 ? List.of() : List.<Coordinate[]>of(all);
    }
    List<Coordinate[]> paths = new ArrayList<>();
    long start = 0;
    for (int i = 0; i < flat.endsLength(); i++) {
      require(start <= flat.ends(i) && flat.ends(i) <= all.length);
      paths.add(Arrays.copyOfRange(all, (int) start, (int) flat.ends(i)));
      start = flat.ends(i);
    }
    require(start == all.length);
    return paths;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("the geometry is damaged");
    }
  }

  /** Returns its offset. It gets the layer's ordinates, which are NaN where it has none itself. */
  static int encode(Geometry geometry, Ordinates ofLayer, Ordinates own, FlatBufferBuilder out) {
    int code = Geometries.codeOf(Geometries.typeOf(geometry));
    List<Geometry> parts =
        Geometries.partsOf(geometry).stream().filter(part -> !part.isEmpty()).toList();
    if (code == GeometryType.MultiPolygon || code == GeometryType.GeometryCollection) {
      int[] offsets = parts.stream().mapToInt(part -> encode(part, ofLayer, own, out)).toArray();
      return createGeometry(out, 0, 0, 0, 0, 0, 0, code, createPartsVector(out, offsets));
    }
    long[] ends = parts.stream().mapToLong(Geometry::getNumPoints).toArray();
    Arrays.parallelPrefix(ends, Long::sum);
    Coordinate[] all = geometry.getCoordinates();
    double[] z = Arrays.stream(all).mapToDouble(v -> own.hasZ() ? v.getZ() : Double.NaN).toArray();
    double[] m = Arrays.stream(all).mapToDouble(v -> own.hasM() ? v.getM() : Double.NaN).toArray();
    return createGeometry(
        out,
        ends.length > 1 && code != GeometryType.MultiPoint ? createEndsVector(out, ends) : 0,
        createXyVector(out, Geometries.flat(all)),
        ofLayer.hasZ() ? createZVector(out, z) : 0,
        ofLayer.hasM() ? createMVector(out, m) : 0,
        0,
        0,
        code,
        0);
  }
}
