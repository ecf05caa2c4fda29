package org.plumbline.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;

/** A file or standard input, whose start can be looked at before it is read. */
public final class Source implements AutoCloseable {
  public static final Path STANDARD_INPUT = Path.of("-");

  private static final int PEEK_BYTES = 1 << 16;

  /** In a mesh format one line may list a whole polygon. */
  private static final int MAX_LINE_OF_WORDS = 1 << 27;

  private final String name;
  private final Terminal terminal;
  private final InputStream original;
  private InputStream bytes;
  private byte[] start;

  private Source(String name, InputStream bytes, Terminal terminal) {
    this.name = name;
    this.original = bytes;
    // Java 17's FileInputStream seeks in readNBytes and readAllBytes, which fails on a pipe.
    this.bytes = new BareStream(bytes);
    this.terminal = terminal;
  }

  /** Opens a file, or standard input for "-". */
  public static Source open(Terminal terminal, Path file) {
    if (file.equals(STANDARD_INPUT)) {
      return new Source("standard input", terminal.in(), terminal);
    }
    try {
      return new Source(file.toString(), Files.newInputStream(file), terminal);
    } catch (IOException e) {
      throw Failure.cannot("read " + file, e);
    }
  }

  /** The text of a file. Reading stops after the line that passes the limit. */
  public static String text(Terminal terminal, Path file, int limit) {
    StringBuilder text = new StringBuilder();
    try (Lines lines = open(terminal, file).lines()) {
      for (String line; text.length() <= limit && (line = lines.next()) != null; ) {
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }

  public String name() {
    return name;
  }

  /** In small letters and without its dot; empty if there is none. */
  public String extension() {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The first bytes, which stay to be read. */
  public byte[] start() {
    if (start == null) {
      try {
        start = bytes.readNBytes(PEEK_BYTES);
      } catch (IOException e) {
        throw unreadable(e);
      }
      InputStream again = new ByteArrayInputStream(start);
      bytes = start.length < PEEK_BYTES ? again : new SequenceInputStream(again, bytes);
    }
    return start;
  }

  public boolean fitsInStart() {
    return start().length < PEEK_BYTES;
  }

  /** The first bytes as text, without a byte-order mark. */
  public String startOfText() {
    try {
      byte[] utf8 = Encodings.toUtf8(new ByteArrayInputStream(start())).readAllBytes();
      return new String(utf8, UTF_8).replace("\ufeff", "");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public InputStream bytes() {
    return bytes;
  }

  /** The lines of a table. Pending answers go out before each wait. */
  public Lines lines() {
    return new Lines(name, bytes, terminal::flush, Lines.MAX_LENGTH);
  }

  public Words words() {
    return new Words(new Lines(name, bytes, terminal::flush, MAX_LINE_OF_WORDS));
  }

  /** The text, without the byte-order mark at its start. */
  public Reader reader() throws IOException {
    PushbackReader text = new PushbackReader(new InputStreamReader(Encodings.toUtf8(bytes), UTF_8));
    int first = text.read();
    if (first >= 0 && first != 0xFEFF) {
      text.unread(first);
    }
    return text;
  }

  public Failure failure(String cause) {
    return new Failure(name + ": " + cause);
  }

  /** A failure at a place such as "line 3". */
  public Failure failure(String place, String cause) {
    return new Failure(name + ", " + place + ": " + cause);
  }

  public Failure unreadable(IOException cause) {
    return Failure.cannot("read " + name, cause);
  }

  /** Passes on the basic reads alone. */
  private static final class BareStream extends FilterInputStream {
    BareStream(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 0;
    }
  }

  @Override
  public void close() {
    try {
      original.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
