package org.plumbline.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Files and processes, without checked exceptions: any failure ends the check. */
public final class Host {
  /** How a process ended, with its standard output and error together. */
  public record Exit(int status, String output) {}

  private Host() {}

  /** Runs a command in a folder. A make that it starts owes nothing to the one that started us. */
  public static Exit run(Path folder, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("MAKEFLAGS", "MFLAGS", "MAKELEVEL"));
    try {
      Process process = builder.redirectErrorStream(true).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Exit(process.onExit().join().exitValue(), output);
    } catch (IOException e) {
      throw new Rejection(e.getMessage());
    }
  }

  /** The output of a command that must succeed. */
  public static String output(Path folder, List<String> command) {
    Exit exit = run(folder, command);
    if (exit.status() != 0) {
      throw new Rejection(String.join(" ", command) + " failed:\n" + exit.output());
    }
    return exit.output();
  }

  /** How many processes may run at once. */
  public static int jobs() {
    return Integer.getInteger("jobs", Runtime.getRuntime().availableProcessors());
  }

  /** Does the task for each item, {@link #jobs} at once. A failure lets others finish. */
  public static <T> void inParallel(List<T> items, Consumer<T> task) {
    ExecutorService pool = Executors.newFixedThreadPool(jobs());
    try {
      CompletableFuture.allOf(
              items.stream()
                  .map(item -> CompletableFuture.runAsync(() -> task.accept(item), pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  /** The text of a file. */
  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (NoSuchFileException e) {
      throw new Rejection("there is no file " + file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file, and the folders that lead to it. */
  public static void write(Path file, String text) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a jar of class files, given by their internal names. */
  public static void writeJar(Path jar, Map<String, byte[]> classes) {
    try {
      Files.createDirectories(jar.toAbsolutePath().getParent());
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
        for (Map.Entry<String, byte[]> file : classes.entrySet()) {
          out.putNextEntry(new ZipEntry(file.getKey() + ".class"));
          out.write(file.getValue());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files below a folder whose names end so, in order. */
  public static List<Path> files(Path folder, String ending) {
    return walk(folder).stream()
        .filter(path -> Files.isRegularFile(path) && path.toString().endsWith(ending))
        .toList();
  }

  /** Removes a folder, if it exists, with all that it holds. */
  public static void delete(Path folder) {
    try {
      for (Path path : walk(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> walk(Path folder) {
    try (Stream<Path> paths = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      return paths.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
