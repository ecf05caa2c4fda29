package org.plumbline.verifier.release;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.plumbline.verifier.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Holds this checkout to the stored formats of an earlier release, whose code it runs. */
@Command(name = "release")
public final class ReleaseCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "CHECKOUT", description = "The release, built by Maven.")
  private Path checkout;

  /** For picocli. */
  public ReleaseCommand() {}

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    Path target = checkout.resolve("java/verifier/target");
    List<URL> jars = new ArrayList<>();
    for (Path jar : Host.files(target, ".jar")) {
      jars.add(jar.toUri().toURL());
    }
    try (URLClassLoader old =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      int formulas = new OldFormulas(old).compareAll(checkout);
      System.out.printf("formulas ok  %d keep their signature and their values%n", formulas);
      int fields =
          OldAuditFields.compare(
              old.loadClass("org.plumbline.verifier.audit.Audit"),
              Host.read(Path.of("build/audit/audit.json")));
      System.out.printf(
          "audit    ok  audit.json has the release's version and %d fields%n", fields);
    }
    return 0;
  }
}
