package org.plumbline.io.text;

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

/** Tells the encodings of Unicode apart. */
final class Encodings {
  private Encodings() {}

  /** The same text as UTF-8. Bytes that are not UTF-16 or UTF-32 are passed on as they are. */
  static InputStream toUtf8(InputStream bytes) throws IOException {
    PushbackInputStream input = new PushbackInputStream(bytes, 4);
    byte[] start = input.readNBytes(4);
    input.unread(start);
    // A terminal can be read again after its end of input, and would wait for a second one.
    InputStream all = start.length < 4 ? new ByteArrayInputStream(start) : input;
    Charset charset = charsetOf(start);
    return charset.equals(UTF_8) ? all : new Recoded(new InputStreamReader(all, charset));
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

  private static final class Recoded extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[4096];
    private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return fill() ? ready.read() : -1;
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
      return length == 0 ? 0 : fill() ? ready.read(target, from, length) : -1;
    }

    private boolean fill() throws IOException {
      if (ready.available() == 0) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return false;
        }
        if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) > 0) {
          count++;
        }
        ready = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
      }
      return true;
    }
  }
}
