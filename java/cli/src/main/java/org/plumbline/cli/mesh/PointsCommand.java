package org.plumbline.cli.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.plumbline.cli.option.Destination;
import org.plumbline.cli.option.PointInput;
import org.plumbline.cli.terminal.PlainCall;
import org.plumbline.io.Output;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads points and writes what it makes of them. */
abstract class PointsCommand implements PlainCall {
  final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Points with 2 or 3 coordinates (default: standard input).")
  Path file = Source.STANDARD_INPUT;

  @Mixin PointInput input = new PointInput();
  @Mixin private Destination destination = new Destination();

  /** Once it is open. */
  Output output;

  PointsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public boolean takes(List<String> operands) {
    file = operands.isEmpty() ? file : Path.of(operands.get(0));
    return operands.size() <= 1;
  }

  OutputFormat open(OutputFormat usual, List<Path> otherInputs) {
    List<Path> inputs = new ArrayList<>(otherInputs);
    inputs.add(file);
    output = destination.open(terminal, usual, inputs);
    return output.format();
  }

  /** A list of indices or a mesh keeps the order of the columns, but on a map east is x. */
  Content read(Collector.Extra... extras) {
    Content content = input.read(terminal, file, extras);
    return output.format().holdsShapes() ? content.geographic() : content;
  }

  static void requireDrawable(OutputFormat format, Points points, String otherRemedy) {
    if (format == OutputFormat.SVG && points.dimension() != 2) {
      throw new Failure(
          "SVG is for 2D points and these are 3D; write .off or .vtk, "
              + otherRemedy
              + "or choose two --columns");
    }
  }

  void noteDuplicates(int count, IntUnaryOperator firstOccurrence) {
    int repeats = 0;
    int first = 0;
    for (int point = count - 1; point >= 0; point--) {
      if (firstOccurrence.applyAsInt(point) != point) {
        repeats++;
        first = point;
      }
    }
    if (repeats > 0) {
      terminal.note(
          String.format(
              "merged %s (point %s is point %s again%s)",
              Failure.count(repeats, "duplicate"),
              first,
              firstOccurrence.applyAsInt(first),
              repeats > 1 ? ", and so on" : ""));
    }
  }
}
