package org.plumbline.verifier.key;

import java.io.IOException;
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

  @Option(names = "--only", description = "Only the methods whose names contain this.")
  private String only = "";

  @Override
  public Integer call() throws IOException {
    Path folder = Path.of("build/key");
    Path results = folder.resolve("results.json");
    Host.delete(results);
    Project project = new Project(Path.of(""));
    List<Claim> claims = project.claims().stream().filter(c -> c.subject().contains(only)).toList();
    new Check(project, folder, spec.commandLine().getOut()).run(claims);
    if (only.isEmpty()) {
      Host.write(results, Results.of(project).json());
    }
    return 0;
  }
}
