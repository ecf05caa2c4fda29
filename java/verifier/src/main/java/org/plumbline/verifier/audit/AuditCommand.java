package org.plumbline.verifier.audit;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.plumbline.generator.Catalogue;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.audit.Audit.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes build/audit from what the checks have left in build/. */
@Command(name = "audit")
public final class AuditCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "JAR")
  private Path jar;

  @Parameters(index = "1..*", paramLabel = "CHECK", description = "The record of a passed check.")
  private List<Path> checks = List.of();

  /** For picocli. */
  public AuditCommand() {}

  @Override
  public Integer call() throws IOException {
    Path root = Path.of(".");
    Path folder = Path.of("build/audit");
    Host.delete(folder);
    Audit audit = Findings.gather(root, jar, checks);
    Promises.checkStagesOfConstructions(audit, Catalogue.constructions());
    Promises.checkPublicMethods(audit);
    Promises.checkAssumptions(audit);

    // Renamed last, so that there is a whole report or none.
    Path draft = Path.of("build/audit-draft");
    Host.delete(draft);
    write(audit, root, draft);
    Files.move(draft, folder);

    System.out.printf(
        "audit    ok  %d theorems; public methods: %s%nassuming     that %s%naudit    see %s%n",
        audit.theorems().size(), tally(audit), Covered.ASSUMPTIONS, folder.resolve("index.html"));
    return 0;
  }

  static void write(Audit audit, Path root, Path folder) {
    String json =
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(audit);
    Host.write(folder.resolve("audit.json"), json + "\n");
    Host.write(
        folder.resolve("index.html"),
        new Page(audit, path -> Host.read(root.resolve(path))).html());
    audit
        .files()
        .forEach(
            (path, digest) ->
                Host.write(
                    folder.resolve(Html.copyOf(path)),
                    Html.listing(path, digest, Host.read(root.resolve(path)))));
  }

  private static String tally(Audit audit) {
    return audit.methods().stream()
        .filter(Method::exported)
        .collect(groupingBy(Method::status, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .map(count -> count.getValue() + " " + count.getKey().label)
        .collect(joining(", "));
  }
}
