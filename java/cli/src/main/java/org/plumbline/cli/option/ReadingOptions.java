package org.plumbline.cli.option;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.plumbline.io.Reading;
import org.plumbline.io.terminal.Terminal;
import picocli.CommandLine.Option;

/** The options that apply to every file that a command reads. */
final class ReadingOptions {
  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description =
          "Read this layer of a GeoPackage or ZIP file. Repeat it for a second such file.")
  private List<String> layers = List.of();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of fields' text, such as windows-1250. Default: as the file says, or UTF-8.")
  private Charset encoding;

  Reading value(Terminal terminal, Set<Integer> classes) {
    return new Reading(terminal, encoding, layers, classes);
  }
}
