package org.plumbline.cli.option;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.figure.Shapes;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.OutputFile;
import org.plumbline.io.text.Source;
import picocli.CommandLine.Option;

/** The options that say where a result goes, and in which format. */
public final class Destination {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a file, in the format of its extension.")
  private Path file;

  @Option(
      names = "--output-format",
      paramLabel = "FORMAT",
      description = "Write this format, whatever the file is called: ${COMPLETION-CANDIDATES}.")
  private OutputFormat format;

  private Terminal terminal;
  private OutputFile main;

  /** The other of the files .node and .ele, if both are written. */
  private OutputFile companion;

  /** Fails at once, before any long computation, where the result plainly cannot be written. */
  public OutputFormat open(Terminal terminal, OutputFormat usual, List<Path> inputs) {
    this.terminal = terminal;
    if (Collections.frequency(inputs, Source.STANDARD_INPUT) > 1) {
      throw new Failure("only one file can be standard input");
    }
    if (file == null) {
      format = format == null ? usual : format;
      return format;
    }
    main = new OutputFile(file, inputs);
    if (format == null) {
      format = OutputFormat.of(file);
      if (format == OutputFormat.NODE || format == OutputFormat.ELE) {
        Path other = Path.of(file.toString().replaceFirst("\\w+$", otherOfPair().toString()));
        // As in "delaunay a.node -o a.ele", where the points are there already.
        boolean isInput = format == OutputFormat.ELE && OutputFile.isOneOf(other, inputs);
        companion = isInput ? null : new OutputFile(other, inputs);
      }
    }
    return format;
  }

  private OutputFormat otherOfPair() {
    return format == OutputFormat.NODE ? OutputFormat.ELE : OutputFormat.NODE;
  }

  /** Writes a figure whose input counted its points from {@code first}. */
  public void write(Figure figure, int first) throws IOException {
    write(out -> format.write(figure, first, out));
    if (companion != null) {
      companion.write(out -> otherOfPair().write(figure, first, out), UTF_8);
    }
  }

  /** Writes geometries that were computed from the given ones. */
  public void write(Shapes shapes, List<Geometry> input) throws IOException {
    write(out -> format.write(shapes, input, out));
  }

  private void write(OutputFile.Content content) throws IOException {
    if (main == null && format == OutputFormat.WKB) {
      StringWriter bytes = new StringWriter();
      content.writeTo(bytes);
      terminal.progress().end();
      terminal.println(
          HexFormat.of().withUpperCase().formatHex(bytes.toString().getBytes(ISO_8859_1)));
    } else if (main == null) {
      terminal.progress().end();
      content.writeTo(terminal.out());
    } else {
      terminal.progress().begin("writing", 0);
      main.write(content, format == OutputFormat.WKB ? ISO_8859_1 : UTF_8);
    }
  }
}
