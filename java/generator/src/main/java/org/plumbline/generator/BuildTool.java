package org.plumbline.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The steps that Makefiles call. They are no part of the public command line. */
@Command(name = "build-tool")
public final class BuildTool {
  private BuildTool() {}

  /** Runs one step, and exits with 1 and a message if it fails. */
  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new BuildTool());
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          command.getErr().println(command.getCommandName() + ": " + failure);
          return 1;
        });
    System.exit(line.execute(arguments));
  }

  @Command(description = "Writes the generated files of the repository below ROOT.")
  void sources(@Parameters(paramLabel = "ROOT") Path root) throws IOException {
    for (Map.Entry<String, String> file : CoreSources.generate().entrySet()) {
      write(root.resolve(file.getKey()), file.getValue());
    }
  }

  /** Leaves an unchanged file alone, so that make does not redo what depends on it. */
  private static void write(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text);
    }
  }
}
