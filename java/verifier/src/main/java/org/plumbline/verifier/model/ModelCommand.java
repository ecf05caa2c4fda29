package org.plumbline.verifier.model;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.ClassNode;
import org.plumbline.generator.bytecode.JarClasses;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Compares coq/Trusted/Jvm and the class-file reader, which are trusted, with the JVM that runs
 * this.
 */
@Command(name = "model")
public final class ModelCommand implements Callable<Integer> {
  private static final Path FOLDER = Path.of("build/model");
  private static final Pattern SYNTAX =
      Pattern.compile("(?s)Inductive (?:constant|unary|binary|condition|instruction) :=(.*?)\\.\n");

  @Parameters(paramLabel = "JAR")
  private Path jar;

  /** For picocli. */
  public ModelCommand() {}

  @Override
  public Integer call() throws IOException {
    Path root = Path.of(".");
    Host.delete(FOLDER);
    Trials probes = probes(root);
    List<Trials> whole =
        wholeMethods(root, CoqBuild.OUT, jar, CoqBuild.theoremFiles(root).keySet(), name -> true);
    if (whole.isEmpty()) {
      throw new Rejection("no method of " + jar + " is in a bytecode listing");
    }
    List<Trials> all = new ArrayList<>(whole);
    all.add(0, probes);
    Host.inParallel(all, trials -> trials.run(root, CoqBuild.OUT, FOLDER));

    System.out.printf(
        "model    ok  agrees with Java %s on %d cases of %d single instructions and library"
            + " calls%n",
        Runtime.version(), probes.caseCount(), probes.trials().size());
    System.out.printf(
        "model    ok  agrees on %d cases of %d whole methods of the jar%n",
        whole.stream().mapToInt(Trials::caseCount).sum(),
        whole.stream().mapToInt(trials -> trials.trials().size()).sum());
    return 0;
  }

  /** The part that needs only coq/Trusted/Jvm, on the build in another folder. */
  public static void compareInstructions(Path root) throws IOException {
    probes(root).run(root, CoqBuild.OUT, FOLDER);
  }

  /**
   * Calls the wanted methods of a jar on this JVM, and compares with their bytecode in the folder
   * {@code out}. Returns the number of calls of each, by its name in Coq.
   */
  public static Map<String, Integer> compareMethods(
      Path root, String out, Path jar, Collection<String> modules, Predicate<String> wanted)
      throws IOException {
    List<Trials> whole = wholeMethods(root, out, jar, modules, wanted);
    Host.inParallel(whole, trials -> trials.run(root, out, Path.of(out, "Calls")));
    return whole.stream()
        .flatMap(trials -> trials.trials().stream())
        .collect(Collectors.toMap(Trial::coqName, trial -> trial.cases().size()));
  }

  /** Each wanted method once, in the first listing that has it. */
  private static List<Trials> wholeMethods(
      Path root, String out, Path jar, Collection<String> modules, Predicate<String> wanted)
      throws IOException {
    Map<String, ClassNode> classes = JarClasses.read(jar);
    ClassLoader loader = JarClasses.loader(JarClasses.files(jar));
    Predicate<String> once = wanted.and(new HashSet<String>()::add);
    return modules.stream()
        .map(module -> root.resolve(out + "/Bytecode/" + module + ".v"))
        .map(listing -> Trials.ofListing(listing, classes, loader, once))
        .filter(trials -> !trials.trials().isEmpty())
        .toList();
  }

  private static Trials probes(Path root) throws IOException {
    Trials probes = Trials.ofProbes(root.resolve(FOLDER));
    List<String> missing = unprobed(root, probes.definitions());
    if (!missing.isEmpty()) {
      throw new Rejection("no probe runs " + missing);
    }
    return probes;
  }

  /** The constructors of the model's syntax that a listing does not use. */
  static List<String> unprobed(Path root, String listing) {
    String model =
        Host.read(root.resolve("coq/Trusted/Jvm/Values.v"))
            + Host.read(root.resolve("coq/Trusted/Jvm/Semantics.v"));
    return SYNTAX
        .matcher(model)
        .results()
        .flatMap(type -> Pattern.compile("(?:^|\\|)\\s*(\\w+)").matcher(type.group(1)).results())
        .map(constructor -> constructor.group(1))
        .filter(name -> !Pattern.compile("\\b" + name + "\\b").matcher(listing).find())
        .toList();
  }
}
