package org.plumbline.verifier.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The part of {@code make verify-jar} that is no proof: what the theorems say of a given jar. */
@Command(name = "jar")
public final class JarCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "GIVEN")
  private Path given;

  @Parameters(index = "1", paramLabel = "LOCAL")
  private Path local;

  @Parameters(index = "2..*", paramLabel = "THEOREMS", description = "Default: all.")
  private List<String> modules = List.of();

  @Option(names = "--proofs", description = "Their folder. Without it, only what needs none.")
  private String proofs;

  /** For picocli. */
  public JarCommand() {}

  @Override
  public Integer call() throws IOException {
    GivenJar jar = new GivenJar(given, local);
    if (proofs != null) {
      jar.verdict(Path.of("."), proofs, modules).lines().forEach(System.out::println);
    }
    return 0;
  }
}
