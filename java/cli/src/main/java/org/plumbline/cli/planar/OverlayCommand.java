package org.plumbline.cli.planar;

import static org.plumbline.io.terminal.Failure.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.jts.JtsPlanar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The four Boolean operations. */
@Command(
    name = "overlay",
    description = {
      "Print the intersection, union or difference of two sets of polygons.",
      "The result is always valid. Lines can be clipped by polygons too."
    })
public final class OverlayCommand extends ShapeCommand {
  @Parameters(
      index = "0",
      paramLabel = "OP",
      description = "intersection, union, difference or symdifference.")
  private String operation;

  @Parameters(
      index = "1..2",
      arity = "1..2",
      paramLabel = "FILE",
      description =
          "A and B, as WKT, WKB or GeoJSON, or one file with two geometries; - is standard input.")
  private List<Path> files;

  public OverlayCommand(Terminal terminal) {
    super(terminal);
  }

  private BiFunction<JtsPlanar, List<Geometry>, Geometry> operation() {
    return switch (operation.toLowerCase(Locale.ROOT).replaceAll("[-_]", "")) {
      case "intersection" -> (planar, both) -> planar.intersection(both.get(0), both.get(1));
      case "union" -> (planar, both) -> planar.union(both.get(0), both.get(1));
      case "difference" -> (planar, both) -> planar.difference(both.get(0), both.get(1));
      case "symdifference", "symmetricdifference", "xor" ->
          (planar, both) -> planar.symDifference(both.get(0), both.get(1));
      default ->
          throw new Failure(
              "there is no operation "
                  + quote(operation)
                  + "; choose from intersection, union, difference, symdifference");
    };
  }

  @Override
  public Integer call() throws IOException {
    // A wrong name is refused before any file is read.
    Objects.requireNonNull(operation());
    return super.call();
  }

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  List<Geometry> operands(List<List<Geometry>> given) {
    if (given.size() == 1 && given.get(0).size() != 2) {
      throw new Failure(
          "a single file must have two geometries, but this has " + given.get(0).size());
    }
    return given.size() == 1 ? given.get(0) : super.operands(given);
  }

  @Override
  List<Geometry> compute(JtsPlanar operations, List<List<Geometry>> given) {
    return List.of(operation().apply(operations, operands(given)));
  }
}
