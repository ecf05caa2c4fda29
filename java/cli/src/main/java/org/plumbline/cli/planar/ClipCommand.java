package org.plumbline.cli.planar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Kinds;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The part of each row that is in a region. */
@Command(
    name = "clip",
    description = {
      "Cut points, lines and polygons to a region.",
      "Each row keeps its id and fields; one with nothing in the region is left out."
    })
public final class ClipCommand extends ShapeCommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = GeometryInput.FORMATS + "; - is standard input.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "REGION",
      description = "A layer of polygons, whose union is the region.")
  private Path regionFile;

  private long rowCount;

  public ClipCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return List.of(file, regionFile);
  }

  @Override
  void run() throws IOException {
    Geometry region = Geometries.collection(load(regionFile, Kinds::requirePolygons).geometries());
    Envelope reach = RowIndex.boxOf(region);
    reach.expandBy(step());
    // The rows that are far from the region take no memory.
    List<Row> near = new ArrayList<>();
    Heading heading =
        read(
            file,
            row -> {
              rowCount++;
              if (row.geometry() != null && reach.intersects(RowIndex.boxOf(row.geometry()))) {
                near.add(row);
              }
            });
    List<Geometry> features = near.stream().map(Row::geometry).toList();
    List<Geometry> clipped = operations().layers(List.of(features, List.of(region))).clip(0, 1);
    List<Row> rows =
        IntStream.range(0, near.size())
            .filter(i -> !clipped.get(i).isEmpty())
            .mapToObj(i -> near.get(i).with(clipped.get(i)))
            .toList();
    if (rows.size() < rowCount) {
      terminal.note(
          "left out "
              + Failure.count(rowCount - rows.size(), "row")
              + " of "
              + rowCount
              + ", with nothing in the region");
    }
    write(heading, rows, List.of(Geometries.collection(features), region));
  }
}
