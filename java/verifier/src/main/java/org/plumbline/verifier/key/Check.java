package org.plumbline.verifier.key;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.key.Claim.Kind;
import org.plumbline.verifier.key.Prover.Attempt;

/** Has KeY close the listed obligations, and holds its proofs to the listed assumptions. */
final class Check {
  /** A proof that KeY closed, kept until something changes on which it can depend. */
  record Closed(String fingerprint, int steps, List<String> contracts, List<String> lemmas) {}

  private final Project project;
  private final Path folder;
  private final PrintWriter out;
  private final Map<String, Closed> proofs = new HashMap<>();

  /** The folder holds the closed proofs of earlier runs. */
  Check(Project project, Path folder, PrintWriter out) {
    this.project = project;
    this.folder = folder;
    this.out = out;
  }

  /** Checks these of the project's claims, and prints a line for each. */
  void run(List<Claim> claims) throws IOException {
    project.checkAssumptions();
    List<Claim> contracts = claims.stream().filter(Claim::hasContract).toList();
    if (contracts.isEmpty()) {
      throw new Rejection("missing obligations: none is listed");
    }
    Optional<Prover> prover = load(contracts);
    List<String> open = new ArrayList<>();
    List<Claim> obligations = claims.stream().filter(c -> c.kind() == Kind.PROVES).toList();
    for (Claim claim : claims) {
      if (claim.kind() != Kind.PROVES) {
        printAssumption(claim);
      } else if (recall(claim) || prove(prover.orElseThrow(), claim)) {
        checkUses(claim);
        out.printf(
            "key      ok  %s (%d steps; %d of %d)%n",
            claim.subject(),
            proofOf(claim).steps(),
            obligations.indexOf(claim) + 1,
            obligations.size());
      } else {
        open.add(claim.subject());
      }
      out.flush();
    }
    if (!open.isEmpty()) {
      throw new Rejection("open obligations: " + String.join(", ", open));
    }
    proofs.keySet().forEach(method -> checkNotCircular(method, List.of()));
  }

  /**
   * Loads KeY and compares what it finds with the list, unless both are as in a run that passed.
   */
  private Optional<Prover> load(List<Claim> contracts) throws IOException {
    Path record = folder.resolve("loaded.txt");
    String fingerprints = String.join("\n", contracts.stream().map(project::fingerprint).toList());
    if (Files.exists(record)
        && Host.read(record).equals(fingerprints)
        && contracts.stream().allMatch(claim -> claim.kind() != Kind.PROVES || recall(claim))) {
      return Optional.empty();
    }
    List<SourceFile> files = project.neededFor(contracts);
    Prover prover = new Prover(Workspace.create(folder.resolve("workspace"), project, files));
    for (String method : prover.specifiedMethods()) {
      if (!project.lists(Kind.PROVES, method) && !project.lists(Kind.ASSUMES, method)) {
        throw new Rejection("unexpected obligation: the contract of " + method + " is not listed");
      }
    }
    for (Claim claim : contracts) {
      if (!prover.specifiedMethods().contains(claim.subject())) {
        throw new Rejection("missing obligation: KeY finds no contract of " + claim.subject());
      }
    }
    Host.write(record, fingerprints);
    return Optional.of(prover);
  }

  private boolean recall(Claim claim) {
    Path record = recordOf(claim);
    try {
      Closed proof =
          Files.exists(record) ? new Gson().fromJson(Host.read(record), Closed.class) : null;
      if (proof != null && project.fingerprint(claim).equals(proof.fingerprint())) {
        proofs.put(claim.subject(), proof);
      }
    } catch (JsonParseException e) {
      // An interrupted run left half a record.
      Host.delete(record);
    }
    return proofs.containsKey(claim.subject());
  }

  private boolean prove(Prover prover, Claim claim) {
    Attempt attempt = prover.prove(claim);
    Path goal = folder.resolve("open/" + claim.subject() + ".txt");
    Host.delete(goal);
    if (!attempt.isClosed()) {
      Host.write(goal, attempt.stuckGoal().orElse("KeY ran out of steps.\n"));
      out.printf("key      OPEN  %s: see %s%n", claim.subject(), goal);
      return false;
    }
    Closed proof =
        new Closed(
            project.fingerprint(claim),
            attempt.steps(),
            List.copyOf(attempt.contracts()),
            List.copyOf(attempt.lemmas()));
    Host.write(recordOf(claim), new Gson().toJson(proof));
    proofs.put(claim.subject(), proof);
    return true;
  }

  private void checkUses(Claim claim) {
    List<String> unlisted = new ArrayList<>();
    proofOf(claim).contracts().stream().filter(used -> !project.lists(used)).forEach(unlisted::add);
    proofOf(claim).lemmas().stream()
        .filter(used -> !project.lists(Kind.LEMMA, used))
        .forEach(unlisted::add);
    if (!unlisted.isEmpty()) {
      throw new Rejection("unlisted assumption in " + claim.subject() + ": " + unlisted);
    }
  }

  /** KeY sees one proof at a time, so it cannot notice two that rest on each other. */
  private void checkNotCircular(String method, List<String> callers) {
    if (callers.contains(method)) {
      throw new Rejection("circular proofs: " + callers);
    }
    if (proofs.containsKey(method)) {
      List<String> path = new ArrayList<>(callers);
      path.add(method);
      proofs.get(method).contracts().forEach(callee -> checkNotCircular(callee, path));
    }
  }

  private void printAssumption(Claim claim) {
    out.printf(
        "key      assumes  %s (%s)%n",
        claim.subject(),
        claim.kind() == Kind.LIBRARY ? "trusted" : "Coq: " + String.join(", ", claim.theorems()));
  }

  private Closed proofOf(Claim claim) {
    return proofs.get(claim.subject());
  }

  private Path recordOf(Claim claim) {
    return folder.resolve("closed/" + claim.subject() + ".json");
  }
}
