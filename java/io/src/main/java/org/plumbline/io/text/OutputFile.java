package org.plumbline.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.plumbline.io.terminal.Failure;

/**
 * A file that appears whole or not at all: it is written under another name and then renamed. A
 * pipe, a device or a descriptor such as /dev/stdout is written to instead.
 */
public final class OutputFile {
  /** What goes into the file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The same as text. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private final Path name;
  private final Path target;
  private final boolean isStream;

  /** Fails at once, before any long computation, where the file plainly cannot be written. */
  public OutputFile(Path name, List<Path> inputs) {
    this.name = name;
    try {
      boolean exists = Files.exists(name);
      require(!Files.isDirectory(name), "it is a directory");
      isStream = exists && (!Files.isRegularFile(name) || isDescriptor(name));
      target = exists && !isStream ? name.toRealPath() : name.toAbsolutePath();
      require(Files.isDirectory(target.getParent()), "its directory does not exist");
      require(isStream || Files.isWritable(target.getParent()), "its directory is not writable");
      require(!exists || Files.isWritable(target), "it is read-only");
      require(!Files.isRegularFile(target) || !isOneOf(target, inputs), "it is the input");
    } catch (IOException e) {
      throw Failure.cannot("write " + name, e);
    }
  }

  /** Whether links lead from it to an open descriptor, whose file must not be replaced. */
  private static boolean isDescriptor(Path name) throws IOException {
    Path link = name.toAbsolutePath();
    for (int i = 0; i < MOST_LINKS; i++) {
      if (link.getParent().toRealPath().toString().matches("/dev/fd|/proc/.*/fd")) {
        return true;
      } else if (!Files.isSymbolicLink(link)) {
        return false;
      }
      link = link.resolveSibling(Files.readSymbolicLink(link));
    }
    return false;
  }

  public boolean isStream() {
    return isStream;
  }

  /** Encodes text as UTF-8. */
  public static Content of(Text text) {
    return bytes -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
      text.writeTo(out);
      out.flush();
    };
  }

  public static boolean isOneOf(Path file, List<Path> others) {
    try {
      for (Path other : others) {
        if (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw Failure.cannot("write " + file, e);
    }
  }

  private void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Failure("cannot write " + name + ": " + otherwise);
    }
  }

  public void write(Content content) {
    if (!isStream) {
      writeTogether(Collections.singletonMap(this, content));
      return;
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target, APPEND))) {
      content.writeTo(out);
    } catch (IOException e) {
      throw Failure.cannot("write " + name, e);
    }
  }

  /**
   * Writes files that belong together, and removes those whose content is null. After a failure all
   * are as they were.
   */
  public static void writeTogether(Map<OutputFile, Content> files) {
    Map<OutputFile, Path> drafts = new LinkedHashMap<>();
    try {
      files.forEach(
          (file, content) -> {
            file.require(!file.isStream, "it is not a regular file");
            drafts.put(file, content == null ? null : file.temporaryName());
            if (content != null) {
              drafts.get(file).toFile().deleteOnExit(); // for Ctrl-C
              file.writeDraft(drafts.get(file), content);
            }
          });
      putInPlace(drafts);
    } finally {
      drafts.values().stream().filter(Objects::nonNull).forEach(draft -> draft.toFile().delete());
    }
  }

  private Path temporaryName() {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".plumbline-" + unique + ".tmp");
  }

  private void writeDraft(Path draft, Content content) {
    try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(false);
    } catch (IOException e) {
      throw Failure.cannot("write " + name, e);
    }
  }

  /** Several old files are first moved aside, so that old and new are never seen together. */
  private static void putInPlace(Map<OutputFile, Path> drafts) {
    Deque<Path[]> done = new ArrayDeque<>();
    // Ctrl-C runs the hook, which waits here until all is in place.
    Thread patience = new Thread(() -> waitFor(done));
    Runtime.getRuntime().addShutdownHook(patience);
    synchronized (done) {
      Path name = null;
      try {
        for (OutputFile file : drafts.keySet()) {
          name = file.name;
          if (drafts.size() > 1 && Files.exists(file.target)) {
            move(file.target, file.temporaryName(), done);
          }
        }
        List<Path> old = done.stream().map(move -> move[1]).toList();
        for (Map.Entry<OutputFile, Path> draft : drafts.entrySet()) {
          name = draft.getKey().name;
          if (draft.getValue() != null) {
            move(draft.getValue(), draft.getKey().target, done);
          }
        }
        old.forEach(file -> file.toFile().delete());
      } catch (IOException e) {
        done.forEach(move -> move[1].toFile().renameTo(move[0].toFile()));
        throw Failure.cannot("write " + name, e);
      }
    }
  }

  private static void move(Path from, Path to, Deque<Path[]> done) throws IOException {
    Files.move(from, to, ATOMIC_MOVE);
    done.push(new Path[] {from, to});
  }

  private static void waitFor(Deque<Path[]> moves) {
    synchronized (moves) {
      moves.clear();
    }
  }
}
