package org.plumbline.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.csv.CsvWriter;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.figure.FigureLayer;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.shapefile.ShapefileWriter;
import org.plumbline.io.svg.ContourMap;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.OutputFile;
import org.plumbline.io.text.Source;

/** Where a result goes, and in which format. */
public final class Output {
  private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1");

  private final Terminal terminal;
  private final Path file;
  private final List<Path> inputs;
  private final OutputFormat format;

  /** Null for standard output. */
  private final OutputFile main;

  /** The other of the files .node and .ele, if both are written. */
  private OutputFile companion;

  /**
   * Fails at once, before any long computation, where the result plainly cannot be written. The
   * file and the given format may be null.
   */
  public Output(
      Terminal terminal, Path file, OutputFormat given, OutputFormat usual, List<Path> inputs) {
    this.terminal = terminal;
    this.file = file;
    this.inputs = inputs;
    if (Collections.frequency(inputs, Source.STANDARD_INPUT) > 1) {
      throw new Failure("only one file can be standard input");
    }
    main =
        file == null || STANDARD_OUTPUT.contains(file.toString())
            ? null
            : new OutputFile(file, inputs);
    if (given != null) {
      format = given;
    } else {
      format =
          isFile()
              ? OutputFormat.of(file)
              : main == null ? usual : OutputFormat.named(file).orElse(usual);
    }
    if (format == OutputFormat.SHP && !isFileEndingIn("shp")) {
      throw new Failure(
          "a shapefile is several files; name one that ends in .shp, or write the format zip");
    }
    if (given == null && isFile() && (format == OutputFormat.NODE || format == OutputFormat.ELE)) {
      Path other = beside(otherOfPair().toString());
      // As in "delaunay a.node -o a.ele", where the points are there already.
      boolean isInput = format == OutputFormat.ELE && OutputFile.isOneOf(other, inputs);
      companion = isInput ? null : new OutputFile(other, inputs);
    }
  }

  public OutputFormat format() {
    return format;
  }

  public boolean isStandardOutput() {
    return main == null;
  }

  /** Writes a figure whose input counted its points from {@code first}. */
  public void write(Figure figure, int first, ReferenceSystem system) throws IOException {
    if (format.holdsLayer()) {
      write(FigureLayer.of(figure, system), List.of());
      return;
    }
    if (system.isStated() && format != OutputFormat.TXT && format != OutputFormat.SVG) {
      terminal.note(
          "the " + format + " format has no reference system, so " + system + " is left out");
    }
    OutputFile.Content content = OutputFile.of(out -> format.write(figure, first, out));
    if (companion == null) {
      write(content);
    } else {
      terminal.progress().begin("writing", 0);
      OutputFile.writeTogether(
          Map.of(
              main,
              content,
              companion,
              OutputFile.of(out -> otherOfPair().write(figure, first, out))));
    }
  }

  /** Writes a layer. A picture also shows the geometries that it was computed from. */
  public void write(Layer layer, List<Geometry> input) throws IOException {
    Survey survey = new Survey(layer, format == OutputFormat.SVG ? note -> {} : terminal::note);
    if (format == OutputFormat.SHP) {
      writeTogether(ShapefileWriter.files(survey));
    } else if (format == OutputFormat.CSV && isFileEndingIn("csv") && hasFreeCompanions()) {
      writeTogether(CsvWriter.files(survey));
    } else if (format == OutputFormat.WKB && file == null) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      format.write(survey, stem(), input, bytes);
      write(
          OutputFile.of(
              out ->
                  out.write(HexFormat.of().withUpperCase().formatHex(bytes.toByteArray()) + "\n")));
    } else {
      write(out -> format.write(survey, stem(), input, out));
    }
  }

  /** The same for rows that each hold the lines of one height. */
  public void writeContours(Layer levels) throws IOException {
    if (format == OutputFormat.SVG) {
      write(OutputFile.of(out -> ContourMap.write(new Survey(levels, terminal::note), out)));
    } else {
      write(levels, List.of());
    }
  }

  private void write(OutputFile.Content content) throws IOException {
    if (main == null) {
      terminal.progress().end();
      content.writeTo(terminal.bytesOut());
    } else {
      terminal.progress().begin("writing", 0);
      main.write(content);
    }
  }

  private void writeTogether(Map<String, OutputFile.Content> byExtension) {
    terminal.progress().begin("writing", 0);
    Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>();
    byExtension.forEach(
        (extension, content) -> {
          if (content != null || Files.exists(beside(extension))) {
            files.put(
                isFileEndingIn(extension) ? main : new OutputFile(beside(extension), inputs),
                content);
          }
        });
    OutputFile.writeTogether(files);
  }

  /** Whether a .prj file beside a CSV file would be its own, and not another file's. */
  private boolean hasFreeCompanions() {
    return !Files.exists(beside("shp"))
        && (Files.exists(beside("csvt")) || !Files.exists(beside("prj")));
  }

  private boolean isFile() {
    return main != null && !main.isStream();
  }

  private boolean isFileEndingIn(String extension) {
    return isFile() && file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** The file with another extension, in capitals if its own is. */
  private Path beside(String extension) {
    boolean isCapital = file.toString().matches("(?s).*\\.[A-Z]+");
    return Path.of(
        file.toString()
            .replaceFirst("\\w+$", isCapital ? extension.toUpperCase(Locale.ROOT) : extension));
  }

  private String stem() {
    String stem =
        isFile() ? file.getFileName().toString().replaceFirst("(?i)(\\.shp)?\\.\\w+$", "") : "";
    return stem.isEmpty() ? "layer" : stem;
  }

  private OutputFormat otherOfPair() {
    return format == OutputFormat.NODE ? OutputFormat.ELE : OutputFormat.NODE;
  }
}
