package org.plumbline.io;

import java.util.List;
import org.plumbline.io.csv.CsvLayout;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;

/** Formats that people bring and that are not read, so that a refusal can name them. */
final class ForeignFormats {
  private static final String TO_TEXT = "export it as CSV";
  private static final String TO_GEOPACKAGE = "convert it, as ogr2ogr out.gpkg FILE does";
  private static final String UNPACK = "unpack it first";
  private static final String TO_PLY = "convert it to PLY";

  /** The magic is the start of the file, a character for each byte. */
  private record Foreign(String magic, String extensions, String name, String advice) {}

  private static final List<Foreign> ALL =
      List.of(
          new Foreign(null, "xlsx xlsm ods numbers", "a spreadsheet", TO_TEXT),
          new Foreign("\u00d0\u00cf\021\u00e0", "xls", "an Excel spreadsheet", TO_TEXT),
          new Foreign(null, "kmz", "zipped KML", TO_GEOPACKAGE),
          new Foreign(null, "tab mif", "a MapInfo file", TO_GEOPACKAGE),
          new Foreign(
              null,
              "pbf",
              "an extract of OpenStreetMap",
              "convert it, as ogr2ogr out.gpkg FILE multipolygons does"),
          new Foreign(null, "tar tgz", "a tar archive", UNPACK),
          new Foreign("BZh", "bz2", "compressed with bzip2", UNPACK),
          new Foreign("\u00fd7zXZ", "xz", "compressed with xz", UNPACK),
          new Foreign("(\u00b5/\u00fd", "zst", "compressed with Zstandard", UNPACK),
          new Foreign("7z\u00bc\u00af", "7z", "a 7-Zip archive", UNPACK),
          new Foreign("Rar!\032", "rar", "a RAR archive", UNPACK),
          new Foreign(
              "PAR1", "parquet", "a Parquet file", "export it as CSV, with any geometry as WKT"),
          new Foreign("\u0093NUMPY", "npy", "a NumPy array", "write it with numpy.savetxt"),
          new Foreign("\u0089HDF", "h5", "an HDF5 file", TO_TEXT),
          new Foreign("ASTM-E57", "e57", "an E57 scan", TO_PLY),
          new Foreign("# .PCD", "pcd", "a PCD point cloud", TO_PLY),
          new Foreign(null, "ptx", "a PTX scan", "export it as PTS"),
          new Foreign(null, "3mf amf", "a model for printing", "export it as STL"),
          new Foreign("ISO-10303-21", "step stp", "a STEP model", "export it as STL"),
          new Foreign("glTF", "glb gltf", "a glTF scene", TO_PLY),
          new Foreign("$MeshFormat", "msh", "a Gmsh mesh", "export it as legacy VTK"),
          new Foreign("  0\r\nSECTION", "dxf", "a CAD drawing", TO_GEOPACKAGE),
          new Foreign(null, "dwg", "a CAD drawing", "save it as DXF and " + TO_GEOPACKAGE),
          new Foreign(
              "II*\0",
              "tif tiff",
              "a TIFF raster",
              "convert it, as gdal_translate -of XYZ FILE out.xyz does"),
          new Foreign("%PDF", "pdf", "a PDF document", "copy its numbers into a text file"),
          new Foreign(
              "<svg", "svg", "an SVG picture, whose coordinates are rounded", "use another format"),
          new Foreign(null, "vtu vtp", "VTK's XML", "save it as legacy VTK in ASCII"),
          new Foreign("<?xml", "kml gml gpx", "XML, such as KML, GML or GPX", TO_GEOPACKAGE));

  private ForeignFormats() {}

  /** Fails if the file is in one of them. Where its start fits none, its extension decides. */
  static void refuse(Source source, Sample sample) {
    boolean isText = sample.text().indexOf(0) < 0;
    for (Foreign format : ALL) {
      boolean hasMagic = format.magic != null && source.startsWith(format.magic);
      // A table may have any name.
      boolean fits =
          hasMagic
              || (List.of(format.extensions.split(" ", -1)).contains(source.extension())
                  && !source.extension().isEmpty()
                  && (!isText
                      || !(looksLikeTable(sample) || CsvLayout.of(sample.text()).isPresent())));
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
