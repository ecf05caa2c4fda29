package org.plumbline.cli.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.plumbline.cli.input.Columns;
import org.plumbline.cli.input.Points;
import org.plumbline.cli.output.Figure;
import org.plumbline.cli.output.Format;
import org.plumbline.cli.output.OutputFile;
import org.plumbline.cli.terminal.Failure;
import org.plumbline.cli.terminal.Status;
import org.plumbline.cli.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads points and writes a {@link Figure}. */
abstract class FigureCommand implements Callable<Integer> {
  final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "One point a line, with 2 or 3 coordinates (default: standard input).")
  private Path file = Terminal.STANDARD_INPUT;

  @Mixin private Columns columns = new Columns();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a file, in the format of its extension: .svg (2D), .off, .vtk or .txt.")
  private Path output;

  FigureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract Figure compute(Points points);

  @Override
  public Integer call() throws IOException {
    if (output == null) {
      Figure figure = compute(Points.read(terminal, file, columns));
      terminal.progress().end();
      Format.TXT.write(figure, terminal.out());
      return Status.SUCCESS;
    }
    Format format = Format.of(output);
    OutputFile destination = new OutputFile(output, file);
    Points points = Points.read(terminal, file, columns);
    if (format == Format.SVG && points.dimension() != 2) {
      throw new Failure(
          "SVG is for 2D points and these are 3D; write .off or .vtk, or add --columns 1,2");
    }
    Figure figure = compute(points);
    terminal.progress().begin("writing", 0);
    destination.write(out -> format.write(figure, out));
    return Status.SUCCESS;
  }
}
