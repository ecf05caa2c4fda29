package org.plumbline.io.flatgeobuf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Values;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.text.Source;
import org.wololo.flatgeobuf.generated.ColumnType;
import org.wololo.flatgeobuf.generated.Crs;
import org.wololo.flatgeobuf.generated.Feature;
import org.wololo.flatgeobuf.generated.Header;

/** Reads FlatGeobuf 3 from start to end, past any index. */
public final class FlatGeobufReader {
  private static final int MAGIC_BYTES = 8;
  private static final int NODE_BYTES = 40;
  private static final int MOST_HEADER_BYTES = 10 << 20;
  private static final int MOST_FEATURE_BYTES = 1 << 30;
  private static final int MOST_COLUMNS = 1 << 16;
  private static final long MOST_FEATURES = 1L << 40;

  private final Source source;
  private final Intake intake;
  private final InputStream in;
  private final List<Integer> types = new ArrayList<>();
  private List<String> names;

  private FlatGeobufReader(Source source, Intake intake) {
    this.source = source;
    this.intake = intake;
    in = new BufferedInputStream(source.bytes(), 1 << 16);
  }

  public static void read(Source source, Intake intake) {
    if (!source.startsWith("fgb\3fgb")) {
      throw source.failure("this is not FlatGeobuf of version 3");
    }
    try {
      new FlatGeobufReader(source, intake).read();
    } catch (EOFException e) {
      throw intake.failure("", "the file ends too soon");
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private void read() throws IOException {
    in.skipNBytes(MAGIC_BYTES);
    long count;
    int type;
    // FlatBuffers checks nothing itself, and fails in these ways on a wrong offset.
    try {
      Header header =
          Header.getRootAsHeader(
              Objects.requireNonNullElse(next(MOST_HEADER_BYTES), ByteBuffer.allocate(0)));
      count = header.featuresCount();
      type = header.geometryType();
      describe(header);
      in.skipNBytes(indexBytes(count, header.indexNodeSize()));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw source.failure(
          "the header is damaged, or passes the limit of 10 MiB, 65,536 fields or 2^40 rows");
    }
    for (Row row = nextRow(type); row != null; row = nextRow(type)) {
      intake.add(row);
    }
    // A count of 0 means that the writer did not know it.
    if (count != 0 && count != intake.count()) {
      throw source.failure(
          "the header promises " + count + " rows, but there are " + intake.count());
    }
  }

  private void describe(Header header) {
    Objects.checkIndex(header.columnsLength(), MOST_COLUMNS + 1);
    intake.heading().setName(Objects.toString(header.name(), ""));
    Crs crs = header.crs();
    if (crs != null) {
      intake
          .heading()
          .setSystem(
              ReferenceSystem.of(
                  Objects.toString(crs.org(), "EPSG"),
                  crs.code(),
                  Objects.toString(crs.wkt(), "")));
    }
    List<Field> fields = new ArrayList<>();
    long room = MOST_HEADER_BYTES;
    for (int i = 0; i < header.columnsLength(); i++) {
      types.add(header.columns(i).type());
      fields.add(new Field(Objects.toString(header.columns(i).name(), ""), typeOf(types.get(i))));
      room = Objects.checkIndex(room - fields.get(i).name().length(), MOST_HEADER_BYTES + 1L);
    }
    names = intake.declare(fields);
    if (header.hasT() || header.hasTm()) {
      source.note("the times of the vertices are left out");
    }
  }

  private static FieldType typeOf(int type) {
    return switch (Objects.checkIndex(type, ColumnType.Binary + 1)) {
      case ColumnType.Bool -> FieldType.BOOLEAN;
      case ColumnType.Float, ColumnType.Double -> FieldType.REAL;
      case ColumnType.String -> FieldType.TEXT;
      case ColumnType.Json -> FieldType.JSON;
      case ColumnType.DateTime -> FieldType.DATE_TIME;
      case ColumnType.Binary -> FieldType.BINARY;
      default -> FieldType.INTEGER;
    };
  }

  /** A packed tree has a node for each feature, and levels above them up to one root. */
  private static long indexBytes(long count, int nodeSize) {
    Objects.checkIndex(count, MOST_FEATURES);
    if (count == 0 || nodeSize == 0) {
      return 0;
    }
    long nodes = count;
    long level = count;
    do {
      level = (level - 1) / Math.max(2, nodeSize) + 1;
      nodes += level;
    } while (level > 1);
    return NODE_BYTES * nodes;
  }

  /** The next buffer, after its length; null at the end. Memory grows only with what is there. */
  private ByteBuffer next(int mostBytes) throws IOException {
    ByteBuffer prefix =
        ByteBuffer.wrap(in.readNBytes(Integer.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    if (!prefix.hasRemaining()) {
      return null;
    }
    byte[] bytes = in.readNBytes(Objects.checkIndex(prefix.getInt(0), mostBytes + 1));
    if (bytes.length < prefix.getInt(0)) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private Row nextRow(int type) throws IOException {
    try {
      ByteBuffer bytes = next(MOST_FEATURE_BYTES);
      if (bytes == null) {
        return null;
      }
      Feature feature = Feature.getRootAsFeature(bytes);
      if (feature.columnsLength() != 0) {
        throw intake.failure("", "a feature with fields of its own is not read");
      }
      Geometry geometry =
          feature.geometry() == null
              ? null
              : new FlatGeometry(intake.geometries(), bytes.capacity())
                  .decode(feature.geometry(), type, 0);
      return new Row(null, values(feature.propertiesAsByteBuffer()), geometry, 0);
    } catch (IllegalArgumentException e) {
      throw intake.failure("", String.valueOf(e.getMessage()));
    } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
      throw intake.failure("", "the feature is damaged, or passes the limit of 1 GiB");
    }
  }

  /** Each value that is not null follows the number of its column. */
  private Map<String, Object> values(ByteBuffer given) {
    Map<String, Object> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, null));
    while (given != null && given.order(ByteOrder.LITTLE_ENDIAN).hasRemaining()) {
      int column = Short.toUnsignedInt(given.getShort());
      values.put(names.get(column), value(types.get(column), given));
    }
    return values;
  }

  private static Object value(int type, ByteBuffer in) {
    return switch (type) {
      case ColumnType.Bool -> Boolean.valueOf(in.get() != 0);
      case ColumnType.Byte -> Long.valueOf(in.get());
      case ColumnType.UByte -> Long.valueOf(Byte.toUnsignedLong(in.get()));
      case ColumnType.Short -> Long.valueOf(in.getShort());
      case ColumnType.UShort -> Long.valueOf(Short.toUnsignedLong(in.getShort()));
      case ColumnType.Int -> Long.valueOf(in.getInt());
      case ColumnType.UInt -> Long.valueOf(Integer.toUnsignedLong(in.getInt()));
      case ColumnType.Long -> Long.valueOf(in.getLong());
      case ColumnType.ULong -> Values.number(Long.toUnsignedString(in.getLong()));
      case ColumnType.Float -> Double.valueOf(Float.toString(in.getFloat()));
      case ColumnType.Double -> Double.valueOf(in.getDouble());
      case ColumnType.Binary -> bytes(in);
      case ColumnType.Json -> Values.json(new String(bytes(in), UTF_8));
      case ColumnType.DateTime -> new Literal(FieldType.DATE_TIME, new String(bytes(in), UTF_8));
      default -> new String(bytes(in), UTF_8);
    };
  }

  private static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[Objects.checkIndex(in.getInt(), in.remaining() + 1)];
    in.get(bytes);
    return bytes;
  }
}
