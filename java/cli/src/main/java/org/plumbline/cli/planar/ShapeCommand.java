package org.plumbline.cli.planar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.cli.option.Destination;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.figure.Shapes;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsPlanar;
import org.plumbline.planar.Planar;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads geometries and writes geometries. */
abstract class ShapeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private GeometryInput input = new GeometryInput();
  @Mixin private Destination destination = new Destination();

  @Option(
      names = "--grid",
      paramLabel = "STEP",
      description = "Round every vertex to a multiple of STEP, such as 0.01.")
  private Double step;

  ShapeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract List<Path> files();

  /** Takes the geometries of each file. */
  abstract List<Geometry> compute(JtsPlanar operations, List<List<Geometry>> given);

  /** What a picture shows beside the result, each in a color of its own. */
  List<Geometry> operands(List<List<Geometry>> given) {
    return given.stream().map(ShapeCommand::collection).toList();
  }

  @Override
  public Integer call() throws IOException {
    OutputFormat format = destination.open(terminal, OutputFormat.WKT, files());
    format.requireShapes();
    try {
      Planar planar = step == null ? Planar.onDoubles() : Planar.onGrid(step);
      List<List<Geometry>> given = files().stream().map(this::read).toList();
      collection(given.stream().flatMap(List::stream).toList());
      terminal.progress().begin("computing", 100);
      List<Geometry> result =
          compute(new JtsPlanar(planar.withProgress(terminal.progress()::reach)), given);
      destination.write(Shapes.of(result), operands(given));
    } catch (IllegalArgumentException e) {
      throw new Failure(e.getMessage());
    }
    return Status.SUCCESS;
  }

  private List<Geometry> read(Path file) {
    if (!file.equals(Source.STANDARD_INPUT)) {
      terminal.progress().begin("reading", 0);
    }
    return input.read(terminal, file);
  }

  /** Fails if they are in different reference systems. */
  static Geometry collection(List<Geometry> parts) {
    int[] srids =
        parts.stream().mapToInt(Geometry::getSRID).filter(srid -> srid != 0).distinct().toArray();
    if (srids.length > 1) {
      throw new Failure(
          "the geometries have the SRIDs "
              + srids[0]
              + " and "
              + srids[1]
              + "; transform them to one");
    }
    Geometry all = new GeometryFactory().createGeometryCollection(parts.toArray(Geometry[]::new));
    all.setSRID(srids.length == 0 ? 0 : srids[0]);
    return all;
  }
}
