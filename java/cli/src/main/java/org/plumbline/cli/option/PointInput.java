package org.plumbline.cli.option;

import java.nio.file.Path;
import java.util.Set;
import org.plumbline.io.InputFormat;
import org.plumbline.io.PointFiles;
import org.plumbline.io.Reading;
import org.plumbline.io.figure.Points;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.table.Columns;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a file of points. */
public final class PointInput {
  @Mixin private ColumnsOption columns = new ColumnsOption();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Read the points as one of: ${COMPLETION-CANDIDATES}. Default: by their content.")
  private InputFormat format;

  @Option(
      names = "--classes",
      split = ",",
      paramLabel = "CLASS",
      description = "Of a LAS or LAZ file, read only the points of these classes; 2 is the ground.")
  private Set<Integer> classes = Set.of();

  @Mixin private ReadingOptions options = new ReadingOptions();

  private PointFiles files;

  /** For this file and the command's others. */
  public PointFiles files(Terminal terminal) {
    files = files != null ? files : new PointFiles(options.value(terminal, classes));
    return files;
  }

  /** Reads the points of a file, and what else is wanted of it. */
  public Content read(Terminal terminal, Path file, Collector.Extra... extras) {
    Content content = files(terminal).points(file, format, columns.value(), Set.of(extras));
    if (!classes.isEmpty() && content.format() != InputFormat.LAS) {
      throw new Failure("--classes is for LAS and LAZ files");
    }
    return content;
  }

  /** Reads one point a line. */
  public static Points table(Terminal terminal, Path file) {
    return new PointFiles(new Reading(terminal))
        .points(file, InputFormat.TABLE, Columns.of(), Set.of())
        .points();
  }
}
