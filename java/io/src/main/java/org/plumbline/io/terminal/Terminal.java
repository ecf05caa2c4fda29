package org.plumbline.io.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The three standard streams. Unlike {@code System.out}, it reports a write that fails. */
public final class Terminal {
  private final InputStream in;
  private final OutputStream bytesOut;
  private final Writer out;
  private final PrintWriter err;
  private final Progress progress;

  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean showsProgress) {
    this.in = in;
    this.bytesOut = new BufferedOutputStream(out);
    this.out = new BufferedWriter(new OutputStreamWriter(bytesOut, UTF_8), 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.progress = new Progress(this.err, showsProgress);
  }

  public static Terminal system() {
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        errorsGoToTerminal());
  }

  /**
   * {@code System.console()} is null once the output is redirected, the usual case in long runs.
   */
  private static boolean errorsGoToTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return hasInteractiveConsole();
    }
  }

  /** From Java 22 on a console may be no terminal, which a method that Java 17 lacks tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasInteractiveConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  public InputStream in() {
    return in;
  }

  public Writer out() {
    return out;
  }

  /** The same stream, for bytes. */
  public OutputStream bytesOut() {
    flush();
    return bytesOut;
  }

  public PrintWriter err() {
    return err;
  }

  public Progress progress() {
    return progress;
  }

  public void println(String line) {
    try {
      out.append(line).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Something the user should know, which does not stop the command. */
  public void note(String message) {
    error("note: " + message);
  }

  public void error(String message) {
    progress.printAbove("plumbline: " + message);
  }
}
