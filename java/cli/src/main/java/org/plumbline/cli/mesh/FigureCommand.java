package org.plumbline.cli.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.cli.input.Content;
import org.plumbline.cli.input.PointInput;
import org.plumbline.cli.input.text.Source;
import org.plumbline.cli.model.Figure;
import org.plumbline.cli.model.Points;
import org.plumbline.cli.output.Destination;
import org.plumbline.cli.output.OutputFormat;
import org.plumbline.cli.terminal.Failure;
import org.plumbline.cli.terminal.PlainCall;
import org.plumbline.cli.terminal.Status;
import org.plumbline.cli.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads points and writes a {@link Figure}. */
abstract class FigureCommand implements PlainCall {
  final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Points with 2 or 3 coordinates (default: standard input).")
  private Path file = Source.STANDARD_INPUT;

  @Mixin private PointInput input = new PointInput();
  @Mixin private Destination destination = new Destination();

  FigureCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract Figure compute(Points points);

  /** Fails if the result has no form in this format. */
  void requireWritable(OutputFormat format) {}

  @Override
  public boolean takes(List<String> operands) {
    file = operands.isEmpty() ? file : Path.of(operands.get(0));
    return operands.size() <= 1;
  }

  @Override
  public Integer call() throws IOException {
    OutputFormat format = destination.open(terminal, OutputFormat.TXT, List.of(file));
    requireWritable(format);
    Content content = input.points(terminal, file);
    Points points = content.points();
    if (format == OutputFormat.SVG && points.dimension() != 2) {
      throw new Failure(
          "SVG is for 2D points and these are 3D; write .off or .vtk, or choose two --columns");
    }
    destination.write(compute(points), content.firstNumber());
    return Status.SUCCESS;
  }
}
