package org.plumbline.verifier.key;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.plumbline.verifier.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Checks the JML contracts, and leaves build/key/results.json if all of them hold. */
@Command(name = "key")
public final class KeyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--only",
      description = "Only the methods whose names contain one of these words.")
  private String only = "";

  @Override
  public Integer call() throws IOException {
    Path folder = Path.of("build/key");
    Path results = folder.resolve("results.json");
    Host.delete(results);
    Project project = new Project(Path.of(""));
    Filters.requireBounds(project);
    List<String> words = List.of(only.split(" ", -1));
    List<Claim> claims =
        project.claims().stream()
            .filter(c -> words.stream().anyMatch(c.subject()::contains))
            .toList();
    PrintWriter out = spec.commandLine().getOut();
    new Check(project, folder, out).run(claims);
    if (only.isEmpty()) {
      out.printf("key      ok  the error bounds of %d filters%n", project.filters().size()).flush();
      Host.write(results, Results.of(project).json());
    }
    return 0;
  }
}
