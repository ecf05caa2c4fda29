package org.plumbline.cli.mesh;

import org.plumbline.cli.terminal.Status;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.terminal.Terminal;
import picocli.CommandLine.Option;

/** The option {@code --certify}, and what a command says under it. */
final class CertifyOption {
  @Option(
      names = "--certify",
      description =
          "Write the result only if the checker that is proved in Coq accepts it; else exit with 1.")
  private boolean isSet;

  boolean isSet() {
    return isSet;
  }

  /** Why a mesh was refused. */
  static String reason(boolean isEmpty) {
    return isEmpty
        ? "the proved checker takes no empty mesh"
        : "the mesh was refused, which is a bug in Plumbline";
  }

  /** Returns the exit status. */
  static int refuse(Terminal terminal, String reason) {
    terminal.error("not certified, so nothing was written: " + reason);
    return Status.CHECK_FAILED;
  }

  /** Once a mesh or a hull is written, says how much of what was accepted the format holds. */
  void confirm(Terminal terminal, String what, OutputFormat format) {
    if (isSet) {
      String passed = "the " + what + " passed the proved checker, but ";
      String certified = "certified: the proved checker accepted the " + what;
      terminal.note(
          switch (format) {
            case SVG -> passed + "a picture of it is rounded";
            case POLY -> passed + "a .poly file has no triangles";
            case NODE -> certified + ", of which a .node file has only the points";
            default -> certified;
          });
    }
  }
}
