package org.plumbline.cli.eval;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.cli.option.ColumnsOption;
import org.plumbline.cli.terminal.PlainCall;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.LayerFiles;
import org.plumbline.io.Reading;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Kinds;
import org.plumbline.io.table.Rows;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    description = {
      "Evaluate a predicate or a construction exactly.",
      "Reads one case a line and prints one answer a line."
    })
public final class EvalCommand implements PlainCall {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "OP", description = "One of the operations below.")
  private String name;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The cases (default: standard input).")
  private Path file = Source.STANDARD_INPUT;

  @Option(
      names = "--explain",
      description = "Add the stage that decided a predicate, and what naive doubles would say.")
  private boolean explain;

  @Option(
      names = "--grid",
      description = "Read integers, and round a constructed point to the nearest integers.")
  private boolean grid;

  @Option(
      names = "--polygons",
      paramLabel = "SHAPES",
      description = "For locate and windingNumber: a layer of polygons.")
  private Path polygons;

  @Option(
      names = "--solid",
      paramLabel = "MESH",
      description = "For locate, windingNumber and firstHit: an STL, OFF, OBJ or PLY file.")
  private Path solid;

  @Mixin private ColumnsOption columns = new ColumnsOption();

  public EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void addOperationsToHelp(CommandLine eval) {
    eval.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, EvalCommand::listOperations);
  }

  @Override
  public boolean takes(List<String> operands) {
    if (operands.isEmpty() || operands.size() > 2) {
      return false;
    }
    name = operands.get(0);
    file = operands.size() == 2 ? Path.of(operands.get(1)) : file;
    return true;
  }

  @Override
  public Integer call() {
    RingOperation onRings = RingOperation.named(name).orElse(null);
    if (solid != null || (onRings == null && SolidOperation.named(name).isPresent())) {
      printAnswers(onSolid());
    } else if (onRings == RingOperation.AREA_SIGN) {
      printAreaSigns();
    } else if (onRings != null) {
      printAnswers(atPoints(onRings));
    } else {
      Operation operation = Operation.named(name);
      refuse(polygons != null, "--polygons", operation.name());
      printAnswers(operation);
    }
    return Status.SUCCESS;
  }

  private void printAreaSigns() {
    String label = RingOperation.AREA_SIGN.label;
    refuse(polygons != null, "--polygons", label + ", which reads them from FILE");
    refuse(grid, "--grid", label);
    refuse(explain, "--explain", label);
    refuse(!columns.value().isAll(), "--columns", label);
    readAreas(file).forEach(area -> terminal.println(RingOperation.areaSigns(area)));
  }

  private Operation onSolid() {
    SolidOperation operation =
        SolidOperation.named(name)
            .orElseThrow(() -> new Failure("--solid does not apply to " + Failure.quote(name)));
    refuse(polygons != null, "--polygons", "a solid");
    if (solid == null) {
      throw new Failure(operation.label + " needs --solid MESH; FILE holds the cases");
    }
    if (solid.equals(Source.STANDARD_INPUT) && file.equals(Source.STANDARD_INPUT)) {
      throw new Failure("the solid and the cases cannot both come from standard input");
    }
    return operation.on(solid, terminal);
  }

  private Operation atPoints(RingOperation operation) {
    if (polygons == null) {
      throw new Failure(
          operation.label + " needs --polygons SHAPES or --solid MESH; FILE holds the points");
    }
    if (polygons.equals(Source.STANDARD_INPUT) && file.equals(Source.STANDARD_INPUT)) {
      throw new Failure("the polygons and the points cannot both come from standard input");
    }
    return operation.atPointsOf(readAreas(polygons));
  }

  private List<Geometry> readAreas(Path path) {
    return new LayerFiles(new Reading(terminal), null)
        .load(path, Kinds::requirePolygons).rows().stream()
            .map(
                row ->
                    row.geometry() == null || row.geometry().isEmpty()
                        ? Geometries.FACTORY.createPolygon()
                        : row.geometry())
            .toList();
  }

  private static void refuse(boolean isGiven, String option, String operation) {
    if (isGiven) {
      throw new Failure(option + " does not apply to " + operation);
    }
  }

  private void printAnswers(Operation operation) {
    Function<double[], String> function = functionOf(operation);
    try (Rows rows =
        new Rows(
            Source.open(terminal, file).lines(),
            columns.value(),
            operation.parameters(),
            terminal::note)) {
      double[] first = rows.next();
      if (first == null) {
        terminal.note("the input has no cases");
      }
      // Polygons have east as x, whatever the order of the table's columns.
      boolean isNorthFirst = polygons != null && !rows.eastFirst().isEmpty();
      for (double[] row = first; row != null; row = rows.next()) {
        try {
          terminal.println(function.apply(isNorthFirst ? new double[] {row[1], row[0]} : row));
        } catch (IllegalArgumentException e) {
          throw rows.failure(e.getMessage());
        }
      }
    }
  }

  private Function<double[], String> functionOf(Operation operation) {
    refuse(grid && operation.onGrid().isEmpty(), "--grid", operation.name());
    if (explain && operation.explained().isEmpty()) {
      throw new Failure(
          "--explain applies to predicates with one formula, and not to " + operation.name());
    }
    if (grid) {
      return operation.onGrid().orElseThrow();
    }
    return explain ? operation.explained().orElseThrow() : operation.answer();
  }

  /** The end of the help text. */
  private static String listOperations(Help help) {
    Map<String, String> table = new LinkedHashMap<>();
    for (Operation operation : Operation.all()) {
      String summary = operation.summary().replace("%", "%%");
      table.put(operation.name(), summary + "%n" + String.join(" ", operation.parameters()));
    }
    for (RingOperation operation : RingOperation.values()) {
      table.put(operation.label, operation.help);
    }
    for (SolidOperation operation : SolidOperation.values()) {
      table.put(operation.label + " --solid", operation.help());
    }
    return help.createHeading("%nOperations, with the numbers that each reads from a line:%n")
        + help.createTextTable(table);
  }
}
