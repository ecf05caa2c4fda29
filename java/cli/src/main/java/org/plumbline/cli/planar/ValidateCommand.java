package org.plumbline.cli.planar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.cli.solid.SolidValidation;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.InputFormat;
import org.plumbline.io.LayerFiles;
import org.plumbline.io.Output;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.SolidFiles;
import org.plumbline.io.layer.Field;
import org.plumbline.io.layer.FieldType;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.layer.Names;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Values;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Decimals;
import org.plumbline.io.text.Source;
import org.plumbline.jts.IsValidOp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The exact test of validity, on one row at a time. */
@Command(
    name = "validate",
    description = {
      "List each invalid row of a layer, or each defect of a solid.",
      "The status is 1 if there is one. The tests are exact, and for layers by the OGC's rules.",
      "A solid is read from STL, OFF, OBJ, PLY or VTK."
    })
public final class ValidateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = ShapeCommand.FILE_HELP)
  private Path file = Source.STANDARD_INPUT;

  @Mixin private GeometryInput input = new GeometryInput();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write a layer's places to a file instead of listing them, or a solid's offending triangles.")
  private Path places;

  private final List<Fault> faults = new ArrayList<>();
  private long rowCount;
  private long invalidCount;

  /** A row, with the place as its geometry. */
  private record Fault(long number, String reason, Row row) {}

  public ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    LayerFiles layers = input.files(terminal);
    try (Source source = layers.reading().open(file)) {
      InputFormat format = layers.formatOf(source);
      boolean isSolid = format.holdsSolid(source);
      OutputFormat usual = isSolid ? OutputFormat.OFF : OutputFormat.GEOJSON;
      Output output =
          places == null ? null : new Output(terminal, places, null, usual, List.of(file));
      return isSolid
          ? validateSolid(new SolidFiles(layers.reading()), source, format, output)
          : validateLayer(layers, source, format, output);
    }
  }

  private int validateSolid(SolidFiles solids, Source source, InputFormat format, Output output)
      throws IOException {
    if (output != null) {
      output.format().requireSolid();
    }
    SolidValidation validation = new SolidValidation(terminal, solids.read(source, format));
    if (output != null) {
      validation.write(output);
    }
    if (output == null || !output.isStandardOutput()) {
      validation.list();
    }
    return validation.conclude();
  }

  private int validateLayer(LayerFiles layers, Source source, InputFormat format, Output output)
      throws IOException {
    if (output != null) {
      output.format().requireShapes();
    }
    Heading heading = layers.read(source, format, row -> check(row, layers.hadOpenRing()));
    if (output != null) {
      output.write(layerOfFaults(heading), List.of());
    }
    terminal.flush();
    terminal.note(Failure.count(rowCount, "row") + ", " + invalidCount + " invalid");
    return invalidCount == 0 ? Status.SUCCESS : Status.CHECK_FAILED;
  }

  /** A reader closes open rings, but other programs refuse them. */
  private void check(Row row, boolean hadOpenRing) {
    rowCount++;
    TopologyValidationError error =
        row.geometry() == null ? null : new IsValidOp(row.geometry()).getValidationError();
    if (hadOpenRing) {
      error = new TopologyValidationError(TopologyValidationError.RING_NOT_CLOSED);
    } else if (error == null) {
      return;
    }
    invalidCount++;
    String reason = error.getMessage().toLowerCase(Locale.ROOT);
    Coordinate place = error.getCoordinate();
    if (places != null) {
      faults.add(new Fault(rowCount, reason, row.with(Geometries.FACTORY.createPoint(place))));
    } else {
      String id = row.id() == null ? "" : ", id " + Failure.quote(Values.text(row.id()));
      String at = place == null ? "" : " at " + Decimals.of(place.x) + " " + Decimals.of(place.y);
      terminal.println("row " + rowCount + id + ": " + reason + at);
    }
  }

  /** Each keeps its id and fields, and gets two more. */
  private Layer layerOfFaults(Heading heading) {
    Names names = new Names().reserve(heading.fieldNames(faults.stream().map(Fault::row).toList()));
    String number = names.take("row");
    String reason = names.take("reason");
    heading.declare(new Field(number, FieldType.INTEGER));
    heading.declare(new Field(reason, FieldType.TEXT));
    List<Row> rows = new ArrayList<>();
    for (Fault fault : faults) {
      Map<String, Object> values = new LinkedHashMap<>(fault.row.values());
      values.put(number, fault.number);
      values.put(reason, fault.reason);
      rows.add(new Row(fault.row.id(), values, fault.row.geometry(), fault.row.line()));
    }
    return new Layer(heading.asCollection(), rows);
  }
}
