package org.plumbline.cli.planar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.plumbline.cli.option.Destination;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.LayerFiles;
import org.plumbline.io.Loaded;
import org.plumbline.io.Output;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.Spool;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The pairs of rows of two layers that have a relation. */
@Command(
    name = "join",
    description = {
      "Pair the rows of two layers by an exact spatial relation.",
      "Each pair is a row with A's geometry, and the fields and ids of both."
    })
public final class JoinCommand implements Callable<Integer> {
  private static final long MOST_ROWS = 100_000_000;
  private static final int[] NO_PARTNER = {PairedFields.NO_ROW};

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = GeometryInput.FORMATS + "; - is standard input.")
  private Path fileA;

  @Parameters(index = "1", paramLabel = "B", description = "The layer that is indexed.")
  private Path fileB;

  @Option(
      names = "--where",
      paramLabel = "RELATION",
      description =
          "That of A to B: intersects (the default), disjoint, contains, contains-properly, within, covers, covered-by, equals, touches, crosses, overlaps, or a DE-9IM pattern such as T*F**F***.")
  private String relation = "intersects";

  @Option(
      names = "--distance",
      paramLabel = "D",
      description = "With intersects, covers or covered-by: let points be up to D away.")
  private Double distance;

  @Option(names = "--keep-all", description = "Also write the rows of A that have no partner.")
  private boolean keepsAll;

  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private GeometryInput input = new GeometryInput();
  @Mixin private Destination destination = new Destination();

  private final List<Row> kept = new ArrayList<>();
  private final List<int[]> partners = new ArrayList<>();
  private long rowsOfA;
  private long pairCount;

  public JoinCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    JoinCondition condition = JoinCondition.of(relation, distance);
    if (fileA.equals(Source.STANDARD_INPUT) && fileB.equals(Source.STANDARD_INPUT)) {
      throw new Failure("A and B cannot both come from standard input");
    }
    Output output = destination.open(terminal, OutputFormat.CSV, List.of(fileA, fileB));
    output.format().requireShapes();
    LayerFiles layers = input.files(terminal);
    Loaded b = layers.load(fileB, row -> {});
    RowIndex index = new RowIndex(b.rows(), condition);
    if (!fileA.equals(Source.STANDARD_INPUT)) {
      terminal.progress().begin("joining", 0);
    }
    Heading heading =
        RowPipeline.read(
            fileA,
            threads.count(),
            rows -> layers.read(fileA, rows),
            row -> () -> index.partnersOf(row),
            this::keep);
    if (kept.size() < rowsOfA) {
      terminal.note(
          "left out "
              + Failure.count(rowsOfA - kept.size(), "row")
              + " of "
              + rowsOfA
              + ", with no partner; --keep-all writes them");
    }
    Loaded a = new Loaded(fileA.toString(), heading, kept);
    PairedFields fields = new PairedFields(a, b, terminal::note);
    fields.heading().setSystem(layers.system().value());
    try (Spool rows = new Spool()) {
      IntStream.range(0, kept.size())
          .forEach(
              i ->
                  Arrays.stream(partners.get(i))
                      .forEach(j -> rows.add(fields.row(i, j, kept.get(i).geometry()))));
      output.write(new Layer(fields.heading(), rows), ShapeCommand.operands(List.of(a, b)));
    }
    return Status.SUCCESS;
  }

  /** The rows that are left out take no memory. */
  private void keep(Row row, int[] found) {
    rowsOfA++;
    pairCount += found.length;
    if (pairCount > MOST_ROWS) {
      throw new Failure("there are more pairs than the limit of " + MOST_ROWS);
    }
    if (found.length > 0 || keepsAll) {
      kept.add(row);
      partners.add(found.length > 0 ? found : NO_PARTNER);
    }
  }
}
