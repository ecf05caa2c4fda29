package org.plumbline.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.io.terminal.Failure;

/** Temporary files that only the user can read, and that go when this is closed or on Ctrl-C. */
public final class Scratch implements AutoCloseable {
  private final List<Path> files = new ArrayList<>();

  /** A new, empty file with this extension. */
  public Path file(String extension) throws IOException {
    Path file = Files.createTempFile("plumbline", "." + extension);
    file.toFile().deleteOnExit();
    files.add(file);
    return file;
  }

  public static Failure failure(IOException cause) {
    return Failure.cannot(
        "use a temporary file (JAVA_OPTS=-Djava.io.tmpdir=DIR names another folder)", cause);
  }

  @Override
  public void close() {
    files.forEach(file -> file.toFile().delete());
  }
}
