package org.plumbline.cli.planar;

import org.plumbline.io.terminal.Failure;
import picocli.CommandLine.Option;

/** The option {@code --threads} of the commands on layers. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Work on N threads. The result is the same.")
  private int threads = 1;

  int count() {
    if (threads < 1) {
      throw new Failure("--threads must be at least 1, not " + threads);
    }
    return threads;
  }
}
