package org.plumbline.io.shapefile;

import static org.plumbline.io.terminal.Failure.quote;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.text.Source;

/** Reads a shapefile, from any of its three main files or from a ZIP archive. */
public final class ShapefileReader {
  private static final int RECORD_HEADER_BYTES = 8;

  private final Source source;
  private final Intake intake;
  private final Function<String, Optional<Path>> parts;

  private ShapefileReader(Source source, Intake intake, Function<String, Optional<Path>> parts) {
    this.source = source;
    this.intake = intake;
    this.parts = parts;
  }

  /** Of several shapefiles in an archive, it reads the one whose name is chosen. */
  public static void read(Source source, Intake intake, Function<List<String>, String> choice) {
    try {
      if (source.startsWith("PK")) {
        Map<String, Path> files = Archive.unpack(source, choice);
        new ShapefileReader(source, intake, part -> Optional.ofNullable(files.get(part))).read();
      } else {
        new ShapefileReader(source, intake, source::beside).read();
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    } catch (IllegalArgumentException e) {
      throw source.failure(e.getMessage());
    }
  }

  private void read() throws IOException {
    Path shapes =
        parts
            .apply("shp")
            .orElseThrow(
                () ->
                    source.failure(
                        "a shapefile is several files; name its .shp file, or give them all in a .zip"));
    parts
        .apply("prj")
        .map(source::textOf)
        .ifPresent(text -> intake.heading().setSystem(ReferenceSystem.named(text)));
    parts.apply("cpg").map(source::textOf).ifPresent(this::useCodePage);
    Optional<Path> table = parts.apply("dbf");
    if (table.isEmpty()) {
      source.note("there is no .dbf file, so the rows have no fields");
    }
    Optional<Path> index = parts.apply("shx");
    try (FileChannel main = FileChannel.open(shapes);
        FileChannel places = index.isEmpty() ? null : FileChannel.open(index.get());
        InputStream fields =
            table.isEmpty() ? null : new BufferedInputStream(Files.newInputStream(table.get()))) {
      readRows(
          main,
          places,
          fields == null ? null : new DbaseReader(source, fields, Files.size(table.get()), intake));
    }
  }

  private void useCodePage(String name) {
    CodePages.named(name)
        .ifPresentOrElse(
            source::assumeEncoding,
            () -> source.note("its .cpg file names the unknown encoding " + quote(name)));
  }

  /** Editors leave old shapes in the file, so the index is followed where there is one. */
  private void readRows(FileChannel main, FileChannel index, DbaseReader table) throws IOException {
    long end = length(main, "shp");
    long count =
        index == null ? -1 : (length(index, "shx") - ShapeType.HEADER_BYTES) / RECORD_HEADER_BYTES;
    ShapeDecoder decoder = new ShapeDecoder(intake.geometries());
    Tally deleted = new Tally();
    long place = ShapeType.HEADER_BYTES;
    long room = end;
    long done = 0;
    for (; index == null ? place < end : done < count; done++) {
      if (table != null && done == table.count()) {
        throw source.failure("it has more shapes than the " + done + " rows of its .dbf file");
      }
      Map<String, Object> values;
      Geometry geometry;
      try {
        if (index != null) {
          place =
              words(
                  read(index, ShapeType.HEADER_BYTES + RECORD_HEADER_BYTES * done, Integer.BYTES),
                  0);
        }
        long length = words(read(main, place, RECORD_HEADER_BYTES), Integer.BYTES);
        room -= length;
        if (room < 0) {
          throw new IllegalArgumentException("the shapes are longer than their file");
        }
        geometry =
            decoder.decode(
                read(main, place + RECORD_HEADER_BYTES, length).order(ByteOrder.LITTLE_ENDIAN));
        place += RECORD_HEADER_BYTES + length;
        values = table == null ? Map.of() : table.next();
      } catch (IllegalArgumentException e) {
        throw source.failure("row " + (done + 1), e.getMessage());
      }
      deleted.count(done + 1, values == null);
      if (values != null) {
        intake.add(new Row(null, values, geometry, 0));
      }
    }
    if (table != null && done < table.count()) {
      throw source.failure(
          "it has " + done + " shapes, but its .dbf file has " + table.count() + " rows");
    }
    deleted.report(source::note, "skipped %s, marked as deleted");
  }

  /** As its header gives it. */
  private static long length(FileChannel file, String extension) throws IOException {
    if (file.size() < ShapeType.HEADER_BYTES
        || read(file, 0, Integer.BYTES).getInt() != ShapeType.FILE_CODE) {
      throw new IllegalArgumentException(
          "its ." + extension + " file has no header of a shapefile");
    }
    long length = words(read(file, 24, Integer.BYTES), 0);
    if (length < ShapeType.HEADER_BYTES || length > file.size()) {
      throw new IllegalArgumentException(
          "its ." + extension + " file is not as long as its header says");
    }
    return length;
  }

  /** In bytes, what the file counts in words of two. */
  private static long words(ByteBuffer bytes, int at) {
    return 2 * Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static ByteBuffer read(FileChannel file, long from, long length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(length, Integer.MAX_VALUE - 8));
    while (bytes.position() < length) {
      if (file.read(bytes, from + bytes.position()) <= 0) {
        throw new IllegalArgumentException("the shape lies beyond the end of the file");
      }
    }
    return bytes.flip();
  }
}
