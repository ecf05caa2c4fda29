package org.plumbline.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.plumbline.generator.bytecode.ClassFileReader;
import org.plumbline.generator.bytecode.JarClasses;
import org.plumbline.generator.coq.Certificates;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The steps that Makefiles call. They are no part of the public command line. */
@Command(name = "build-tool")
public final class BuildTool {
  private static final Pattern SUBJECT =
      Pattern.compile("\\(\\* bytecode: ((?:public )?\\S+\\.\\S+) \\*\\)");
  private static final List<String> GENERATED_FOLDERS =
      List.of(CoreSources.CORE, "coq/Generated", "gappa-proofs/generated", "jml-specs/generated");

  private BuildTool() {}

  /** Runs one step, and exits with 1 and a message if it fails. */
  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new BuildTool());
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          command.getErr().println(command.getCommandName() + ": " + failure.getMessage());
          return 1;
        });
    System.exit(line.execute(arguments));
  }

  @Command(description = "Makes the generated folders below ROOT hold the generated files alone.")
  void sources(@Parameters(paramLabel = "ROOT") Path root) throws IOException {
    Map<String, String> files = new TreeMap<>(CoreSources.generate());
    files.putAll(BatchSources.generate());
    for (Map.Entry<String, String> file : files.entrySet()) {
      write(root.resolve(file.getKey()), file.getValue());
    }
    for (String folder : GENERATED_FOLDERS) {
      try (Stream<Path> present = Files.walk(root.resolve(folder))) {
        for (Path file : present.filter(Files::isRegularFile).toList()) {
          if (!files.containsKey(root.relativize(file).toString().replace('\\', '/'))) {
            Files.delete(file);
          }
        }
      }
    }
  }

  @Command(description = "Completes the Coq file that Gappa wrote to standard input.")
  void certificate(@Parameters(paramLabel = "OUTPUT") Path output) throws IOException {
    String certificate = Certificates.complete(new String(System.in.readAllBytes(), UTF_8));
    // The written scripts are small, and the proofs that use them look into their terms.
    boolean isGenerated = output.toAbsolutePath().getParent().endsWith("generated");
    write(output, isGenerated ? Certificates.shareTerms(certificate) : certificate);
  }

  @Command(description = "For each THEOREMS file, writes the methods that it names to DIRECTORY.")
  void bytecode(
      @Parameters(paramLabel = "JAR") Path jar,
      @Parameters(paramLabel = "DIRECTORY") Path directory,
      @Parameters(paramLabel = "THEOREMS", arity = "1..*") List<Path> theoremFiles)
      throws IOException {
    Map<String, ClassNode> classes = JarClasses.read(jar);
    for (Path file : theoremFiles) {
      List<String> methods =
          SUBJECT.matcher(Files.readString(file)).results().map(found -> found.group(1)).toList();
      write(directory.resolve(file.getFileName()), ClassFileReader.translate(classes, methods));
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
