package org.plumbline.cli.planar;

import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsPlanar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Noding of lines and rings. */
@Command(
    name = "node",
    description = {
      "Cut lines and rings where they meet.",
      "Prints distinct segments that meet at their ends only."
    })
public final class NodeCommand extends ShapeCommand {
  @Parameters(paramLabel = "FILE", description = "WKT, WKB or GeoJSON (default: standard input).")
  private List<Path> files = List.of(Source.STANDARD_INPUT);

  public NodeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  List<Geometry> compute(JtsPlanar operations, List<List<Geometry>> given) {
    return List.of(operations.node(collection(operands(given))));
  }
}
