package org.plumbline.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.InputFormat;
import org.plumbline.io.LayerFiles;
import org.plumbline.io.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read layers. */
public final class GeometryInput {
  /** For the help of a parameter. */
  public static final String FORMATS =
      "GeoJSON, shapefile, GeoPackage, FlatGeobuf, CSV, WKT, WKB or Osmosis";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Read geojson, shp, gpkg, fgb, csv, wkt, wkb or osm, for triangulate also poly, and for validate also stl, off, obj, ply or vtk. Default: by the content.")
  private InputFormat format;

  @Mixin private ReadingOptions options = new ReadingOptions();

  public LayerFiles files(Terminal terminal) {
    return new LayerFiles(options.value(terminal, Set.of()), format);
  }

  /** The geometries of a file, without their rows. */
  public List<Geometry> read(Terminal terminal, Path file) {
    return files(terminal).load(file, row -> {}).geometries();
  }
}
