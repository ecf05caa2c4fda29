package org.plumbline.bench.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Runs the peers that are not on the JVM. */
public final class Programs {
  private Programs() {}

  /** Returns the output of a command that must succeed. */
  public static String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return output;
  }
}
