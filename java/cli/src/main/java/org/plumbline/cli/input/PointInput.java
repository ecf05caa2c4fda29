package org.plumbline.cli.input;

import java.nio.file.Path;
import java.util.List;
import org.plumbline.cli.input.table.Columns;
import org.plumbline.cli.input.text.Source;
import org.plumbline.cli.model.Points;
import org.plumbline.cli.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a file of points. */
public final class PointInput {
  @Mixin private Columns columns = new Columns();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Read the points as one of: ${COMPLETION-CANDIDATES}. Default: by their content.")
  private InputFormat format;

  /** Reads the points of a file. */
  public Content points(Terminal terminal, Path file) {
    return read(terminal, file, false);
  }

  /** Reads the points of a file, and any cells that it has. */
  public Content pointsAndCells(Terminal terminal, Path file) {
    return read(terminal, file, true);
  }

  /** Reads one point a line. */
  public static Points table(Terminal terminal, Path file) {
    PointInput input = new PointInput();
    input.format = InputFormat.TABLE;
    return input.points(terminal, file).points();
  }

  private Content read(Terminal terminal, Path file, boolean keepsCells) {
    Collector out = new Collector(terminal, columns, keepsCells);
    try (Source source = Source.open(terminal, file)) {
      InputFormat known = format != null ? format : InputFormat.of(source);
      known.read(source, out);
      return out.content(known);
    }
  }

  /**
   * Reads a mesh, in the given format or null to tell it. If the file only has indices, the result
   * has the given points.
   */
  public static Content mesh(Terminal terminal, Path file, InputFormat given, Content points) {
    Collector out = new Collector(terminal, Columns.fixed(), true);
    try (Source source = Source.open(terminal, file)) {
      InputFormat format = given != null ? given : InputFormat.of(source);
      if (format == InputFormat.ELE
          || (format == InputFormat.NODE && given == null && !source.extension().equals("node"))) {
        EleReader.readCells(source, out, points);
      } else if (format == InputFormat.TABLE) {
        TableReader.readCells(source, out, points);
      } else if (List.of(InputFormat.NODE, InputFormat.QHULL, InputFormat.PTS).contains(format)) {
        throw source.failure(
            "this is a list of points in the " + format + " format, and has no mesh");
      } else {
        format.read(source, out);
        return out.content(format);
      }
      CellList cells = out.content(format).cells();
      return new Content(format, points.points(), 0, cells);
    }
  }
}
