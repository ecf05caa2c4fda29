package org.plumbline.io;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plumbline.io.csv.CsvLayout;
import org.plumbline.io.csv.CsvReader;
import org.plumbline.io.flatgeobuf.FlatGeobufReader;
import org.plumbline.io.geojson.GeoJsonReader;
import org.plumbline.io.geopackage.GeoPackageReader;
import org.plumbline.io.las.LasReader;
import org.plumbline.io.layer.Intake;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.EleReader;
import org.plumbline.io.mesh.GeometryVertices;
import org.plumbline.io.mesh.NodeReader;
import org.plumbline.io.mesh.ObjReader;
import org.plumbline.io.mesh.OffReader;
import org.plumbline.io.mesh.PlyReader;
import org.plumbline.io.mesh.PolyReader;
import org.plumbline.io.mesh.PtsReader;
import org.plumbline.io.mesh.QhullReader;
import org.plumbline.io.mesh.StlReader;
import org.plumbline.io.mesh.TableReader;
import org.plumbline.io.mesh.VtkReader;
import org.plumbline.io.osm.FilterReader;
import org.plumbline.io.shapefile.ShapefileReader;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.wellknown.WkbReader;
import org.plumbline.io.wellknown.WktGeometry;
import org.plumbline.io.wellknown.WktReader;

/** The formats that are read. docs/file-formats.md describes them. */
public enum InputFormat {
  TABLE,
  OFF,
  OBJ,
  PLY,
  VTK,
  POLY,
  NODE,
  ELE,
  QHULL,
  PTS,
  WKT,
  WKB,
  GEOJSON,
  OSM,
  CSV,
  SHP,
  GPKG,
  FGB,
  LAS,
  STL;

  /** Tells the format by the content, and where that leaves it open by the extension. */
  public static InputFormat of(Source source) {
    Sample sample = new Sample(source);
    ForeignFormats.refuse(source, sample);
    for (InputFormat format : List.of(SHP, GPKG, FGB, LAS, STL)) {
      if (format.recognizes(source, sample)) {
        return format;
      }
    }
    if (sample.hasExtension("ele") && EleReader.recognizes(sample)) {
      return ELE;
    }
    for (InputFormat format : values()) {
      if (format.recognizes(source, sample)) {
        return format;
      }
    }
    // The title of a binary file may be anything.
    if (sample.hasExtension("stl") && sample.text().contains("\0")) {
      return STL;
    }
    boolean startsWithNumber =
        sample.data().isEmpty() || "+-.0123456789".indexOf(sample.data().charAt(0)) >= 0;
    return Stream.of(OFF, OBJ, PLY, VTK, WKT, WKB, GEOJSON, SHP, GPKG, FGB, LAS, STL)
        .filter(format -> !startsWithNumber && sample.hasExtension(format.toString()))
        .findFirst()
        .orElse(TABLE);
  }

  private boolean recognizes(Source source, Sample sample) {
    return switch (this) {
      case TABLE -> false;
      case OFF -> OffReader.recognizes(sample);
      case OBJ -> ObjReader.recognizes(sample);
      case PLY -> PlyReader.recognizes(sample);
      case STL -> StlReader.recognizes(source, sample);
      case VTK -> VtkReader.recognizes(sample);
      case POLY -> PolyReader.recognizes(sample);
      case NODE -> NodeReader.recognizes(sample);
      case ELE -> EleReader.recognizes(sample);
      case QHULL -> QhullReader.recognizes(sample);
      case PTS -> PtsReader.recognizes(sample);
      case WKT -> WktGeometry.starts(sample.data());
      case WKB -> WkbReader.recognizes(source, sample);
      case GEOJSON -> sample.data().matches("\036?\\{ ?(\".*|\\}.*|)");
      case OSM -> FilterReader.recognizes(sample);
      case CSV -> CsvLayout.of(sample.text()).isPresent();
      // The readers of these are not asked, since that would load their libraries.
      case SHP ->
          source.startsWith("\0\0'\n")
              || source.startsWith("PK\3\4")
              || (sample.hasExtension("dbf") && sample.text().contains("\0"));
      case GPKG -> source.startsWith("SQLite format 3\0");
      case FGB -> source.startsWith("fgb\3");
      case LAS -> source.startsWith("LASF");
    };
  }

  void read(Source source, Collector out, Reading reading) {
    switch (this) {
      case TABLE -> TableReader.read(source, out);
      case OFF -> OffReader.read(source, out);
      case OBJ -> ObjReader.read(source, out);
      case PLY -> PlyReader.read(source, out);
      case STL -> StlReader.read(source, out);
      case VTK -> VtkReader.read(source, out);
      case POLY -> PolyReader.read(source, out);
      case NODE -> NodeReader.read(source, out);
      case ELE -> throw source.failure("an .ele file has no points; they are in its .node file");
      case QHULL -> QhullReader.read(source, out);
      case PTS -> PtsReader.read(source, out);
      case LAS -> LasReader.read(source, reading.classes(), out);
      default -> GeometryVertices.read(source, out, intake -> readLayer(source, intake, reading));
    }
  }

  /** An empty file passes for a table, so there its extension says what it was meant to be. */
  public boolean holdsSolid(Source source) {
    return Stream.of(STL, OFF, OBJ, PLY, VTK)
        .anyMatch(
            solid ->
                solid == this || (this == TABLE && source.extension().equals(solid.toString())));
  }

  public boolean holdsLayer() {
    return List.of(WKT, WKB, GEOJSON, OSM, CSV, SHP, GPKG, FGB).contains(this);
  }

  void readLayer(Source source, Intake intake, Reading reading) {
    switch (this) {
      case WKB -> WkbReader.read(source, intake);
      case GEOJSON -> GeoJsonReader.read(source, intake);
      case OSM -> FilterReader.read(source, intake);
      case CSV -> CsvReader.read(source, intake);
      case SHP -> ShapefileReader.read(source, intake, names -> reading.choose(source, names));
      case GPKG -> GeoPackageReader.read(source, intake, names -> reading.choose(source, names));
      case FGB -> FlatGeobufReader.read(source, intake);
      default -> WktReader.read(source, intake);
    }
    intake.finish();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
