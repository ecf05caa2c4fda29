package org.plumbline.generator.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Stream;

/** A new or empty directory that gets all of its files, or is left as it was. */
public final class OutputDirectory {
  private final Path directory;
  private final Deque<Path> created = new ArrayDeque<>();

  /** Fails at once if something is in the way. */
  public OutputDirectory(Path directory) throws IOException {
    this.directory = directory;
    if (Files.isDirectory(directory)) {
      try (Stream<Path> entries = Files.list(directory)) {
        if (entries.findAny().isPresent()) {
          throw new IOException("it is not empty; remove it, or name a new directory");
        }
      }
    } else if (Files.exists(directory, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException("it is not a directory");
    }
  }

  /** Writes the files. The Makefile comes last, so that a killed run leaves nothing to verify. */
  public void write(Map<String, byte[]> files) throws IOException {
    try {
      for (String name :
          files.keySet().stream().sorted(Comparator.comparing("Makefile"::equals)).toList()) {
        Path file = directory.resolve(name);
        createDirectory(file.getParent());
        created.push(Files.createFile(file));
        Files.write(file, files.get(name), StandardOpenOption.WRITE);
      }
    } catch (IOException e) {
      created.forEach(path -> path.toFile().delete());
      throw e;
    }
  }

  private void createDirectory(Path path) throws IOException {
    if (path == null || Files.isDirectory(path)) {
      return;
    }
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new IOException(path + " is not a directory");
    }
    createDirectory(path.getParent());
    // A path that ends in ".." exists as soon as its parent does.
    if (!Files.isDirectory(path)) {
      created.push(Files.createDirectory(path));
    }
  }
}
