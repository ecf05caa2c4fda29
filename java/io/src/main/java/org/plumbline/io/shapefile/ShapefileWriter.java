package org.plumbline.io.shapefile;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Ordinates;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.OutputFile;

/** Writes the files of a shapefile. */
public final class ShapefileWriter {
  /** Other programs' indexes and notes, which would not fit the new files. */
  private static final List<String> OUTDATED = List.of("qix", "sbn", "sbx", "qpj");

  private static final List<String> DIMENSIONS = List.of("points", "lines", "polygons");
  private static final int RECORD_HEADER_BYTES = 8;

  private final Survey layer;
  private final ShapeEncoder encoder;
  private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics measures = new DoubleSummaryStatistics();
  private long shapeBytes = ShapeType.HEADER_BYTES;

  private ShapefileWriter(Survey layer) {
    this.layer = layer;
    encoder =
        new ShapeEncoder(new ShapeType(kind(layer), layer.some().hasZ(), layer.some().hasM()));
    Tally empty = new Tally();
    Tally flat = new Tally();
    long number = 0;
    for (Row row : layer.rows()) {
      shapeBytes += RECORD_HEADER_BYTES + encoder.encode(row.geometry()).length;
      empty.count(++number, row.geometry() != null && row.geometry().isEmpty());
      if (row.geometry() != null && !row.geometry().isEmpty()) {
        Ordinates has = Ordinates.of(row.geometry());
        flat.count(number, layer.some().hasZ() && !has.hasZ());
        addRanges(row.geometry(), has);
      }
    }
    requireSmall(shapeBytes);
    empty.report(layer::note, "a shapefile has no empty geometries, so there is none in %s");
    flat.report(layer::note, "in a shapefile all rows have z or none, so it is 0 in %s");
  }

  /** The files by their extensions. One whose content is null must not be there. */
  public static Map<String, OutputFile.Content> files(Survey layer) {
    ShapefileWriter shapes = new ShapefileWriter(layer);
    Map<String, OutputFile.Content> files = new LinkedHashMap<>();
    files.put("dbf", new DbaseWriter(layer)::write);
    files.put("shx", out -> shapes.write(true, out));
    files.put("prj", layer.projection(/* withCode= */ false));
    files.put("cpg", out -> out.write("UTF-8".getBytes(US_ASCII)));
    OUTDATED.forEach(extension -> files.put(extension, null));
    files.put("shp", out -> shapes.write(false, out));
    return files;
  }

  /** The same files in a ZIP archive, under this name. */
  public static void writeZip(Survey layer, String name, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Map.Entry<String, OutputFile.Content> file : files(layer).entrySet()) {
      if (file.getValue() != null) {
        ZipEntry entry = new ZipEntry(name + "." + file.getKey());
        entry.setTimeLocal(DbaseWriter.DAY.atStartOfDay());
        zip.putNextEntry(entry);
        BufferedOutputStream buffered = new BufferedOutputStream(zip);
        file.getValue().writeTo(buffered);
        buffered.flush();
      }
    }
    zip.finish();
  }

  static void requireSmall(long bytes) {
    if (bytes > Integer.MAX_VALUE) {
      throw new Failure("a file of a shapefile can have at most 2 GiB; write .gpkg or .fgb");
    }
  }

  private static int kind(Survey layer) {
    int dimension = -1;
    boolean hasSeveralPoints = false;
    long number = 0;
    for (Row row : layer.rows()) {
      number++;
      for (Geometry part :
          row.geometry() == null ? List.<Geometry>of() : Geometries.simplePartsOf(row.geometry())) {
        if (dimension >= 0 && part.getDimension() != dimension) {
          throw new Failure(
              "a shapefile holds one kind of geometry, but row %d has %s after %s; write .gpkg, .fgb or .geojson"
                  .formatted(
                      number, DIMENSIONS.get(part.getDimension()), DIMENSIONS.get(dimension)));
        }
        dimension = part.getDimension();
        hasSeveralPoints |= !(row.geometry() instanceof Point);
      }
    }
    return switch (dimension) {
      case 0 -> hasSeveralPoints ? ShapeType.POINTS : ShapeType.POINT;
      case 1 -> ShapeType.LINES;
      default -> ShapeType.POLYGON;
    };
  }

  private void addRanges(Geometry geometry, Ordinates has) {
    for (Coordinate vertex : geometry.getCoordinates()) {
      heights.accept(has.hasZ() ? vertex.getZ() : 0);
      if (has.hasM()) {
        measures.accept(vertex.getM());
      }
    }
  }

  /** Both files count in words of two bytes, and the index has each record's place and length. */
  private void write(boolean isIndex, OutputStream bytes) throws IOException {
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(
        header(
            isIndex ? ShapeType.HEADER_BYTES + RECORD_HEADER_BYTES * layer.count() : shapeBytes));
    int number = 0;
    int place = ShapeType.HEADER_BYTES / 2;
    for (Row row : layer.rows()) {
      byte[] content = encoder.encode(row.geometry());
      out.writeInt(isIndex ? place : ++number);
      out.writeInt(content.length / 2);
      out.write(content, 0, isIndex ? 0 : content.length);
      place += (RECORD_HEADER_BYTES + content.length) / 2;
    }
  }

  private byte[] header(long fileBytes) {
    ByteBuffer out = ByteBuffer.allocate(ShapeType.HEADER_BYTES).putInt(ShapeType.FILE_CODE);
    out.position(24).putInt((int) (fileBytes / 2));
    out.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(encoder.type().code());
    Envelope box = layer.box().isNull() ? new Envelope(0, 0, 0, 0) : layer.box();
    out.putDouble(box.getMinX()).putDouble(box.getMinY());
    out.putDouble(box.getMaxX()).putDouble(box.getMaxY());
    for (DoubleSummaryStatistics range : List.of(heights, measures)) {
      boolean isEmpty = range.getCount() == 0;
      out.putDouble(isEmpty ? 0 : range.getMin()).putDouble(isEmpty ? 0 : range.getMax());
    }
    return out.array();
  }
}
