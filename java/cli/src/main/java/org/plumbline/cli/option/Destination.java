package org.plumbline.cli.option;

import java.nio.file.Path;
import java.util.List;
import org.plumbline.io.Output;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.terminal.Terminal;
import picocli.CommandLine.Option;

/** The options that say where a result goes, and in which format. */
public final class Destination {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a file, in the format of its extension.")
  private Path file;

  @Option(
      names = "--output-format",
      paramLabel = "FORMAT",
      description = "Write this format, whatever the file is called: ${COMPLETION-CANDIDATES}.")
  private OutputFormat format;

  /** Fails at once, before any long computation, where the result plainly cannot be written. */
  public Output open(Terminal terminal, OutputFormat usual, List<Path> inputs) {
    return new Output(terminal, file, format, usual, inputs);
  }
}
