package org.plumbline.cli.planar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.Spool;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Tally;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Repair of each row on its own. */
@Command(
    name = "repair",
    description = {
      "Make each geometry valid, and turn any rings into polygons.",
      "There is one row out for each row in, with its id and fields."
    })
public final class RepairCommand extends CertifiableCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
  private Path file = Source.STANDARD_INPUT;

  @Mixin private FillRuleOption rule = new FillRuleOption();

  private final Tally emptied = new Tally();
  private final Tally cancelled = new Tally();
  private final Tally closedLines = new Tally();
  private final List<Geometry> drawn = new ArrayList<>();
  private boolean hasOpenParts;
  private long rowCount;

  public RepairCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return List.of(file);
  }

  @Override
  void run() throws IOException {
    Repair repair = new Repair(quietOperations(), rule.value(), step());
    try (Spool rows = new Spool()) {
      Heading heading = read(file, row -> rows.add(repaired(row, repair)));
      cancelled.report(
          terminal::note, "members overlap and cancel in %s; --rule shells-less-holes keeps them");
      emptied.report(terminal::note, "nothing is left of %s");
      if (!hasOpenParts) {
        closedLines.report(
            terminal::note, "took the closed lines of %s as rings, since no row has open ones");
      }
      write(
          heading,
          () ->
              StreamSupport.stream(rows.spliterator(), false)
                  .map(row -> finished(row, repair))
                  .iterator(),
          List.of(Geometries.collection(drawn)));
    }
  }

  /** Closed lines wait: they are rings only if the file has no other lines and no points. */
  private Row repaired(Row row, Repair repair) {
    terminal.progress().reach(++rowCount);
    Geometry geometry = row.geometry();
    if (geometry == null) {
      return row;
    } else if (drawsInput()) {
      drawn.add(geometry);
    }
    hasOpenParts |= Repair.hasOpenParts(geometry);
    if (Repair.hasLinesAsRings(geometry)) {
      closedLines.count(rowCount, true);
      return certifies() ? row.with(certified(geometry, repair)) : row;
    }
    Geometry valid = certifies() ? certified(geometry, repair) : repair.of(geometry);
    boolean cancels = repair.cancelsMembers(geometry, valid);
    cancelled.count(rowCount, cancels);
    emptied.count(rowCount, !cancels && valid.isEmpty() && !geometry.isEmpty());
    return row.with(valid);
  }

  /** Open parts are refused, so closed lines need not wait. */
  private Geometry certified(Geometry geometry, Repair repair) {
    if (hasOpenParts) {
      throw Refusal.ofKind(Source.nameOf(file), rowCount, "a point or an open line");
    }
    return Repair.isEmptyAndNoArea(geometry) ? geometry : accepted(repair.certify(geometry));
  }

  private Row finished(Row row, Repair repair) {
    Geometry geometry = row.geometry();
    if (geometry == null || !Repair.hasLinesAsRings(geometry)) {
      return row;
    }
    return row.with(hasOpenParts ? repair.of(geometry) : repair.ofRings(geometry));
  }
}
