package org.plumbline.io.text;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.plumbline.io.terminal.Failure;

/** A file that appears whole or not at all: it is written under another name and then renamed. */
public final class OutputFile {
  /** What goes into the file. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private final Path name;
  private final Path target;

  /** Fails at once, before any long computation, where the file plainly cannot be written. */
  public OutputFile(Path name, List<Path> inputs) {
    this.name = name;
    try {
      boolean exists = Files.exists(name);
      target = exists ? name.toRealPath() : name.toAbsolutePath();
      require(!exists || Files.isRegularFile(target), "it is not a regular file");
      require(Files.isDirectory(target.getParent()), "its directory does not exist");
      require(Files.isWritable(target.getParent()), "its directory is not writable");
      require(!exists || Files.isWritable(target), "it is read-only");
      require(!isOneOf(target, inputs), "it is the input");
    } catch (IOException e) {
      throw Failure.cannot("write " + name, e);
    }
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

  public void write(Content content, Charset charset) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".plumbline-" + unique + ".tmp");
    draft.toFile().deleteOnExit(); // for Ctrl-C
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        keepPermissions(draft);
        Writer out =
            new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), charset));
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Failure.cannot("write " + name, e);
    } finally {
      draft.toFile().delete();
    }
  }

  private void keepPermissions(Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }
}
