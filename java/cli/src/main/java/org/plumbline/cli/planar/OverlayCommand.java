package org.plumbline.cli.planar;

import static org.plumbline.io.terminal.Failure.quote;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.io.Loaded;
import org.plumbline.io.Spool;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Kinds;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.jts.JtsLayers;
import org.plumbline.jts.JtsPlanar;
import org.plumbline.planar.Operation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The four Boolean operations. */
@Command(
    name = "overlay",
    description = {
      "Print the intersection, union or difference of two layers.",
      "The result is always valid. It is one geometry, or with --pieces a layer."
    })
public final class OverlayCommand extends CertifiableCommand {
  @Parameters(
      index = "0",
      paramLabel = "OP",
      description =
          "intersection, union, difference or symdifference. With --pieces, union may be left out.")
  private String name;

  @Parameters(
      index = "1..2",
      arity = "1..2",
      paramLabel = "FILE",
      description =
          "A and B, as "
              + GeometryInput.FORMATS
              + "; - is standard input. One file must have two geometries, or for intersection and union any number.")
  private List<Path> files;

  @Option(
      names = "--pieces",
      description = "Write each piece of two layers of polygons as a row, with the fields of both.")
  private boolean inPieces;

  private Operation operation;

  public OverlayCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    // A wrong name is refused before any file is read.
    operation =
        switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "")) {
          case "intersection" -> Operation.INTERSECTION;
          case "union" -> Operation.UNION;
          case "difference" -> Operation.DIFFERENCE;
          case "symdifference", "symmetricdifference", "xor" -> Operation.SYM_DIFFERENCE;
          default -> null;
        };
    if (operation == null
        && inPieces
        && files.size() == 1
        && (name.equals("-") || new File(name).exists())) {
      operation = Operation.UNION;
      files = List.of(Path.of(name), files.get(0));
    } else if (operation == null) {
      throw new Failure(
          "there is no operation "
              + quote(name)
              + "; choose from intersection, union, difference, symdifference");
    }
    if (inPieces && certifies()) {
      throw new Failure("--certify does not cover --pieces");
    }
    return super.call();
  }

  @Override
  List<Path> files() {
    return files;
  }

  @Override
  void run() throws IOException {
    Consumer<Row> test =
        row ->
            Kinds.require(
                row,
                dimension -> !inPieces || dimension == 2,
                "--pieces is for polygons; use clip");
    List<Loaded> given = files.stream().map(file -> load(file, test)).toList();
    List<Geometry> operands = given.size() == 1 ? given.get(0).geometries() : operands(given);
    boolean takesAny =
        !inPieces && (operation == Operation.INTERSECTION || operation == Operation.UNION);
    if (operands.size() != 2 && (!takesAny || operands.isEmpty())) {
      throw new Failure(
          given.get(0).file()
              + ": a single file must have two geometries, but this has "
              + operands.size());
    }
    if (inPieces) {
      writePieces(given.size() == 2 ? given : halves(given.get(0)), operands);
    } else {
      requireCertifiable(given);
      Geometry result = certifies() ? certified(operands) : combine(operations(), operands);
      write(result, given, operands, "; --pieces keeps them");
    }
  }

  private Geometry certified(List<Geometry> operands) {
    if (operands.size() == 2) {
      return accepted(operations().certifyOverlay(operands.get(0), operands.get(1), operation));
    }
    if (operation == Operation.INTERSECTION && operands.size() > 2) {
      throw new Refusal("the proved checker intersects two operands, and not " + operands.size());
    }
    return accepted(operations().certifyUnion(Geometries.collection(operands)));
  }

  private static List<Loaded> halves(Loaded both) {
    return both.rows().stream()
        .filter(row -> row.geometry() != null)
        .map(row -> new Loaded(both.file(), both.heading(), List.of(row)))
        .toList();
  }

  private void writePieces(List<Loaded> sides, List<Geometry> operands) throws IOException {
    Pieces pieces = new Pieces(sides.get(0), sides.get(1), terminal::note);
    try (Spool rows = new Spool()) {
      pieces.addRows(operations(), operation, rows::add);
      write(pieces.heading(), rows, operands);
    }
  }

  private Geometry combine(JtsPlanar planar, List<Geometry> operands) {
    if (operands.size() != 2) {
      return operation == Operation.UNION
          ? planar.union(Geometries.collection(operands))
          : common(planar, operands);
    }
    Geometry a = operands.get(0);
    Geometry b = operands.get(1);
    return switch (operation) {
      case INTERSECTION -> planar.intersection(a, b);
      case UNION -> planar.union(a, b);
      case DIFFERENCE -> planar.difference(a, b);
      case SYM_DIFFERENCE -> planar.symDifference(a, b);
    };
  }

  /** The polygons are rounded once, all together. Any lines and points then follow one by one. */
  private static Geometry common(JtsPlanar planar, List<Geometry> operands) {
    List<Geometry> areas = operands.stream().filter(OverlayCommand::isArea).toList();
    List<Geometry> chain = new ArrayList<>();
    if (!areas.isEmpty()) {
      chain.add(
          planar.layers(List.of(areas)).pieces().stream()
              .filter(piece -> piece.features(0).length == areas.size())
              .map(JtsLayers.Piece::geometry)
              .findFirst()
              .orElseGet(Geometries.FACTORY::createPolygon));
    }
    operands.stream().filter(operand -> !isArea(operand)).forEach(chain::add);
    return chain.stream().reduce(planar::intersection).orElseThrow();
  }

  private static boolean isArea(Geometry geometry) {
    return Geometries.simplePartsOf(geometry).stream().allMatch(part -> part.getDimension() == 2);
  }
}
