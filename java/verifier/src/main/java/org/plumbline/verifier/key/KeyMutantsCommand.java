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
 * Shows that KeY rejects a wrong sign on each branch of each filter and predicate. If the lemmas
 * that reach a branch contradicted each other, KeY would accept anything there. Also shows that the
 * error bounds and the predicates' assignable clauses can fail.
 */
@Command(name = "key-mutants")
public final class KeyMutantsCommand implements Callable<Integer> {
  private static final String PREDICATES = "org.plumbline.Predicates";
  private static final String ALL = "org\\.plumbline\\.(Predicates|filter)\\..*";
  private static final String QUICK = ".*([oO]rient2d|\\.Sign\\.).*";

  @Spec private CommandSpec spec;

  @Option(names = "--quick", description = "Only orient2d and the methods of Sign.")
  private boolean quick;

  @Override
  public Integer call() throws IOException {
    Project project = new Project(Path.of(""));
    List<Claim> claims =
        project.claims().stream()
            .filter(claim -> claim.kind() == Kind.PROVES && claim.subject().matches(ALL))
            .filter(claim -> !quick || claim.subject().matches(QUICK))
            .toList();
    List<SourceMutant> mutants = new ArrayList<>();
    for (Claim claim : claims) {
      SourceFile file = project.fileOf(claim);
      mutants.add(SourceMutant.control(claim, file));
      mutants.addAll(SourceMutant.of(claim, file));
      mutants.addAll(SourceMutant.ofErrorBound(claim, file));
      if (claim.owner().equals(PREDICATES)) {
        mutants.add(SourceMutant.writing(claim, file));
      }
    }
    mutants.removeIf(copy -> copy.isControl() && !copy.claim().subject().matches(QUICK));
    // The copies join their classes under new names, so that KeY loads only once.
    List<SourceFile> files =
        project.neededFor(claims).stream().map(file -> withCopies(file, mutants)).toList();
    Prover prover = new Prover(Workspace.create(Path.of("build/key/mutants"), project, files));
    int failures = 0;
    for (int i = 0; i < mutants.size(); i++) {
      Claim claim = mutants.get(i).claim();
      Attempt attempt = prover.prove(claim.owner() + "." + nameOf(i), claim.hidden());
      failures += report(mutants.get(i), attempt) ? 0 : 1;
    }
    if (failures > 0 || mutants.isEmpty()) {
      throw new Rejection(failures + " of " + mutants.size() + " copies did not end as they must");
    }
    return 0;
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
