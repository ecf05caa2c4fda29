package org.plumbline.cli.planar;

import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsPlanar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The union of many polygons. */
@Command(name = "union", description = "Print the union of any number of polygons.")
public final class UnionCommand extends ShapeCommand {
  @Parameters(paramLabel = "FILE", description = "WKT, WKB or GeoJSON (default: standard input).")
  private List<Path> files = List.of(Source.STANDARD_INPUT);

  public UnionCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  List<Geometry> compute(JtsPlanar operations, List<List<Geometry>> given) {
    return List.of(operations.union(collection(operands(given))));
  }
}
