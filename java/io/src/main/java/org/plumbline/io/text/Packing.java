package org.plumbline.io.text;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip, and limits what any archive may unpack to. */
public final class Packing {
  private static final long FREE_BYTES = 64 << 20;
  private static final long MOST_GROWTH = 500;

  private Packing() {}

  /** Deflate can grow a thousandfold, but no real data does. */
  public static void requireModest(long packed, long unpacked) throws IOException {
    if (unpacked > FREE_BYTES + MOST_GROWTH * packed) {
      throw new IOException(
          "it unpacks to more than the limit of 64 MiB plus "
              + MOST_GROWTH
              + " times its size; if that is right, unpack it first");
    }
  }

  /** The bytes of a stream, unpacked if they turn out to be gzip at the first read. */
  static final class Unpacked extends InputStream {
    private final InputStream raw;
    private InputStream chosen;
    private Counted packed;
    private long unpacked;

    Unpacked(InputStream bytes) {
      raw = bytes;
    }

    boolean isGzip() {
      return packed != null;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
      if (chosen == null) {
        // No more than one read, since an answer to this much may be due.
        int count = raw.read(target, from, length);
        if (count <= 0 || target[from] != 0x1F) {
          chosen = raw;
          return count;
        }
        InputStream again =
            new SequenceInputStream(
                new ByteArrayInputStream(Arrays.copyOfRange(target, from, from + count)), raw);
        packed = new Counted(again);
        chosen = new GZIPInputStream(packed, 1 << 16);
      }
      int count = chosen.read(target, from, length);
      if (isGzip()) {
        unpacked += Math.max(0, count);
        requireModest(packed.count, unpacked);
      }
      return count;
    }
  }

  private static final class Counted extends FilterInputStream {
    long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
      int read = super.read(target, from, length);
      count += Math.max(0, read);
      return read;
    }

    /** If told that nothing is ready, the JDK ignores all but the first member of a gzip file. */
    @Override
    public int available() {
      return 1;
    }
  }
}
