package org.plumbline.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.io.csv.CsvLayout;
import org.plumbline.io.figure.FigureLayer;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.layer.Row;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.system.CommonSystem;
import org.plumbline.io.table.Columns;
import org.plumbline.io.text.Source;

/** Reads the layers that one command works on, and refuses them if their systems differ. */
public final class LayerFiles {
  private final Reading reading;
  private final InputFormat given;
  private final CommonSystem system;
  private Geometries builder = new Geometries();

  /** The format may be null. */
  public LayerFiles(Reading reading, InputFormat given) {
    this.reading = reading;
    this.given = given;
    system = new CommonSystem(reading.terminal()::note);
  }

  public Reading reading() {
    return reading;
  }

  /** That of the files so far. */
  public CommonSystem system() {
    return system;
  }

  /** Reads a file into memory, after each row has passed a test that may throw. */
  public Loaded load(Path file, Consumer<Row> test) {
    List<Row> rows = new ArrayList<>();
    return new Loaded(Source.nameOf(file), read(file, test.andThen(rows::add)), rows);
  }

  /**
   * Hands over one row at a time. An IllegalArgumentException from the consumer becomes an error
   * that names the file and the row.
   */
  public Heading read(Path file, Consumer<Row> rows) {
    try (Source source = reading.open(file)) {
      return read(source, formatOf(source), rows);
    }
  }

  /** Whether the row that is being handed over had an open ring in its file. */
  public boolean hadOpenRing() {
    return builder.hasClosedRing();
  }

  public InputFormat formatOf(Source source) {
    return given != null ? given : InputFormat.of(source);
  }

  public Heading read(Source source, InputFormat format, Consumer<Row> rows) {
    Heading heading = new Heading();
    Envelope box = new Envelope();
    Intake intake =
        new Intake(
            source,
            heading,
            row -> {
              if (row.geometry() != null) {
                box.expandToInclude(row.geometry().getEnvelopeInternal());
              }
              rows.accept(row);
            });
    builder = intake.geometries();
    if (format == InputFormat.TABLE && CsvLayout.namesCoordinates(source.startOfText())) {
      readPoints(source, intake);
    } else if (format.holdsLayer() || (format == InputFormat.TABLE && given == null)) {
      // Whatever is not recognized is left to the reader of WKT, which says where it goes wrong.
      format.readLayer(source, intake, reading);
    } else {
      throw source.failure(
          "this command reads layers of geometries, and not the " + format + " format");
    }
    if (intake.count() == 0) {
      reading.terminal().note(source.name() + " has no geometry");
    }
    heading.setSystem(heading.system().holding(box));
    system.add(source.name(), heading.system());
    return heading;
  }

  /** A table whose header names coordinates is a layer of points. */
  private void readPoints(Source source, Intake intake) {
    Content table =
        new PointFiles(reading)
            .points(source, InputFormat.TABLE, Columns.of(), Set.of(Collector.Extra.ROWS))
            .geographic();
    intake.declare(table.origins().heading().fields());
    for (int point = 0; point < table.points().count(); point++) {
      intake.add(
          table
              .origins()
              .rowOf(point)
              .with(Geometries.FACTORY.createPoint(FigureLayer.vertex(table.points(), point))));
    }
  }
}
