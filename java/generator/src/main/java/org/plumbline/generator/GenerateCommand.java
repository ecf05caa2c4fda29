package org.plumbline.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import javax.lang.model.SourceVersion;
import org.plumbline.generator.formula.FormulaException;
import org.plumbline.generator.formula.Limits;
import org.plumbline.generator.kit.Kit;
import org.plumbline.generator.kit.OutputDirectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The subcommand {@code generate}. */
@Command(
    name = "generate",
    description = {
      "Turn a formula into an exact predicate, or a correctly rounded construction, with a proof.",
      "Writes a Java class that needs no library, and a Makefile whose `make verify` proves its"
          + " bytecode. A predicate needs gappa."
    })
public final class GenerateCommand implements Callable<Integer> {
  private static final int BAD_INPUT = 2;

  private final BiFunction<Path, Integer, String> reader;
  private final BiFunction<String, IOException, RuntimeException> failure;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FORMULA", description = "The formula file; - is standard input.")
  private Path formulaFile;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "Where to write: a new or empty directory.")
  private Path output;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The package of the class. Without it, the class is in the unnamed package.")
  private String packageName = "";

  /**
   * Reads files and reports faults as the other subcommands do.
   *
   * @param reader gives the text of a file, and may stop once that is longer than the number
   * @param failure gives what to throw when an action, such as "write DIR", has failed
   */
  public GenerateCommand(
      BiFunction<Path, Integer, String> reader,
      BiFunction<String, IOException, RuntimeException> failure) {
    this.reader = reader;
    this.failure = failure;
  }

  @Override
  public Integer call() {
    checkPackage();
    try {
      OutputDirectory directory = new OutputDirectory(output);
      Kit kit = generate();
      directory.write(kit.files());
      spec.commandLine().getOut().println("Wrote " + output.resolve(kit.sourcePath()));
      spec.commandLine().getOut().println("To prove it, run `make verify` in " + output);
      return 0;
    } catch (FormulaException e) {
      String source = formulaFile.equals(Path.of("-")) ? "standard input" : formulaFile.toString();
      spec.commandLine().getErr().println("plumbline: " + source + ", " + e.getMessage());
      return BAD_INPUT;
    } catch (IOException e) {
      throw failure.apply("write " + output, e);
    }
  }

  private Kit generate() {
    try {
      return new Kit(reader.apply(formulaFile, Limits.CHARACTERS), packageName);
    } catch (IOException e) {
      throw failure.apply("generate the class", e);
    }
  }

  private void checkPackage() {
    if (!packageName.isEmpty()
        && !(packageName.matches("[A-Za-z0-9_.]{1,200}") && SourceVersion.isName(packageName))) {
      throw new ParameterException(
          spec.commandLine(),
          "--package needs a name such as com.example.geometry: up to 200 ASCII letters, digits,"
              + " underscores and dots, and no reserved word of Java");
    }
    if ((packageName + ".").startsWith("java.")
        || ModuleLayer.boot().modules().stream()
            .anyMatch(module -> module.getPackages().contains(packageName))) {
      throw new ParameterException(
          spec.commandLine(), "the package " + packageName + " belongs to the JDK");
    }
  }
}
