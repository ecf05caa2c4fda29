package org.plumbline.io.las;

import com.github.mreutegg.laszip4j.LASHeader;
import com.github.mreutegg.laszip4j.LASReader;
import com.github.mreutegg.laszip4j.laslib.LASreadOpener;
import com.github.mreutegg.laszip4j.laslib.LASreader;
import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Packing;
import org.plumbline.io.text.Source;

/** The points of a LAS 1.0 to 1.4 file, also compressed as LAZ, which laszip4j unpacks. */
public final class LasReader {
  private static final int GROUND = 2;
  private static final int COMPRESSED = 0x80;
  private static final int HEADER_BYTES = 227;
  private static final int HEADER_BYTES_OF_1_4 = 375;
  private static final int RECORD_HEADER_BYTES = 54;

  private LasReader() {}

  /** Takes the points of these classes, or of all if none is given. */
  public static void read(Source source, Set<Integer> classes, Collector out) {
    try {
      ByteBuffer start = ByteBuffer.wrap(source.start()).order(ByteOrder.LITTLE_ENDIAN);
      if (!source.startsWith("LASF") || start.capacity() < HEADER_BYTES) {
        throw source.failure("this has no header of a LAS or LAZ point cloud");
      }
      boolean isCompressed = (start.get(104) & COMPRESSED) != 0;
      Path file = source.asFile(isCompressed ? "laz" : "las");
      long count = checkedCount(source, start, Files.size(file), isCompressed);
      readPoints(source, file, count, classes, out);
    } catch (IOException e) {
      throw source.unreadable(e);
    } catch (Failure e) {
      throw e;
    } catch (RuntimeException e) {
      // The library has no exception of its own.
      throw source.failure("the point cloud is damaged");
    }
  }

  /** Checks the header's counts against the file, before the library makes room for them. */
  private static long checkedCount(
      Source source, ByteBuffer header, long size, boolean isCompressed) throws IOException {
    boolean isLatest = header.get(25) >= 4 && header.capacity() >= HEADER_BYTES_OF_1_4;
    long firstPoint = Integer.toUnsignedLong(header.getInt(96));
    long records = Integer.toUnsignedLong(header.getInt(100));
    long lateRecords = isLatest ? Integer.toUnsignedLong(header.getInt(243)) : 0;
    long count = Integer.toUnsignedLong(header.getInt(107));
    count = isLatest && count == 0 ? header.getLong(247) : count;
    if (count < 0 || count > Collector.MAX_POINTS) {
      throw source.failure("there are more points than the limit of " + Collector.MAX_POINTS);
    }
    long pointBytes = count * Short.toUnsignedInt(header.getShort(105));
    if (firstPoint + (isCompressed ? 0 : pointBytes) > size
        || RECORD_HEADER_BYTES * records > firstPoint
        || RECORD_HEADER_BYTES * lateRecords > size) {
      throw source.failure(
          "the file is too short for the "
              + count
              + " points and the records that its header promises");
    }
    Packing.requireModest(size, pointBytes);
    return count;
  }

  private static void readPoints(
      Source source, Path file, long count, Set<Integer> classes, Collector out) {
    LASHeader header = new LASReader(file.toFile()).getHeader();
    out.heading().setSystem(Projections.of(header, source));
    IntToDoubleFunction x = axis(header.getXScaleFactor(), header.getXOffset());
    IntToDoubleFunction y = axis(header.getYScaleFactor(), header.getYOffset());
    IntToDoubleFunction z = axis(header.getZScaleFactor(), header.getZOffset());
    out.expect(0, 3);
    out.nameHeights(true);
    long seen = 0;
    long withheld = 0;
    long ground = 0;
    try (LASreader points = open(file)) {
      while (points.read_point()) {
        LASpoint point = points.point;
        seen++;
        withheld += point.getWithheld_flag();
        if (point.getWithheld_flag() == 0
            && (classes.isEmpty() || classes.contains((int) point.getClassification()))) {
          ground += point.getClassification() == GROUND ? 1 : 0;
          double[] xyz = {
            x.applyAsDouble(point.getX()),
            y.applyAsDouble(point.getY()),
            z.applyAsDouble(point.getZ())
          };
          out.addPoint(xyz, xyz.length, source::failure);
        }
      }
    }
    if (seen != count) {
      throw source.failure(
          "the header promises " + count + " points, but the data ends after " + seen);
    }
    if (withheld > 0) {
      source.note("skipped " + Failure.count(withheld, "point") + " marked as withheld");
    }
    if (classes.isEmpty() && ground > 0 && ground < out.pointCount()) {
      source.note(
          "took all classes; --classes 2 takes the "
              + Failure.count(ground, "point")
              + " on the ground");
    }
  }

  /**
   * Unpacks only what is needed. The library does not offer that publicly, but its version 0.20
   * fails on colors of format 8 that are the same throughout.
   */
  private static LASreader open(Path file) {
    LASreadOpener opener = new LASreadOpener();
    try {
      Method select = LASreadOpener.class.getDeclaredMethod("set_decompress_selective", int.class);
      select.setAccessible(true);
      select.invoke(
          opener,
          LASzip.LASZIP_DECOMPRESS_SELECTIVE_Z
              | LASzip.LASZIP_DECOMPRESS_SELECTIVE_CLASSIFICATION
              | LASzip.LASZIP_DECOMPRESS_SELECTIVE_FLAGS);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this is another version of laszip4j", e);
    }
    return opener.open(file.toAbsolutePath().toString());
  }

  /**
   * With a scale such as 0.01, the double nearest to the decimal; else rounded once from the
   * doubles.
   */
  private static IntToDoubleFunction axis(double scale, double offset) {
    double steps = Math.rint(1 / scale);
    if (steps >= 1 && steps <= 1e15 && 1 / steps == scale) {
      BigDecimal shift = BigDecimal.valueOf(offset).multiply(new BigDecimal(steps));
      if (shift.stripTrailingZeros().scale() <= 0 && Math.abs(shift.doubleValue()) < 0x1p52) {
        double whole = shift.doubleValue();
        return stored -> (stored + whole) / steps;
      }
    }
    return stored -> Math.fma(stored, scale, offset);
  }
}
