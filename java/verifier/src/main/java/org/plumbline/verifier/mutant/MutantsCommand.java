package org.plumbline.verifier.mutant;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows that the checks can fail: each mutant must be rejected, and for its own reason. */
@Command(name = "mutants")
public final class MutantsCommand implements Callable<Integer> {
  private static final Path FOLDER = Path.of("build/mutants");
  private static final Mutant.Damage NO_DAMAGE = workspace -> {};

  @Parameters(paramLabel = "JAR")
  private Path jar;

  @Option(names = "--quick", description = "Runs one mutant of each kind.")
  private boolean quick;

  @Option(names = "--only", description = "Runs the mutants with one of these words in the name.")
  private String only = "";

  /** For picocli. */
  public MutantsCommand() {}

  @Override
  public Integer call() {
    List<Mutant> mutants =
        Mutants.all().stream()
            .filter(m -> Arrays.stream(only.strip().split(" +", -1)).anyMatch(m.name()::contains))
            .filter(m -> !quick || Mutants.QUICK.contains(m.name()))
            .toList();
    if (mutants.isEmpty()) {
      throw new Rejection(
          "no such mutant; there are " + Mutants.all().stream().map(Mutant::name).toList());
    }
    compileTheory(mutants.stream().map(Mutant::theorems).distinct().toList());
    CoqBuild build = new CoqBuild(Path.of("."), CoqBuild.OUT);
    Host.delete(FOLDER);

    // All are made first, so that one which no longer fits the code is reported at once.
    mutants.forEach(mutant -> prepare(mutant, build));
    List<Mutant> controls = mutants.stream().map(MutantsCommand::controlOf).distinct().toList();
    controls.forEach(control -> prepare(control, build));
    Host.inParallel(controls, this::requireAccepted);

    AtomicInteger failures = new AtomicInteger();
    Host.inParallel(mutants, mutant -> failures.addAndGet(isRejected(mutant) ? 0 : 1));
    if (failures.get() > 0) {
      throw new Rejection(
          failures + " of " + mutants.size() + " mutants were not rejected as they must be");
    }
    System.out.printf("mutants  ok  all %d were rejected%n", mutants.size());
    return 0;
  }

  private static Mutant controlOf(Mutant mutant) {
    String name =
        (mutant.check().name().toLowerCase(Locale.ROOT) + "-of-" + mutant.theorems())
            .replaceFirst("-of-$", "");
    return new Mutant(name, mutant.check(), mutant.theorems(), NO_DAMAGE, null);
  }

  private void compileTheory(List<String> files) {
    String theorems = String.join(" ", files).strip();
    System.out.println("mutants  checking the undamaged proofs");
    Host.output(
        Path.of("."),
        Workspace.make(
            jar.toString(),
            buildTool(),
            "--jobs=" + Host.jobs(),
            "THEOREMS=" + (theorems.isEmpty() ? "Orient2d" : theorems),
            "theorems",
            "agreement"));
  }

  private void prepare(Mutant mutant, CoqBuild build) {
    Workspace workspace = workspace(mutant);
    try {
      workspace.fill(build);
      mutant.damage().apply(workspace.folder());
    } catch (IOException | Rejection e) {
      throw new Rejection("cannot make " + mutant.name() + ": " + e.getMessage());
    }
  }

  private void requireAccepted(Mutant control) {
    Host.Exit exit = check(control);
    if (exit.status() != 0) {
      throw new Rejection("the undamaged copy " + control.name() + " fails:\n" + exit.output());
    }
    System.out.printf("control  ok  the undamaged copy %s passes%n", control.name());
    Host.delete(workspace(control).folder());
  }

  private boolean isRejected(Mutant mutant) {
    Path folder = workspace(mutant).folder();
    Host.Exit exit = check(mutant);
    Optional<String> cause = Verdict.cause(exit.output(), folder);
    if (exit.status() != 0 && cause.filter(text -> text.matches(mutant.reason())).isPresent()) {
      System.out.printf("mutant   ok  %s: %s%n", mutant.name(), cause.get());
      Host.write(FOLDER.resolve(mutant.name() + ".log"), exit.output());
      Host.delete(folder);
      return true;
    }
    System.out.printf(
        "mutant   FAILED  %s: %s, but expected \"%s\"; see %s%n",
        mutant.name(),
        exit.status() == 0 ? "every check passed" : cause.orElse("the build broke"),
        mutant.reason(),
        folder.resolve("check.log"));
    return false;
  }

  private Host.Exit check(Mutant mutant) {
    try {
      return workspace(mutant).check();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Workspace workspace(Mutant mutant) {
    return new Workspace(FOLDER.resolve(mutant.name()), mutant, jar, buildTool());
  }

  /** The generator is on this program's class path. Workspaces need its paths to be absolute. */
  private static String buildTool() {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(joining(File.pathSeparator));
    return "'%s' -XX:TieredStopAtLevel=1 -cp '%s' org.plumbline.generator.BuildTool"
        .formatted(Path.of(System.getProperty("java.home"), "bin", "java"), classPath);
  }
}
