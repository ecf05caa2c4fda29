package org.plumbline.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.InputFormat;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.table.Columns;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import picocli.CommandLine.Option;

/** The option that says how to read files of geometries. */
public final class GeometryInput {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Read wkt, wkb or geojson, and for triangulate also poly. Default: by the content.")
  private InputFormat format;

  /**
   * The geometries of a file. One that was a GeoJSON feature has its properties as user data, in
   * the form that {@link org.plumbline.io.figure.Shapes} gives them.
   */
  public List<Geometry> read(Terminal terminal, Path file) {
    try (Source source = Source.open(terminal, file)) {
      return read(terminal, source, format != null ? format : InputFormat.of(source));
    }
  }

  /** Reads geometries or else a .poly file, and hands them to the function for their kind. */
  public <T> T readOutlines(
      Terminal terminal,
      Path file,
      Function<List<Geometry>, T> ofGeometries,
      Function<Content, T> ofPoly) {
    try (Source source = Source.open(terminal, file)) {
      InputFormat known = format != null ? format : InputFormat.of(source);
      if (known == InputFormat.NODE
          || (known == InputFormat.TABLE && new Sample(source).data().matches("[-+.\\d].*"))) {
        throw source.failure(
            "these are rows of numbers; for points use delaunay, and for Triangle's segments add --format poly");
      }
      if (known != InputFormat.POLY) {
        return ofGeometries.apply(read(terminal, source, known));
      }
      Collector out = new Collector(terminal, file, Columns.fixed(), Set.of());
      known.read(source, out);
      return ofPoly.apply(out.content(known));
    }
  }

  private List<Geometry> read(Terminal terminal, Source source, InputFormat known) {
    // Whatever is not recognized is left to the reader of WKT, which says where it goes wrong.
    if (!known.holdsGeometries() && (format != null || known != InputFormat.TABLE)) {
      throw source.failure(
          "this command reads WKT, WKB and GeoJSON, and not the " + known + " format");
    }
    List<Geometry> all = new ArrayList<>();
    known.readGeometries(
        source,
        (geometry, line) -> {
          requireFinite(geometry, source, line);
          all.add(geometry);
        },
        terminal::note);
    if (all.isEmpty()) {
      terminal.note(source.name() + " has no geometry");
    }
    return all;
  }

  private static void requireFinite(Geometry geometry, Source source, long line) {
    geometry.apply(
        (CoordinateFilter)
            vertex -> {
              if (!vertex.isValid()) {
                String cause = "the vertex (" + vertex.x + ", " + vertex.y + ") is not finite";
                throw line > 0 ? source.failure("line " + line, cause) : source.failure(cause);
              }
            });
  }
}
