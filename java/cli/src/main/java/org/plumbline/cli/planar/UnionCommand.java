package org.plumbline.cli.planar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.Loaded;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The union of many geometries. */
@Command(name = "union", description = "Print the union of any number of geometries.")
public final class UnionCommand extends CertifiableCommand {
  @Parameters(paramLabel = "FILE", description = FILE_HELP)
  private List<Path> files = List.of(Source.STANDARD_INPUT);

  public UnionCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  void run() throws IOException {
    List<Loaded> given = files.stream().map(file -> load(file, row -> {})).toList();
    requireCertifiable(given);
    Geometry all = Geometries.collection(operands(given));
    Geometry union =
        certifies() ? accepted(operations().certifyUnion(all)) : operations().union(all);
    write(union, given, operands(given), "; dissolve keeps those that its groups share");
  }
}
