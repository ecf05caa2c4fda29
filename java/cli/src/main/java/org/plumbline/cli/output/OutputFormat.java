package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.plumbline.cli.model.Figure;
import org.plumbline.cli.model.Shapes;
import org.plumbline.cli.terminal.Failure;

/** The output formats, named by their extensions. All keep the numbering of the input's points. */
public enum OutputFormat {
  TXT,
  SVG,
  OFF,
  VTK,
  OBJ,
  PLY,
  NODE,
  ELE,
  WKT,
  GEOJSON;

  static OutputFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.json$", ".geojson");
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format))
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    "cannot tell the format of "
                        + file
                        + "; end it in one of "
                        + Arrays.stream(values())
                            .map(format -> "." + format)
                            .collect(Collectors.joining(", "))
                        + ", or give --output-format"));
  }

  /** Only Triangle's formats can count the points from {@code first}. */
  void write(Figure figure, int first, Writer out) throws IOException {
    switch (this) {
      case TXT -> Text.cells(figure.cells(), 0, cell -> "", out);
      case SVG -> SvgWriter.write(figure, out);
      case OFF -> OffWriter.write(figure, out);
      case VTK -> VtkWriter.write(figure, out);
      case OBJ -> ObjWriter.write(figure, out);
      case PLY -> PlyWriter.write(figure, out);
      case NODE -> NodeWriter.writeNodes(figure.points(), first, out);
      case ELE -> NodeWriter.writeElements(figure.cells(), first, out);
      case WKT -> WktWriter.write(Shapes.of(figure), out);
      case GEOJSON -> GeoJsonWriter.write(Shapes.of(figure), out);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
