package org.plumbline;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.plumbline.number.Expression;
import org.plumbline.number.Listing;

/**
 * What is stored of the core's classes. These names and fields are a stored format, and so is the
 * checksum, which docs/serialization.md defines. Version 1 has none, so its field reads as 0.
 */
final class SerialForms {
  static final int VERSION = 2;

  private SerialForms() {}

  record OfInterval(int version, double lower, double upper, long checksum)
      implements Serializable {
    OfInterval(int version, double lower, double upper) {
      this(version, lower, upper, checksumOf(version, lower, upper));
    }

    private Object readResolve() throws InvalidObjectException {
      return restore("interval", version, checksum, () -> Interval.of(lower, upper), lower, upper);
    }
  }

  /** The thresholds are computed again, so that a stream cannot make a filter unsound. */
  record OfBox(int version, double side, long checksum) implements Serializable {
    OfBox(int version, double side) {
      this(version, side, checksumOf(version, side));
    }

    private Object readResolve() throws InvalidObjectException {
      return restore("box", version, checksum, this::box, side);
    }

    private BoxedPredicates box() {
      if (!(side >= 0)) {
        throw new IllegalArgumentException("its side is " + side);
      }
      return BoxedPredicates.withSide(side);
    }
  }

  /** The fields of a {@link Listing}. */
  @SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
  record OfReal(
      int version,
      String steps,
      int[] operands,
      double[] doubles,
      BigInteger[] integers,
      long checksum)
      implements Serializable {
    OfReal(int version, String steps, int[] operands, double[] doubles, BigInteger[] integers) {
      this(
          version,
          steps,
          operands,
          doubles,
          integers,
          checksumOf(version, steps, operands, doubles, integers));
    }

    static OfReal of(Expression expression) {
      Listing listing = Listing.of(expression);
      return new OfReal(
          VERSION, listing.steps(), listing.operands(), listing.doubles(), listing.integers());
    }

    private Object readResolve() throws InvalidObjectException {
      return restore("Real", version, checksum, this::real, steps, operands, doubles, integers);
    }

    private Real real() {
      return new Real(new Listing(steps, operands, doubles, integers).run());
    }
  }

  private static Object restore(
      String kind, int version, long checksum, Supplier<Object> value, Object... parts)
      throws InvalidObjectException {
    if (version < 1 || version > VERSION) {
      throw new InvalidObjectException(
          "the " + kind + " has version " + version + ": it is damaged, or a later release's");
    }
    try {
      if (checksum != checksumOf(version, parts)) {
        throw new IllegalArgumentException("its checksum is wrong");
      }
      return value.get();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InvalidObjectException("the stored " + kind + " is damaged: " + e.getMessage());
    }
  }

  /** Never 0 after version 1, so that neither a lost field nor a lowered version passes. */
  private static long checksumOf(int version, Object... parts) {
    if (version == 1) {
      return 0;
    }
    CRC32C crc = new CRC32C();
    addPart(crc, parts);
    return (long) version << Integer.SIZE | crc.getValue();
  }

  private static void addPart(CRC32C crc, Object part) {
    if (part instanceof Double number) {
      addLong(crc, Double.doubleToLongBits(number));
    } else if (part instanceof String text) {
      addBytes(crc, text.getBytes(StandardCharsets.UTF_8));
    } else if (part instanceof BigInteger integer) {
      addBytes(crc, integer.toByteArray());
    } else if (part instanceof int[] numbers) {
      addLong(crc, numbers.length);
      Arrays.stream(numbers).forEach(number -> addLong(crc, number));
    } else if (part instanceof double[] numbers) {
      addLong(crc, numbers.length);
      Arrays.stream(numbers).forEach(number -> addPart(crc, number));
    } else if (part instanceof Object[] parts) {
      addLong(crc, parts.length);
      Arrays.stream(parts).forEach(each -> addPart(crc, each));
    } else {
      throw new IllegalArgumentException("a part is missing");
    }
  }

  private static void addBytes(CRC32C crc, byte[] bytes) {
    addLong(crc, bytes.length);
    crc.update(bytes);
  }

  private static void addLong(CRC32C crc, long value) {
    crc.update(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }
}
