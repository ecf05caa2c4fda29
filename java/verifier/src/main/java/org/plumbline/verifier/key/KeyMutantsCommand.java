package org.plumbline.verifier.key;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.key.Claim.Kind;
import org.plumbline.verifier.key.Prover.Attempt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Shows that KeY rejects a wrong result on each branch of each filter and predicate. If the lemmas
 * that reach a branch contradicted each other, KeY would accept anything there. Also shows that the
 * error bounds and the predicates' assignable clauses can fail.
 */
@Command(name = "key-mutants")
public final class KeyMutantsCommand implements Callable<Integer> {
  private static final String PREDICATES = "org.plumbline.Predicates";
  private static final String ALL =
      "org\\.plumbline\\.(Predicates|filter|rounded|construction\\.Grid\\w+)\\..*";

  /** A method of each kind. These also have controls. */
  private static final String QUICK =
      ".*([oO]rient2d|\\.Sign\\.|LineHeight|GridFilter\\.intersection).*";

  @Spec private CommandSpec spec;

  @Option(names = "--quick", description = "Load all mutants, and try those of a few methods.")
  private boolean quick;

  @Option(names = "--only", description = "Only the methods whose names contain this.")
  private String only = "";

  @Override
  public Integer call() throws IOException {
    Project project = new Project(Path.of(""));
    List<Claim> claims =
        project.claims().stream()
            .filter(claim -> claim.kind() == Kind.PROVES && claim.subject().matches(ALL))
            .filter(claim -> claim.subject().contains(only))
            .toList();
    List<SourceMutant> mutants =
        claims.stream().flatMap(claim -> copies(claim, project.fileOf(claim)).stream()).toList();
    // The copies join their classes under new names, so that KeY loads only once.
    List<SourceFile> tried = project.neededFor(claims.stream().filter(this::isTried).toList());
    List<SourceFile> files = new ArrayList<>();
    for (SourceFile file : project.neededFor(claims)) {
      // Parsing JML takes most of the time, and what is only loaded needs none.
      if (tried.contains(file)) {
        files.add(withCopies(file, mutants));
      } else if (!Project.isSpecification(file)) {
        files.add(withCopies(file, mutants).withoutAnnotations());
      }
    }
    Prover prover = new Prover(Workspace.create(Path.of("build/key/mutants"), project, files));
    PrintWriter out = spec.commandLine().getOut();
    out.printf("key      ok  KeY loads all %d copies%n", mutants.size()).flush();
    int failures = 0;
    for (int i = 0; i < mutants.size(); i++) {
      Claim claim = mutants.get(i).claim();
      if (isTried(claim) && !report(mutants.get(i), prover.prove(claim.about(nameOf(i))))) {
        failures++;
      }
    }
    if (failures > 0 || mutants.isEmpty()) {
      throw new Rejection(failures + " of " + mutants.size() + " copies did not end as they must");
    }
    return 0;
  }

  private boolean isTried(Claim claim) {
    return !quick || claim.subject().matches(QUICK);
  }

  private List<SourceMutant> copies(Claim claim, SourceFile file) {
    boolean isSample = claim.subject().matches(QUICK);
    List<SourceMutant> bounds = SourceMutant.ofErrorBound(claim, file);
    List<SourceMutant> copies = new ArrayList<>(List.of(SourceMutant.control(claim, file)));
    // A construction's filter has one branch, and the mutant of its bound shows it consistent.
    if (isSample || !claim.method().equals("filter")) {
      copies.addAll(SourceMutant.of(claim, file));
    }
    // What the bound alone rejects, so does the whole contract.
    copies.removeIf(
        copy -> !copy.isControl() && bounds.stream().anyMatch(b -> b.code().equals(copy.code())));
    SourceMutant.careless(claim, file).ifPresent(copies::add);
    if (claim.owner().equals(PREDICATES)) {
      copies.add(SourceMutant.writing(claim, file));
    }
    copies.addAll(bounds);
    copies.removeIf(copy -> copy.isControl() && !isSample);
    return isTried(claim) ? copies : copies.stream().map(SourceMutant::withoutContract).toList();
  }

  /** A mutant is rejected only by a goal that no rule fits, and not by the limit on steps. */
  private boolean report(SourceMutant mutant, Attempt attempt) {
    PrintWriter out = spec.commandLine().getOut();
    String method = mutant.claim().subject();
    if (mutant.isControl()) {
      String verdict = attempt.isClosed() ? "ok  KeY closes" : "FAILED  KeY does not close";
      out.printf("control  %s a faultless copy of %s%n", verdict, method).flush();
      return attempt.isClosed();
    }
    boolean isRejected = attempt.stuckGoal().isPresent();
    String verdict = isRejected ? "ok  KeY rejects" : attempt.isClosed() ? "SURVIVED" : "UNDECIDED";
    out.printf("mutant   %s %s, line %d: %s%n", verdict, method, mutant.line(), mutant.change())
        .flush();
    return isRejected;
  }

  private static SourceFile withCopies(SourceFile file, List<SourceMutant> mutants) {
    StringBuilder text = new StringBuilder(file.text());
    for (int i = 0; i < mutants.size(); i++) {
      if (mutants.get(i).claim().owner().equals(file.name())) {
        text.insert(text.lastIndexOf("}"), "\n  " + mutants.get(i).renamed(nameOf(i)));
      }
    }
    if (file.name().equals(PREDICATES)) {
      text.insert(text.lastIndexOf("}"), "\n  static int " + SourceMutant.FIELD + ";\n");
    }
    return new SourceFile(file.name(), file.path(), text.toString());
  }

  private static String nameOf(int index) {
    return "mutant" + index;
  }
}
