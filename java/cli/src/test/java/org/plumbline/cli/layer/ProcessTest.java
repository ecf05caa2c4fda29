package org.plumbline.cli.layer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Main;

/** What only a process of its own can show: its descriptors, its heap and its classes. */
class ProcessTest {
  @TempDir Path folder;

  private static void run(String option, Path log, Object... args) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            option,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    Stream.of(args).forEach(arg -> builder.command().add(arg.toString()));
    builder.redirectOutput(Redirect.appendTo(log.toFile())).redirectErrorStream(true);
    assertEquals(0, builder.start().waitFor(), Files.readString(log));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDescriptorIsAppendedTo() throws Exception {
    Path point = file("a.wkt", "POINT (1 2)");
    Path log = file("log", "old\n");
    run("-ea", log, "repair", point, "-o", "/dev/stdout");
    run(
        "-ea",
        log,
        "repair",
        point,
        "-o",
        Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stderr")));
    assertEquals("old\nPOINT (1 2)\nPOINT (1 2)\n", Files.readString(log));
  }

  @Test
  void rowsThatDoNotFitInTheHeapAreRepaired() throws Exception {
    int count = 12_000;
    String row =
        "{\"type\":\"Feature\",\"id\":%d,\"properties\":{\"text\":\""
            + "x".repeat(8000)
            + "\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[0,1],[0,0]]]}}";
    Path given = folder.resolve("given.geojson");
    try (Writer out = Files.newBufferedWriter(given)) {
      for (int i = 0; i < count; i++) {
        out.write(i == 0 ? "{\"type\":\"FeatureCollection\",\"features\":[\n" : ",\n");
        out.write(row.formatted(i));
      }
      out.write("\n]}\n");
    }
    Path repaired = folder.resolve("repaired.geojson");
    run("-Xmx48m", folder.resolve("log"), "repair", given, "-o", repaired);
    assertEquals(-1, Files.mismatch(given, repaired));
  }

  @Test
  void theLibraryOfAFormatIsLoadedOnlyForIt() throws Exception {
    Path log = folder.resolve("log");
    run("-verbose:class", log, "hull", file("a.txt", "0 0\n1 0\n0 1\n"));
    run("-verbose:class", log, "repair", file("a.wkt", "POINT (1 2)"));
    List<String> classes = Files.readAllLines(log);
    assertEquals(
        2, classes.stream().filter(line -> line.contains(" org.plumbline.cli.Main ")).count());
    assertEquals(
        List.of(),
        classes.stream()
            .filter(line -> line.matches(".* (org.sqlite|org.wololo|com.github|org.apache).*"))
            .toList());
  }
}
