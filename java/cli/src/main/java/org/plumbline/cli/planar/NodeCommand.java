package org.plumbline.cli.planar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.io.Loaded;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Kinds;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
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
  @Parameters(paramLabel = "FILE", description = FILE_HELP)
  private List<Path> files = List.of(Source.STANDARD_INPUT);

  public NodeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  void run() throws IOException {
    Consumer<Row> test =
        row -> Kinds.require(row, dimension -> dimension > 0, "node takes lines and rings");
    List<Loaded> given = files.stream().map(file -> load(file, test)).toList();
    write(operations().node(Geometries.collection(operands(given))), given, operands(given), "");
  }
}
