package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.plumbline.planar.graph.Checks;

/**
 * The checksum of this package's serial forms, which docs/serialization.md defines. It is a stored
 * format. Version 1 has none, so its field reads as 0.
 */
final class Checksums {
  private final CRC32C crc = new CRC32C();
  private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

  private Checksums() {}

  /** Never 0 after version 1, so that neither a lost field nor a lowered version passes. */
  static long of(int version, Object... parts) {
    if (version == 1) {
      return 0;
    }
    Checksums sum = new Checksums();
    sum.add(parts.length);
    for (Object part : parts) {
      sum.addPart(part);
    }
    return (long) version << Integer.SIZE | sum.crc.getValue();
  }

  /** Builds an object from the parts of its serial form, if they have the stored checksum. */
  static Object restore(
      String kind, int version, long stored, Supplier<Object> value, Object... parts)
      throws InvalidObjectException {
    return Checks.restore(
        kind,
        version,
        version == 1 ? 1 : SerialForms.VERSION,
        () -> {
          SerialForms.require(stored == of(version, parts), "its checksum is wrong");
          return value.get();
        },
        parts);
  }

  private void addPart(Object part) {
    if (part instanceof int[] indices) {
      add(indices.length);
      for (int index : indices) {
        add(index);
      }
    } else if (part instanceof double[] coordinates) {
      add(coordinates.length);
      for (double coordinate : coordinates) {
        add(Double.doubleToLongBits(coordinate));
      }
    } else if (part instanceof String text) {
      byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
      add(utf8.length);
      crc.update(utf8);
    } else {
      add((Integer) part);
    }
  }

  private void add(long value) {
    crc.update(word.putLong(0, value).array());
  }
}
