package org.plumbline.cli.planar;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.plumbline.io.Loaded;
import org.plumbline.io.Spool;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsBuffer;
import org.plumbline.planar.Checked;
import org.plumbline.planar.Planar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The buffer of each row, or the union of those. */
@Command(
    name = "buffer",
    description = {
      "Widen each geometry by a distance, or shrink polygons by a negative one.",
      "There is one row out for each row in, with its id and fields."
    })
public final class BufferCommand extends CertifiableCommand {
  @Parameters(
      index = "0",
      paramLabel = "DISTANCE",
      description = "A number in the units of the coordinates, or the field that holds one.")
  private String distanceWord = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
  private Path file = Source.STANDARD_INPUT;

  @Option(names = "--dissolve", description = "Unite the buffers into one geometry.")
  private boolean dissolves;

  @Mixin private BufferOptions style = new BufferOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  private final Tally emptied = new Tally();
  private final List<Geometry> drawn = new ArrayList<>();
  private BufferDistance distances;
  private Planar planar;
  private JtsBuffer buffer;
  private long rowCount;
  private long keptCount;

  public BufferCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return List.of(file);
  }

  @Override
  void run() throws IOException {
    distances = new BufferDistance(distanceWord);
    if (distances.isField()
        && file.equals(Source.STANDARD_INPUT)
        && distanceWord.contains(".")
        && new File(distanceWord).isFile()) {
      throw new Failure("give the distance before the file " + Failure.quote(distanceWord));
    }
    planar = step() == 0 ? Planar.onDoubles() : Planar.onGrid(step());
    buffer = new JtsBuffer(style.on(planar));
    if (dissolves) {
      if (threads.count() > 1) {
        terminal.note("--threads has no effect with --dissolve");
      }
      dissolve();
      return;
    }
    try (Spool rows = new Spool()) {
      Heading heading =
          RowPipeline.read(
              file,
              threads.count(),
              each -> read(file, each),
              this::plan,
              (row, result) -> rows.add(buffered(row, result)));
      report(heading);
      write(heading, rows, pictured(drawn));
    }
  }

  private Supplier<Geometry> plan(Row row) {
    terminal.progress().reach(++rowCount);
    OptionalDouble distance = distances.of(row, rowCount);
    Geometry geometry = row.geometry();
    if (geometry != null && drawsInput()) {
      drawn.add(geometry);
    }
    return () ->
        geometry == null || distance.isEmpty() ? null : bufferOf(geometry, distance.getAsDouble());
  }

  private Row buffered(Row row, Geometry result) {
    emptied.count(++keptCount, result != null && result.isEmpty() && !row.geometry().isEmpty());
    return row.with(result);
  }

  /** Rows with one distance go together where they can, which skips what they bury. */
  private void dissolve() throws IOException {
    Map<Double, List<Geometry>> together = new TreeMap<>();
    List<Geometry> buffers = new ArrayList<>();
    Loaded layer =
        load(
            file,
            row -> {
              OptionalDouble distance = distances.of(row, ++rowCount);
              if (row.geometry() == null || distance.isEmpty()) {
                return;
              }
              double its = distance.getAsDouble();
              if (style.distributes(its)) {
                together.computeIfAbsent(its, unused -> new ArrayList<>()).add(row.geometry());
              } else {
                buffers.add(bufferOf(row.geometry(), its));
              }
            });
    report(layer.heading());
    if (together.size() == 1) {
      terminal.progress().begin("computing", 100);
      buffer = new JtsBuffer(style.on(planar.withProgress(terminal.progress()::reach)));
    }
    together.forEach((its, group) -> buffers.add(bufferOf(Geometries.collection(group), its)));
    write(
        buffers.size() == 1 ? buffers.get(0) : union(Geometries.collection(buffers)),
        List.of(layer),
        pictured(drawsInput() ? layer.geometries() : List.of()),
        "; to keep those that groups share, buffer and then dissolve --by");
  }

  /** Points are drawn as dots only if they come on their own. */
  private static List<Geometry> pictured(List<Geometry> input) {
    Geometry all = Geometries.collection(input);
    Point[] points =
        Geometries.simplePartsOf(all).stream()
            .filter(Point.class::isInstance)
            .toArray(Point[]::new);
    return points.length == 0
        ? List.of(all)
        : List.of(all, all.getFactory().createMultiPoint(points));
  }

  private Geometry bufferOf(Geometry geometry, double distance) {
    if (!certifies()) {
      return buffer.of(geometry, distance);
    }
    Checked<Geometry> checked = buffer.certify(geometry, distance);
    synchronized (this) {
      return accepted(checked);
    }
  }

  private Geometry union(Geometry all) {
    return certifies() ? accepted(operations().certifyUnion(all)) : operations().union(all);
  }

  private void report(Heading heading) {
    distances.report(terminal::note);
    emptied.report(terminal::note, "nothing is left of %s");
    if (certifies()) {
      terminal.note("the checker compares each buffer with its pieces, which are tested only");
    }
    if (heading.system().isGeographic()) {
      terminal.note(
          "the layer is in degrees, and so is the distance; a degree of longitude shrinks towards"
              + " the poles, so for metres transform the layer first, as ogr2ogr -t_srs does");
    }
  }
}
