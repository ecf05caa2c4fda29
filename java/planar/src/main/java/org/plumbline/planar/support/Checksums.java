package org.plumbline.planar.support;

import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.CRC32C;

/**
 * The checksum of the serial forms of shapes and meshes, which docs/serialization.md defines. It is
 * a stored format. Version 1 has none, so its field reads as 0.
 */
public final class Checksums {
  /** Of the forms that are written. */
  public static final int VERSION = 2;

  private final CRC32C crc = new CRC32C();
  private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

  private Checksums() {}

  /** Never 0 after version 1, so that neither a lost field nor a lowered version passes. */
  public static long of(int version, Object... parts) {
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
  public static Object restore(
      String kind, int version, long stored, Supplier<Object> value, Object... parts)
      throws InvalidObjectException {
    if (version < 1 || version > VERSION) {
      throw new InvalidObjectException(
          "the " + kind + " has version " + version + ", a later release's");
    }
    try {
      if (Arrays.asList(parts).contains(null)) {
        throw new IllegalArgumentException("a part is missing");
      } else if (stored != of(version, parts)) {
        throw new IllegalArgumentException("its checksum is wrong");
      }
      return value.get();
    } catch (IllegalArgumentException e) {
      throw new InvalidObjectException("the stored " + kind + " is damaged: " + e.getMessage());
    }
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
