package org.plumbline.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.figure.Shapes;
import org.plumbline.io.geojson.GeoJsonWriter;
import org.plumbline.io.mesh.NodeWriter;
import org.plumbline.io.mesh.ObjWriter;
import org.plumbline.io.mesh.OffWriter;
import org.plumbline.io.mesh.PlyWriter;
import org.plumbline.io.mesh.Text;
import org.plumbline.io.mesh.VtkWriter;
import org.plumbline.io.svg.SvgWriter;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.wellknown.WkbWriter;
import org.plumbline.io.wellknown.WktWriter;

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
  POLY,
  WKT,
  WKB,
  GEOJSON;

  public static OutputFormat of(Path file) {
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
  public void write(Figure figure, int first, Writer out) throws IOException {
    switch (this) {
      case TXT -> Text.cells(figure.cells(), 0, cell -> "", out);
      case SVG -> SvgWriter.write(figure, out);
      case OFF -> OffWriter.write(figure, out);
      case VTK -> VtkWriter.write(figure, out);
      case OBJ -> ObjWriter.write(figure, out);
      case PLY -> PlyWriter.write(figure, out);
      case NODE -> NodeWriter.writeNodes(figure, first, out);
      case POLY -> NodeWriter.writePoly(figure, first, out);
      case ELE -> NodeWriter.writeElements(figure.cells(), first, out);
      case WKT, WKB, GEOJSON -> write(Shapes.of(figure), List.of(), out);
    }
  }

  /** Whether it can hold any geometry, and not just cells on points. */
  public boolean holdsShapes() {
    return this == WKT || this == WKB || this == GEOJSON || this == SVG;
  }

  public void requireShapes() {
    if (!holdsShapes()) {
      throw new Failure("the " + this + " format holds meshes; write .wkt, .wkb, .geojson or .svg");
    }
  }

  /** A picture also shows the input. WKB comes as a character for each byte. */
  public void write(Shapes shapes, List<Geometry> input, Writer out) throws IOException {
    switch (this) {
      case SVG -> SvgWriter.write(shapes, input, out);
      case WKB -> out.write(new String(WkbWriter.bytes(shapes), ISO_8859_1));
      case GEOJSON -> GeoJsonWriter.write(shapes, out);
      default -> WktWriter.write(shapes, out);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
