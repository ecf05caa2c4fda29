package org.plumbline.io.flatgeobuf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Ordinates;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Table;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.terminal.Failure;
import org.wololo.flatgeobuf.generated.Column;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/** Writes FlatGeobuf 3. It has no index, which would put the rows in another order. */
public final class FlatGeobufWriter {
  private static final int MOST_COLUMNS = 1 << 16;

  private final Survey layer;
  private final List<Table.Column> columns;
  private final FlatBufferBuilder builder = new FlatBufferBuilder();

  private FlatGeobufWriter(Survey layer) {
    this.layer = layer;
    columns = Table.columns(layer, new Names(), Set.of(), false);
    if (columns.size() > MOST_COLUMNS) {
      throw new Failure("FlatGeobuf holds at most " + MOST_COLUMNS + " fields; write .geojson");
    }
  }

  /** The layer gets this name. */
  public static void write(Survey layer, String name, OutputStream out) throws IOException {
    FlatGeobufWriter writer = new FlatGeobufWriter(layer);
    out.write("fgb\3fgb\0".getBytes(US_ASCII));
    out.write(writer.finished(writer.header(name)));
    Tally empty = new Tally();
    long number = 0;
    for (Row row : layer.rows()) {
      out.write(writer.finished(writer.feature(row)));
      empty.count(++number, row.geometry() != null && row.geometry().isEmpty());
    }
    empty.report(
        layer::note, "other programs read no empty geometry in FlatGeobuf, so there is none in %s");
    if (layer.some().hasZ() && !layer.all().hasZ()) {
      layer.note("in FlatGeobuf all rows have z or none, so it is NaN in some");
    }
  }

  private byte[] finished(int root) {
    builder.finishSizePrefixed(root);
    byte[] bytes = builder.sizedByteArray();
    builder.clear();
    return bytes;
  }

  private int header(String name) {
    int[] described = columns.stream().mapToInt(this::column).toArray();
    Envelope box = layer.box();
    double[] corners = {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
    return Header.createHeader(
        builder,
        builder.createString(name),
        box.isNull() ? 0 : Header.createEnvelopeVector(builder, corners),
        Geometries.codeOf(layer.commonType()),
        layer.some().hasZ(),
        layer.some().hasM(),
        /* hasT= */ false,
        /* hasTm= */ false,
        Header.createColumnsVector(builder, described),
        layer.count(),
        /* indexNodeSize= */ 0,
        system(layer.system()),
        0,
        0,
        0);
  }

  private int column(Table.Column column) {
    int name = builder.createString(column.name());
    Column.startColumn(builder);
    Column.addName(builder, name);
    Column.addType(builder, typeOf(column));
    return Column.endColumn(builder);
  }

  private static int typeOf(Table.Column column) {
    return switch (column.type()) {
      case BOOLEAN -> ColumnType.Bool;
      case INTEGER -> column.fitsInt() ? ColumnType.Int : ColumnType.Long;
      case REAL -> ColumnType.Double;
      case TEXT -> ColumnType.String;
      case DATE, DATE_TIME -> ColumnType.DateTime;
      case JSON -> ColumnType.Json;
      case BINARY -> ColumnType.Binary;
    };
  }

  private int system(ReferenceSystem system) {
    if (!system.isKnown()) {
      return 0;
    }
    int authority = system.code() == 0 ? 0 : builder.createString(system.authority());
    int wkt = builder.createString(system.definition().orElse(system.text()));
    return Crs.createCrs(
        builder, authority, system.code(), builder.createString(system.title()), 0, wkt, 0);
  }

  private int feature(Row row) {
    Geometry geometry = row.geometry();
    int shape =
        geometry == null || geometry.isEmpty()
            ? 0
            : FlatGeometry.encode(geometry, layer.some(), Ordinates.of(geometry), builder);
    return Feature.createFeature(
        builder, shape, Feature.createPropertiesVector(builder, values(row)), 0);
  }

  private byte[] values(Row row) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < columns.size(); i++) {
      Object value = columns.get(i).valueIn(row);
      if (value != null) {
        put(i, Short.BYTES, out);
        if (value instanceof Boolean truth) {
          put(truth ? 1 : 0, 1, out);
        } else if (value instanceof Long whole) {
          put(whole, columns.get(i).fitsInt() ? Integer.BYTES : Long.BYTES, out);
        } else if (value instanceof Double real) {
          put(Double.doubleToLongBits(real), Double.BYTES, out);
        } else {
          byte[] bytes = value instanceof String text ? text.getBytes(UTF_8) : (byte[]) value;
          put(bytes.length, Integer.BYTES, out);
          out.writeBytes(bytes);
        }
      }
    }
    return out.toByteArray();
  }

  /** The lowest bytes, the lowest first. */
  private static void put(long bits, int bytes, ByteArrayOutputStream out) {
    for (int i = 0; i < bytes; i++) {
      out.write((int) (bits >> (Byte.SIZE * i)));
    }
  }
}
