package org.plumbline.cli.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import org.plumbline.cli.terminal.Failure;

/**
 * The numbered lines of a text, decoded. A line is handed over as soon as its end has arrived.
 *
 * <p>Bytes that are not UTF-8 become U+FFFD. That is harmless in a title or a comment, and no
 * number contains it, so a legacy code page needs no guess.
 */
public final class Lines implements AutoCloseable {
  static final int MAX_LENGTH = 65_536;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final String source;
  private final InputStream bytes;
  private final Runnable beforeWaiting;
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private Reader reader;
  private int position;
  private int limit;
  private long number;
  private boolean afterCarriageReturn;

  /** Reads {@code bytes}, and runs {@code beforeWaiting} before each read that may block. */
  public Lines(String source, InputStream bytes, Runnable beforeWaiting) {
    this.source = source;
    this.bytes = bytes;
    this.beforeWaiting = beforeWaiting;
  }

  /** The next line without its LF, CRLF or CR, or null at the end. */
  public String next() {
    line.setLength(0);
    number++;
    while (position < limit || fill()) {
      char c = buffer[position++];
      boolean secondHalfOfCrLf = afterCarriageReturn && c == '\n';
      afterCarriageReturn = c == '\r';
      if (secondHalfOfCrLf || c == BYTE_ORDER_MARK || (c == DOS_END_OF_FILE && line.isEmpty())) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return line.toString();
      }
      if (c == 0) {
        throw failure(number, "this is binary data, not text; unpack it or save it as plain text");
      }
      if (line.length() == MAX_LENGTH) {
        throw failure(number, "the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
      line.append(c);
    }
    return line.isEmpty() ? null : line.toString();
  }

  /** The number of the line last returned, counted from 1. */
  long number() {
    return number;
  }

  /** The message with its place in front. */
  String locate(long lineNumber, String message) {
    return source + ", line " + lineNumber + ": " + message;
  }

  Failure failure(long lineNumber, String cause) {
    return new Failure(locate(lineNumber, cause));
  }

  private boolean fill() {
    // A terminal can be read again after its end of input, and would wait for a second one.
    if (limit < 0) {
      return false;
    }
    beforeWaiting.run();
    try {
      if (reader == null) {
        PushbackInputStream input = new PushbackInputStream(bytes, 4);
        byte[] start = input.readNBytes(4);
        input.unread(start);
        InputStream rest = start.length < 4 ? new ByteArrayInputStream(start) : input;
        reader = new InputStreamReader(rest, charsetOf(start));
      }
      position = 0;
      limit = reader.read(buffer);
      return limit > 0;
    } catch (IOException e) {
      throw Failure.cannot("read " + source, e);
    }
  }

  /** By the byte-order mark or, without one, by where the zero bytes of ASCII characters fall. */
  private static Charset charsetOf(byte[] start) {
    if (start.length < 4) {
      return start.length == 2 && start[0] < 0 && start[1] < 0 ? charsetOfMark(start) : UTF_8;
    }
    if (start[0] != 0 && start[2] == 0 && start[3] == 0 && (start[1] == 0 || start[1] == -2)) {
      return Charset.forName("UTF-32LE");
    }
    if (start[0] == 0 && start[1] == 0 && start[3] != 0) {
      return Charset.forName("UTF-32BE");
    }
    if (start[1] == 0 && start[3] == 0) {
      return UTF_16LE;
    }
    return start[0] == 0 && start[2] == 0 ? UTF_16BE : charsetOfMark(start);
  }

  private static Charset charsetOfMark(byte[] start) {
    return switch ((start[0] & 0xFF) << 8 | (start[1] & 0xFF)) {
      case 0xFFFE -> UTF_16LE;
      case 0xFEFF -> UTF_16BE;
      default -> UTF_8;
    };
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw Failure.cannot("read " + source, e);
    }
  }
}
