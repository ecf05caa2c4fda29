package org.plumbline.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;

/** A file or standard input, unpacked if it is gzip, whose start can be seen before it is read. */
public final class Source implements AutoCloseable {
  public static final Path STANDARD_INPUT = Path.of("-");

  private static final int PEEK_BYTES = 1 << 16;

  /** In a mesh format one line may list a whole polygon. */
  private static final int MAX_LINE_OF_WORDS = 1 << 27;

  private final Path file;
  private final String name;
  private final Terminal terminal;
  private final InputStream original;
  private final Packing.Unpacked unpacked;
  private final Scratch scratch = new Scratch();
  private final MixedText mixed;
  private Charset encoding;
  private InputStream bytes;
  private byte[] start;

  private Source(Path file, String name, InputStream in, Terminal terminal) {
    this.file = file;
    this.name = name;
    this.terminal = terminal;
    original = in;
    // This also hides Java 17's FileInputStream, whose readNBytes seeks and so fails on a pipe.
    unpacked = new Packing.Unpacked(in);
    bytes = unpacked;
    mixed =
        new MixedText(
            () ->
                note("text that is not UTF-8 was read as Windows-1252; --encoding names another"));
  }

  /** Opens a file, or standard input for "-". */
  public static Source open(Terminal terminal, Path file) {
    if (file.equals(STANDARD_INPUT)) {
      return new Source(file, nameOf(file), terminal.in(), terminal);
    }
    try {
      return new Source(file, nameOf(file), Files.newInputStream(file), terminal);
    } catch (IOException e) {
      throw Failure.cannot("read " + file, e);
    }
  }

  /** For a message. */
  public static String nameOf(Path file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
  }

  /** The text of a file. Reading stops after the line that passes the limit. */
  public static String text(Terminal terminal, Path file, int limit) {
    StringBuilder text = new StringBuilder();
    try (Source source = open(terminal, file)) {
      Lines lines = source.lines();
      for (String line; text.length() <= limit && (line = lines.next()) != null; ) {
        text.append(line).append('\n');
      }
    }
    return text.toString();
  }

  public Path file() {
    return file;
  }

  public String name() {
    return name;
  }

  /** In small letters and without its dot, or a .gz after it; empty if there is none. */
  public String extension() {
    String plain = name.toLowerCase(Locale.ROOT);
    plain = plain.endsWith(".gz") ? plain.substring(0, plain.length() - ".gz".length()) : plain;
    int dot = plain.lastIndexOf('.');
    return dot < 0 ? "" : plain.substring(dot + 1);
  }

  /** The file beside this one that has another extension, in small letters or capitals. */
  public Optional<Path> beside(String extension) {
    String stem = file.toString().replaceFirst("(?i)(\\.\\w+?)?(\\.gz)?$", "") + ".";
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(ending -> Path.of(stem + ending))
        .filter(other -> !file.equals(STANDARD_INPUT) && Files.isRegularFile(other))
        .findFirst();
  }

  /** The text of a small file that belongs to this one. */
  public String textOf(Path other) {
    return text(terminal, other, Lines.MAX_LENGTH).strip();
  }

  /** For a format that cannot be read in order: the file itself, or else a temporary copy. */
  public Path asFile(String extension) throws IOException {
    start();
    if (!file.equals(STANDARD_INPUT)
        && Files.isRegularFile(file)
        && !unpacked.isGzip()
        && extension().equals(extension)) {
      return file;
    }
    Path copy = scratch.file(extension);
    try (OutputStream out = Files.newOutputStream(copy)) {
      bytes.transferTo(out);
    }
    return copy;
  }

  /** Temporary files that last as long as this. */
  public Scratch scratch() {
    return scratch;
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

  /** Whether it starts with these characters, each of which stands for a byte. */
  public boolean startsWith(String magic) {
    return new String(start(), 0, Math.min(magic.length(), start().length), ISO_8859_1)
        .equals(magic);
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

  /** The same where their text is kept, so that its encoding matters. */
  public Lines linesOfText() {
    return lines().decodedBy(line -> decode(line, 0, line.length));
  }

  public Words words() {
    return new Words(new Lines(name, bytes, terminal::flush, MAX_LINE_OF_WORDS));
  }

  /** Says what the text is in, unless that has been said already. Null says nothing. */
  public void assumeEncoding(Charset charset) {
    // UTF-16 and UTF-32 are told by their bytes.
    if (encoding == null && charset != null && !charset.name().matches("UTF-(16|32).*")) {
      encoding = charset;
    }
  }

  /** The text, without the byte-order mark at its start. */
  public Reader reader() throws IOException {
    PushbackReader text =
        new PushbackReader(
            encoding == null
                ? mixed.reader(Encodings.toUtf8(bytes))
                : new InputStreamReader(bytes, encoding.newDecoder()));
    int first = text.read();
    if (first >= 0 && first != 0xFEFF) {
      text.unread(first);
    }
    return text;
  }

  /** Text from this file or from one that belongs to it. */
  public String decode(byte[] text, int from, int length) {
    try {
      return encoding == null
          ? mixed.decode(text, from, length)
          : encoding.newDecoder().decode(ByteBuffer.wrap(text, from, length)).toString();
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException(notInEncoding(), e);
    }
  }

  private String notInEncoding() {
    return "the text is not in " + encoding + "; --encoding names another";
  }

  public void note(String message) {
    terminal.note(name + ": " + message);
  }

  public Failure failure(String cause) {
    return new Failure(name + ": " + cause);
  }

  /** A failure at a place such as "line 3". */
  public Failure failure(String place, String cause) {
    return new Failure(name + ", " + place + ": " + cause);
  }

  public Failure unreadable(IOException cause) {
    return cause instanceof CharacterCodingException
        ? failure(notInEncoding())
        : Failure.cannot("read " + name, cause);
  }

  @Override
  public void close() {
    try (scratch) {
      original.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
