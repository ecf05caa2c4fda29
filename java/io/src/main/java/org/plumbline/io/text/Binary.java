package org.plumbline.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The binary part of a file. */
public final class Binary {
  private final Source source;
  private final InputStream in;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);

  public Binary(Source source, InputStream in, ByteOrder order) {
    this.source = source;
    this.in = in;
    buffer.order(order);
  }

  /** A buffer that stands at the next value, of at most eight bytes. */
  public ByteBuffer next(int bytes) {
    if (!has(bytes)) {
      throw source.failure("the data ends before all that the header promises");
    }
    return buffer;
  }

  /** Passes some values of four bytes. */
  public void skipInts(int count) {
    for (int i = 0; i < count; i++) {
      next(Integer.BYTES).getInt();
    }
  }

  /** Fails if anything but line ends follows. */
  public void requireEnd() {
    while (has(1)) {
      byte next = buffer.get();
      if (next != '\n' && next != '\r') {
        throw source.failure("the data goes on after all that the header promises");
      }
    }
  }

  private boolean has(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer.compact();
      try {
        int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
        buffer.position(buffer.position() + count).flip();
      } catch (IOException e) {
        throw source.unreadable(e);
      }
    }
    return buffer.remaining() >= bytes;
  }
}
