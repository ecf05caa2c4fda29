package org.plumbline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.plumbline.cli.eval.EvalCommand;
import org.plumbline.cli.mesh.CheckCommand;
import org.plumbline.cli.mesh.DelaunayCommand;
import org.plumbline.cli.mesh.HullCommand;
import org.plumbline.cli.mesh.TriangulateCommand;
import org.plumbline.cli.mesh.VoronoiCommand;
import org.plumbline.cli.planar.BufferCommand;
import org.plumbline.cli.planar.ClipCommand;
import org.plumbline.cli.planar.DissolveCommand;
import org.plumbline.cli.planar.JoinCommand;
import org.plumbline.cli.planar.NodeCommand;
import org.plumbline.cli.planar.OverlayCommand;
import org.plumbline.cli.planar.RepairCommand;
import org.plumbline.cli.planar.UnionCommand;
import org.plumbline.cli.planar.ValidateCommand;
import org.plumbline.cli.terminal.PlainCall;
import org.plumbline.cli.terminal.Status;
import org.plumbline.generator.GenerateCommand;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.mesh.MeshTooLargeException;
import org.plumbline.planar.ResultTooLargeException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code plumbline} command. */
@Command(
    name = "plumbline",
    description = "Exact geometric predicates, constructions, meshes and polygon operations.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Main.Version.class)
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "eval",
          "delaunay",
          "triangulate",
          "voronoi",
          "hull",
          "check",
          "overlay",
          "union",
          "dissolve",
          "clip",
          "join",
          "validate",
          "repair",
          "buffer",
          "node",
          "generate");

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  public static int run(Terminal terminal, String... args) {
    return reportingFaults(terminal, () -> execute(terminal, args));
  }

  private static int execute(Terminal terminal, String[] args) throws Exception {
    if (args.length > 0 && COMMANDS.contains(args[0])) {
      List<String> operands = List.of(args).subList(1, args.length);
      if (operands.stream().allMatch(Main::isPlainWord)
          && subcommand(args[0], terminal) instanceof PlainCall call
          && call.takes(operands)) {
        return call.call();
      }
    }
    return parseAndExecute(terminal, args);
  }

  /** No option, and nothing that could fail to be a file name. */
  private static boolean isPlainWord(String word) {
    return word.equals("-")
        || (!word.isEmpty()
            && !word.startsWith("-")
            && word.chars().allMatch(c -> c >= ' ' && c < 0x7F && "<>:\"|?*".indexOf(c) < 0));
  }

  private static int parseAndExecute(Terminal terminal, String[] args) throws Exception {
    // No option has such a type, and loading them all takes time.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine command = new CommandLine(new Main());
    // Describing a command to picocli takes time, so the others are left out where one is named.
    boolean namesCommand = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : namesCommand ? List.of(args[0]) : COMMANDS) {
      command.addSubcommand(subcommand(name, terminal));
    }
    Optional.ofNullable(command.getSubcommands().get("eval"))
        .ifPresent(EvalCommand::addOperationsToHelp);
    command.setCaseInsensitiveEnumValuesAllowed(true);
    command.registerConverter(Path.class, Main::toPath);
    // A PrintWriter hides failed writes, so picocli's output is passed on afterwards.
    StringWriter printed = new StringWriter();
    command.setOut(new PrintWriter(printed)).setErr(terminal.err()).setExpandAtFiles(false);
    if (args.length == 0) {
      command.usage(terminal.err());
      return Status.TROUBLE;
    }
    try {
      int status = command.getExecutionStrategy().execute(command.parseArgs(args));
      terminal.out().write(printed.toString());
      return status;
    } catch (ParameterException e) {
      terminal.error(e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, terminal.err());
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      terminal.err().println("Try '" + name + " --help'.");
      return Status.TROUBLE;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  private static Object subcommand(String name, Terminal terminal) {
    return switch (name) {
      case "eval" -> new EvalCommand(terminal);
      case "delaunay" -> new DelaunayCommand(terminal);
      case "triangulate" -> new TriangulateCommand(terminal);
      case "voronoi" -> new VoronoiCommand(terminal);
      case "hull" -> new HullCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "overlay" -> new OverlayCommand(terminal);
      case "union" -> new UnionCommand(terminal);
      case "dissolve" -> new DissolveCommand(terminal);
      case "clip" -> new ClipCommand(terminal);
      case "join" -> new JoinCommand(terminal);
      case "validate" -> new ValidateCommand(terminal);
      case "repair" -> new RepairCommand(terminal);
      case "buffer" -> new BufferCommand(terminal);
      case "node" -> new NodeCommand(terminal);
      default ->
          new GenerateCommand((file, limit) -> Source.text(terminal, file, limit), Failure::cannot);
    };
  }

  private static Path toPath(String name) {
    if (name.isEmpty()) {
      throw new TypeConversionException("the file name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          Failure.quote(name) + " is not a file name in this locale; try LC_ALL=C.UTF-8");
    }
  }

  /** Runs a task, and turns whatever goes wrong into one line and an exit status. */
  public static int reportingFaults(Terminal terminal, Callable<Integer> task) {
    try {
      try {
        return task.call();
      } finally {
        terminal.progress().end();
        terminal.flush();
      }
    } catch (Failure e) {
      terminal.error(e.getMessage());
    } catch (MeshTooLargeException | ResultTooLargeException e) {
      terminal.error(e.getMessage().replace("raise -Xmx", "raise -Xmx in JAVA_OPTS"));
    } catch (IOException e) {
      return failedOutput(terminal, e);
    } catch (UncheckedIOException e) {
      return failedOutput(terminal, e.getCause());
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.error(
          String.format(
              "out of memory with a heap of %s MB; allow more, as in JAVA_OPTS=-Xmx%sm",
              megabytes, 4 * megabytes));
    } catch (Exception | Error e) {
      terminal.error("internal error, please report it with the input: " + e);
    }
    return Status.TROUBLE;
  }

  private static int failedOutput(Terminal terminal, IOException cause) {
    // The reader has seen enough, as head does. Java names this fault only in its message.
    if (String.valueOf(cause.getMessage()).matches("(?i).*\\bpipe\\b.*")) {
      return Status.CLOSED_PIPE;
    }
    terminal.error(Failure.cannot("write the output", cause).getMessage());
    return Status.TROUBLE;
  }

  /** The version that Maven wrote into a resource. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      Properties properties = new Properties();
      try (InputStream in = Main.class.getResourceAsStream("version.properties")) {
        properties.load(in);
      }
      return new String[] {"plumbline " + properties.getProperty("version")};
    }
  }
}
