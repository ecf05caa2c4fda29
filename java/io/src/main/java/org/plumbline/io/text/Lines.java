package org.plumbline.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.function.Function;
import org.plumbline.io.terminal.Failure;

/**
 * The numbered lines of a text. A line is handed over as soon as its end has arrived.
 *
 * <p>Bytes that are not UTF-8 become U+FFFD. That is harmless in a title or a comment, and no
 * number contains it, so a legacy code page needs no guess.
 */
public final class Lines implements AutoCloseable {
  /** In characters, for tables. */
  public static final int MAX_LENGTH = 65_536;

  private final String source;
  private final InputStream raw;
  private final Runnable beforeWaiting;
  private final int maxLength;
  private Function<byte[], String> decoder = line -> new String(line, UTF_8);
  private InputStream utf8;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private int position;
  private int limit;
  private long number;
  private boolean afterCarriageReturn;
  private boolean ended;

  /** Reads {@code bytes}, and runs {@code beforeWaiting} before each read that may block. */
  public Lines(String source, InputStream bytes, Runnable beforeWaiting, int maxLength) {
    this.source = source;
    this.raw = bytes;
    this.beforeWaiting = beforeWaiting;
    this.maxLength = maxLength;
  }

  /** The next line without its LF, CRLF or CR, or null at the end. */
  public String next() {
    return advance() ? text() : null;
  }

  /** Moves to the next line without decoding it, and tells whether there is one. */
  public boolean advance() {
    number++;
    skipLineFeed();
    start = position;
    while (position < limit || fill()) {
      int at = position;
      while (at < limit && (buffer[at] & 0xFF) > '\r') {
        at++;
      }
      position = Math.min(at + 1, limit);
      if (at < limit && (buffer[at] == '\n' || buffer[at] == '\r')) {
        afterCarriageReturn = buffer[at] == '\r';
        endAt(at);
        return true;
      }
      if (at < limit && buffer[at] == 0) {
        throw failure(number, "this is binary data, not text; unpack it or save it as plain text");
      }
    }
    endAt(limit);
    return end > start;
  }

  private void skipLineFeed() {
    start = position;
    if (afterCarriageReturn && (position < limit || fill()) && buffer[position] == '\n') {
      position++;
    }
    afterCarriageReturn = false;
  }

  /** Drops a byte-order mark, and the mark with which DOS ended a file. */
  private void endAt(int at) {
    end = at;
    if (end - start >= 3 && buffer[start] == (byte) 0xEF) {
      start += buffer[start + 1] == (byte) 0xBB && buffer[start + 2] == (byte) 0xBF ? 3 : 0;
    }
    while (start < end && buffer[start] == 0x1A) {
      start++;
    }
    requireShort(end);
  }

  private void requireShort(int upTo) {
    if (upTo - start > maxLength
        && new String(buffer, start, upTo - start, UTF_8).length() > maxLength) {
      throw failure(number, "the line is longer than the limit of " + maxLength + " characters");
    }
  }

  /** The current line. */
  public String text() {
    return decoder.apply(Arrays.copyOfRange(buffer, start, end)).replace("\ufeff", "");
  }

  Lines decodedBy(Function<byte[], String> other) {
    decoder = other;
    return this;
  }

  /** Holds the current line as UTF-8, from {@link #start} to {@link #end}. */
  public byte[] buffer() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The bytes after the current line, for a format that goes on in binary. */
  public InputStream rest() {
    skipLineFeed();
    InputStream held = new ByteArrayInputStream(buffer, position, limit - position);
    return ended ? held : new SequenceInputStream(held, utf8);
  }

  /** The number of the current line, counted from 1. */
  public long number() {
    return number;
  }

  public String source() {
    return source;
  }

  /** The message with its place in front. */
  public String locate(long lineNumber, String message) {
    return source + ", line " + lineNumber + ": " + message;
  }

  public Failure failure(long lineNumber, String cause) {
    return new Failure(locate(lineNumber, cause));
  }

  private boolean fill() {
    if (ended) {
      return false;
    }
    if (limit == buffer.length) {
      requireShort(limit);
      byte[] target = limit - start > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
      System.arraycopy(buffer, start, target, 0, limit - start);
      buffer = target;
      limit -= start;
      position -= start;
      start = 0;
    }
    beforeWaiting.run();
    try {
      if (utf8 == null) {
        utf8 = Encodings.toUtf8(raw);
      }
      int count = utf8.read(buffer, limit, buffer.length - limit);
      ended = count < 0;
      limit += Math.max(0, count);
      return !ended;
    } catch (IOException e) {
      throw Failure.cannot("read " + source, e);
    }
  }

  @Override
  public void close() {
    try {
      raw.close();
    } catch (IOException e) {
      throw Failure.cannot("read " + source, e);
    }
  }
}
