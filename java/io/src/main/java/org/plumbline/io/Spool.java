package org.plumbline.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Literal;
import org.plumbline.io.layer.Row;
import org.plumbline.io.text.Scratch;
import org.plumbline.io.wellknown.WkbReader;
import org.plumbline.io.wellknown.WkbWriter;

/**
 * Rows that wait for the last one, since only then are a layer's fields known. The first stay in
 * memory, and the rest go to a temporary file.
 */
public final class Spool implements Iterable<Row>, AutoCloseable {
  private static final long BYTES_IN_MEMORY = 32 << 20;
  private static final int BYTES_OF_AN_OBJECT = 64;

  private final List<Row> held = new ArrayList<>();
  private final List<DataInputStream> opened = new ArrayList<>();
  private final Scratch scratch = new Scratch();
  private long room;
  private long spilled;
  private Path file;
  private DataOutputStream out;

  public Spool() {
    this(BYTES_IN_MEMORY);
  }

  Spool(long bytesInMemory) {
    room = bytesInMemory;
  }

  public void add(Row row) {
    if (room > 0) {
      held.add(row);
      room -= size(row);
      return;
    }
    try {
      if (out == null) {
        file = scratch.file("rows");
        out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
      }
      write(row);
      spilled++;
    } catch (IOException e) {
      throw Scratch.failure(e);
    }
  }

  private static long size(Row row) {
    long objects = 4L + 2L * row.values().size();
    objects += row.geometry() == null ? 0 : row.geometry().getNumPoints();
    long text = 0;
    for (Object value : row.values().values()) {
      text += value instanceof byte[] bytes ? bytes.length : String.valueOf(value).length();
    }
    return BYTES_OF_AN_OBJECT * objects + 2 * text;
  }

  @Override
  public Iterator<Row> iterator() {
    if (out == null) {
      return held.iterator();
    }
    try {
      out.flush();
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
      opened.add(in);
      return Stream.concat(held.stream(), LongStream.range(0, spilled).mapToObj(i -> read(in)))
          .iterator();
    } catch (IOException e) {
      throw Scratch.failure(e);
    }
  }

  private void write(Row row) throws IOException {
    out.writeLong(row.line());
    writeValue(row.id());
    out.writeInt(row.values().size());
    for (Map.Entry<String, Object> value : row.values().entrySet()) {
      writeText(value.getKey());
      writeValue(value.getValue());
    }
    writeBytes(row.geometry() == null ? new byte[0] : WkbWriter.lossless(row.geometry()));
  }

  private static Row read(DataInputStream in) {
    try {
      long line = in.readLong();
      Object id = readValue(in);
      Map<String, Object> values = new LinkedHashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        values.put(readText(in), readValue(in));
      }
      byte[] shape = readBytes(in);
      Geometry geometry = shape.length == 0 ? null : WkbReader.parse(shape, new Geometries());
      return new Row(id, values, geometry, line);
    } catch (IOException e) {
      throw Scratch.failure(e);
    }
  }

  /** A letter for its class, and then the value. */
  private void writeValue(Object value) throws IOException {
    if (value instanceof Literal literal) {
      out.writeByte('L');
      writeText(literal.type().name());
      writeText(literal.text());
    } else if (value instanceof String text) {
      out.writeByte('S');
      writeText(text);
    } else if (value instanceof Long whole) {
      out.writeByte('J');
      out.writeLong(whole);
    } else if (value instanceof Double real) {
      out.writeByte('D');
      out.writeDouble(real);
    } else if (value instanceof byte[] bytes) {
      out.writeByte('B');
      writeBytes(bytes);
    } else {
      out.writeByte(value == null ? 'N' : (Boolean) value ? 'T' : 'F');
    }
  }

  private static Object readValue(DataInputStream in) throws IOException {
    return switch (in.readByte()) {
      case 'L' -> new Literal(FieldType.valueOf(readText(in)), readText(in));
      case 'S' -> readText(in);
      case 'J' -> Long.valueOf(in.readLong());
      case 'D' -> Double.valueOf(in.readDouble());
      case 'B' -> readBytes(in);
      case 'T' -> true;
      case 'F' -> false;
      default -> null;
    };
  }

  private void writeText(String text) throws IOException {
    writeBytes(text.getBytes(UTF_8));
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(readBytes(in), UTF_8);
  }

  private void writeBytes(byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInputStream in) throws IOException {
    return in.readNBytes(in.readInt());
  }

  @Override
  public void close() {
    try (scratch) {
      for (DataInputStream in : opened) {
        in.close();
      }
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      throw Scratch.failure(e);
    }
  }
}
