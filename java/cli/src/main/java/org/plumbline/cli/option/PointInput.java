package org.plumbline.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.plumbline.io.InputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Segments;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.mesh.EleReader;
import org.plumbline.io.mesh.TableReader;
import org.plumbline.io.table.Columns;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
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

  /** Reads the points of a file. */
  public Content points(Terminal terminal, Path file) {
    return read(terminal, file, Set.of());
  }

  /** The same, where the first attribute in Triangle's files is a third coordinate. */
  public Content pointsWithHeights(Terminal terminal, Path file) {
    return read(terminal, file, Set.of(Collector.Extra.HEIGHTS));
  }

  /** Reads the points of a file, and any cells that it has. */
  public Content pointsAndCells(Terminal terminal, Path file) {
    return read(terminal, file, Set.of(Collector.Extra.CELLS));
  }

  /** Reads one point a line. */
  public static Points table(Terminal terminal, Path file) {
    PointInput input = new PointInput();
    input.format = InputFormat.TABLE;
    return input.points(terminal, file).points();
  }

  private Content read(Terminal terminal, Path file, Set<Collector.Extra> extras) {
    Collector out = new Collector(terminal, file, columns.value(), extras);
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
    Collector out = new Collector(terminal, file, Columns.fixed(), Set.of(Collector.Extra.CELLS));
    try (Source source = Source.open(terminal, file)) {
      InputFormat format = given != null ? given : InputFormat.of(source);
      if (format == InputFormat.ELE
          || (format == InputFormat.NODE && given == null && !source.extension().equals("node"))) {
        EleReader.readCells(source, out, points);
      } else if (format == InputFormat.TABLE) {
        TableReader.readCells(source, out, points);
      } else if (List.of(InputFormat.NODE, InputFormat.POLY, InputFormat.QHULL, InputFormat.PTS)
          .contains(format)) {
        throw source.failure(
            "this is a list of points in the " + format + " format, and has no mesh");
      } else {
        format.read(source, out);
        return out.content(format);
      }
      return out.content(format).with(points.points(), Segments.NONE);
    }
  }
}
