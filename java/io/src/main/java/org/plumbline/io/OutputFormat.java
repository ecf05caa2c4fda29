package org.plumbline.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.csv.CsvWriter;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.flatgeobuf.FlatGeobufWriter;
import org.plumbline.io.geojson.GeoJsonWriter;
import org.plumbline.io.geopackage.GeoPackageWriter;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.mesh.NodeWriter;
import org.plumbline.io.mesh.ObjWriter;
import org.plumbline.io.mesh.OffWriter;
import org.plumbline.io.mesh.PlyWriter;
import org.plumbline.io.mesh.StlWriter;
import org.plumbline.io.mesh.Text;
import org.plumbline.io.mesh.VtkWriter;
import org.plumbline.io.shapefile.ShapefileWriter;
import org.plumbline.io.svg.SvgWriter;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.OutputFile;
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
  STL,
  NODE,
  ELE,
  POLY,
  WKT,
  WKB,
  GEOJSON,
  CSV,
  SHP,
  ZIP,
  GPKG,
  FGB;

  static Optional<OutputFormat> named(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.json$", ".geojson");
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format)).findFirst();
  }

  static OutputFormat of(Path file) {
    return named(file)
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
      case STL -> StlWriter.write(figure, out);
      case NODE -> NodeWriter.writeNodes(figure, first, out);
      case POLY -> NodeWriter.writePoly(figure, first, out);
      case ELE -> NodeWriter.writeElements(figure.cells(), first, out);
      default -> throw new IllegalStateException(this + " takes a layer");
    }
  }

  /** Whether it can hold any geometry, and not just cells on points. */
  public boolean holdsShapes() {
    return this == SVG || holdsLayer();
  }

  /** Whether it is written row by row. */
  public boolean holdsLayer() {
    return compareTo(WKT) >= 0;
  }

  public void requireShapes() {
    if (!holdsShapes()) {
      throw new Failure(
          "the "
              + this
              + " format holds meshes; write .geojson, .gpkg, .shp, .fgb, .csv, .wkt, .wkb or .svg");
    }
  }

  public void requireSolid() {
    if (!List.of(STL, OFF, OBJ, PLY, VTK).contains(this)) {
      throw new Failure(
          "write the triangles of a solid as .stl, .off, .obj, .ply or .vtk, not as " + this);
    }
  }

  /** The stem of the file names a layer that has no name. A picture also shows the input. */
  void write(Survey layer, String stem, List<Geometry> input, OutputStream out) throws IOException {
    String name = layer.heading().name().isEmpty() ? stem : layer.heading().name();
    switch (this) {
      case SVG -> OutputFile.of(text -> SvgWriter.write(layer, input, text)).writeTo(out);
      case WKT -> OutputFile.of(text -> WktWriter.write(layer, text)).writeTo(out);
      case GEOJSON -> OutputFile.of(text -> GeoJsonWriter.write(layer, text)).writeTo(out);
      case CSV -> OutputFile.of(text -> CsvWriter.write(layer, text)).writeTo(out);
      case WKB -> WkbWriter.write(layer, out);
      case ZIP -> ShapefileWriter.writeZip(layer, stem, out);
      case GPKG -> GeoPackageWriter.write(layer, name, out);
      case FGB -> FlatGeobufWriter.write(layer, name, out);
      default -> throw new IllegalStateException(this + " is no single file of a layer");
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
