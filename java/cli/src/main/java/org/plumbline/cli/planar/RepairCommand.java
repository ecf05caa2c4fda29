package org.plumbline.cli.planar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsPlanar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Repair of each geometry on its own. */
@Command(
    name = "repair",
    description = {
      "Turn any rings into valid polygons.",
      "Each geometry is repaired on its own, and a GeoJSON feature keeps its properties."
    })
public final class RepairCommand extends ShapeCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "WKT, WKB or GeoJSON (default: standard input).")
  private Path file = Source.STANDARD_INPUT;

  @Mixin private FillRuleOption rule = new FillRuleOption();

  public RepairCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return List.of(file);
  }

  @Override
  List<Geometry> compute(JtsPlanar operations, List<List<Geometry>> given) {
    List<Geometry> results = new ArrayList<>();
    for (Geometry geometry : given.get(0)) {
      Geometry repaired = operations.repair(geometry, rule.value());
      repaired.setUserData(geometry.getUserData());
      results.add(repaired);
    }
    return results;
  }
}
