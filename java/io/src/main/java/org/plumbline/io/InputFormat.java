package org.plumbline.io;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.io.geojson.GeoJsonReader;
import org.plumbline.io.layer.GeometrySink;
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
import org.plumbline.io.mesh.TableReader;
import org.plumbline.io.mesh.VtkReader;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.wellknown.WkbReader;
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
  GEOJSON;

  /** Tells the format by the content, and where that leaves it open by the extension. */
  public static InputFormat of(Source source) {
    Sample sample = new Sample(source);
    ForeignFormats.refuse(source, sample);
    if (sample.hasExtension("ele") && EleReader.recognizes(sample)) {
      return ELE;
    }
    for (InputFormat format : values()) {
      if (format.recognizes(source, sample)) {
        return format;
      }
    }
    boolean startsWithNumber =
        sample.data().isEmpty() || "+-.0123456789".indexOf(sample.data().charAt(0)) >= 0;
    return Stream.of(OFF, OBJ, PLY, VTK, WKT, WKB, GEOJSON)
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
      case VTK -> VtkReader.recognizes(sample);
      case POLY -> PolyReader.recognizes(sample);
      case NODE -> NodeReader.recognizes(sample);
      case ELE -> EleReader.recognizes(sample);
      case QHULL -> QhullReader.recognizes(sample);
      case PTS -> PtsReader.recognizes(sample);
      case WKT -> WktReader.recognizes(sample);
      case WKB -> WkbReader.recognizes(source, sample);
      case GEOJSON -> sample.data().matches("\036?\\{ ?(\".*|\\}.*|)");
    };
  }

  public void read(Source source, Collector out) {
    switch (this) {
      case TABLE -> TableReader.read(source, out);
      case OFF -> OffReader.read(source, out);
      case OBJ -> ObjReader.read(source, out);
      case PLY -> PlyReader.read(source, out);
      case VTK -> VtkReader.read(source, out);
      case POLY -> PolyReader.read(source, out);
      case NODE -> NodeReader.read(source, out);
      case ELE -> throw source.failure("an .ele file has no points; they are in its .node file");
      case QHULL -> QhullReader.read(source, out);
      case PTS -> PtsReader.read(source, out);
      case WKT, WKB, GEOJSON ->
          readGeometries(source, new GeometryVertices(source, out), out::note);
    }
  }

  public boolean holdsGeometries() {
    return this == WKT || this == WKB || this == GEOJSON;
  }

  public void readGeometries(Source source, GeometrySink sink, Consumer<String> notes) {
    switch (this) {
      case WKB -> WkbReader.read(source, sink);
      case GEOJSON -> GeoJsonReader.read(source, sink, notes);
      default -> WktReader.read(source, sink);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
