package org.plumbline.cli.planar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.cli.option.Destination;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.LayerFiles;
import org.plumbline.io.Loaded;
import org.plumbline.io.Output;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsPlanar;
import org.plumbline.planar.Planar;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads layers and writes one. */
abstract class ShapeCommand implements Callable<Integer> {
  static final String FILE_HELP = GeometryInput.FORMATS + " (default: standard input).";

  final Terminal terminal;

  @Mixin private GeometryInput input = new GeometryInput();
  @Mixin private Destination destination = new Destination();

  @Option(
      names = "--grid",
      paramLabel = "STEP",
      description = "Round every vertex to a multiple of STEP, such as 0.01.")
  private Double step;

  private LayerFiles layers;
  private Output output;
  private Planar planar;

  ShapeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract List<Path> files();

  /** Reads, computes and writes. */
  abstract void run() throws IOException;

  @Override
  public Integer call() throws IOException {
    output = destination.open(terminal, OutputFormat.WKT, files());
    output.format().requireShapes();
    layers = input.files(terminal);
    try {
      planar = step == null ? Planar.onDoubles() : Planar.onGrid(step);
      run();
    } catch (IllegalArgumentException e) {
      throw new Failure(e.getMessage());
    }
    return Status.SUCCESS;
  }

  /** 0 if there is no grid. */
  double step() {
    return step == null ? 0 : step;
  }

  /** For one row at a time. */
  JtsPlanar quietOperations() {
    return new JtsPlanar(planar).interpolating();
  }

  /** For the one long computation, whose progress is shown. */
  JtsPlanar operations() {
    terminal.progress().begin("computing", 100);
    return new JtsPlanar(planar.withProgress(terminal.progress()::reach)).interpolating();
  }

  /** Hands over each row of a file in turn. */
  Heading read(Path file, Consumer<Row> rows) {
    beginReading(file);
    return layers.read(file, rows);
  }

  /** Reads a file into memory, after each row has passed a test that may throw. */
  Loaded load(Path file, Consumer<Row> test) {
    beginReading(file);
    return layers.load(file, test);
  }

  private void beginReading(Path file) {
    if (!file.equals(Source.STANDARD_INPUT)) {
      terminal.progress().begin("reading", 0);
    }
  }

  /** Only a picture needs the input again. */
  boolean drawsInput() {
    return output.format() == OutputFormat.SVG;
  }

  /** Writes rows in the files' system. A picture shows each operand in a color of its own. */
  void write(Heading heading, Iterable<Row> rows, List<Geometry> operands) throws IOException {
    heading.setSystem(layers.system().value());
    boolean isEmpty = true;
    for (Iterator<Row> each = rows.iterator(); isEmpty && each.hasNext(); ) {
      Geometry geometry = each.next().geometry();
      isEmpty = geometry == null || geometry.isEmpty();
    }
    if (isEmpty) {
      terminal.note("the result is empty");
    }
    output.write(new Layer(heading, rows), operands);
  }

  /** Writes one geometry, and says what keeps the fields that its sources have. */
  void write(Geometry result, List<Loaded> sources, List<Geometry> operands, String advice)
      throws IOException {
    if (sources.stream().anyMatch(source -> !source.fieldNames().isEmpty() || source.hasIds())) {
      terminal.note("the result is one geometry, without the fields" + advice);
    }
    write(new Heading(), List.of(Row.of(result)), operands);
  }

  /** One collection for each file. */
  static List<Geometry> operands(List<Loaded> sources) {
    return sources.stream().map(source -> Geometries.collection(source.geometries())).toList();
  }
}
