package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import org.plumbline.cli.terminal.Terminal;

/** Runs the usual commands on a little input, so that the launcher can archive their classes. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {
    Terminal.system();
    run("0 0 1 0 0 1.5\n", "eval", "orient2d");
    run("0 0 3 1 1 0 1 1\n", "eval", "intersection");
    run("", "--help");
    run("", "--version");
    for (String command : List.of("delaunay", "hull", "check")) {
      run("x,y\n0,0\n1,0\n0,1.5\n", command, "-");
      run("0 0 0\n1 0 0\n0 1.5 0\n0 0 1\n", command, "-");
    }
  }

  private static void run(String input, String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere, false),
        args);
  }
}
