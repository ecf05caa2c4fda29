package org.plumbline.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;

/** Formats that people bring and that are not read, so that a refusal can name them. */
final class ForeignFormats {
  private static final String TO_TEXT = "export it as CSV";
  private static final String TO_GEOJSON = "convert it to GeoJSON, as ogr2ogr does";
  private static final String TO_PLY = "convert it to PLY";

  /** The magic is the start of the file, a character for each byte. */
  private record Foreign(String magic, String extensions, String name, String advice) {}

  private static final List<Foreign> ALL =
      List.of(
          new Foreign(
              "LASF",
              "las laz",
              "a LAS or LAZ point cloud",
              "convert it to text or PLY, as las2txt or PDAL does"),
          new Foreign("\0\0'\n", "shp shx dbf", "a part of a shapefile", TO_GEOJSON),
          new Foreign(null, "xlsx xlsm ods numbers", "a spreadsheet", TO_TEXT),
          new Foreign("\u00d0\u00cf\021\u00e0", "xls", "an Excel spreadsheet", TO_TEXT),
          new Foreign(
              "PK\3\4", "zip kmz", "a ZIP archive, or a spreadsheet", "unpack it, or " + TO_TEXT),
          new Foreign(
              "\037\u008b", "", "compressed with gzip", "unpack it, or pipe it through zcat"),
          new Foreign("SQLite format 3", "gpkg", "a GeoPackage or SQLite database", TO_GEOJSON),
          new Foreign("fgb\3", "fgb", "a FlatGeobuf file", TO_GEOJSON),
          new Foreign("PAR1", "parquet", "a Parquet file", TO_TEXT),
          new Foreign("\u0093NUMPY", "npy", "a NumPy array", "write it with numpy.savetxt"),
          new Foreign("\u0089HDF", "h5", "an HDF5 file", TO_TEXT),
          new Foreign("ASTM-E57", "e57", "an E57 scan", TO_PLY),
          new Foreign("# .PCD", "pcd", "a PCD point cloud", TO_PLY),
          new Foreign(null, "ptx", "a PTX scan", "export it as PTS"),
          new Foreign("solid ", "stl", "an STL surface", TO_PLY),
          new Foreign("glTF", "glb gltf", "a glTF scene", TO_PLY),
          new Foreign("$MeshFormat", "msh", "a Gmsh mesh", "export it as legacy VTK"),
          new Foreign("  0\r\nSECTION", "dxf dwg", "a CAD drawing", TO_GEOJSON),
          new Foreign(
              "II*\0",
              "tif tiff",
              "a TIFF raster",
              "convert it to XYZ text, as gdal_translate does"),
          new Foreign("%PDF", "pdf", "a PDF document", "copy its numbers into a text file"),
          new Foreign(
              "<svg", "svg", "an SVG picture, whose coordinates are rounded", "use another format"),
          new Foreign(
              "<?xml",
              "kml gml gpx vtu vtp",
              "XML, such as KML, GML, GPX or VTU",
              "convert it to GeoJSON or legacy VTK"));

  private ForeignFormats() {}

  /** Fails if the file is in one of them. Where its start fits none, its extension decides. */
  static void refuse(Source source, Sample sample) {
    String start = new String(source.start(), 0, Math.min(32, source.start().length), ISO_8859_1);
    boolean isText = sample.text().indexOf(0) < 0;
    for (Foreign format : ALL) {
      boolean hasMagic = format.magic != null && start.startsWith(format.magic);
      // "solid" may also start the title of a table, and a table may have any name.
      boolean fits =
          hasMagic
              ? !start.startsWith("solid ") || !isText || sample.data().contains("facet normal")
              : List.of(format.extensions.split(" ", -1)).contains(source.extension())
                  && !source.extension().isEmpty()
                  && (!isText || !looksLikeTable(sample));
      if (fits) {
        throw source.failure(
            "this is " + format.name + ", which Plumbline does not read; " + format.advice);
      }
    }
  }

  private static boolean looksLikeTable(Sample sample) {
    return sample.lines().stream()
        .limit(2)
        .anyMatch(line -> String.join(" ", line).matches("[-+.\\d].*[ ,;].*\\d.*"));
  }
}
