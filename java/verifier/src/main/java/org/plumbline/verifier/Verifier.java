package org.plumbline.verifier;

import java.nio.file.NoSuchFileException;
import org.plumbline.verifier.audit.AuditCommand;
import org.plumbline.verifier.audit.JarCommand;
import org.plumbline.verifier.key.KeyCommand;
import org.plumbline.verifier.key.KeyMutantsCommand;
import org.plumbline.verifier.model.ModelCommand;
import org.plumbline.verifier.mutant.MutantsCommand;
import org.plumbline.verifier.release.ReleaseCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The checks that ci/make calls, from the root of the checkout. No public command line. */
@Command(
    name = "verifier",
    subcommands = {
      AuditCommand.class,
      JarCommand.class,
      ReleaseCommand.class,
      ModelCommand.class,
      MutantsCommand.class,
      KeyCommand.class,
      KeyMutantsCommand.class
    })
public final class Verifier {
  private Verifier() {}

  /** Runs one check, and exits with 1 and a message if it fails. */
  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Verifier());
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          String cause =
              failure instanceof NoSuchFileException
                  ? "there is no file " + failure.getMessage()
                  : failure instanceof Rejection ? failure.getMessage() : failure.toString();
          command.getErr().printf("%-8s REJECTED  %s%n", command.getCommandName(), cause);
          return 1;
        });
    System.exit(line.execute(arguments));
  }
}
