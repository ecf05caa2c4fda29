package org.plumbline.cli.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.cli.input.text.Source;
import org.plumbline.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** The option that says how to read files of geometries. */
public final class GeometryInput {
  private static final Set<InputFormat> FORMATS =
      Set.of(InputFormat.WKT, InputFormat.WKB, InputFormat.GEOJSON);

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Read wkt, wkb or geojson. Default: by the content.")
  private InputFormat format;

  /**
   * The geometries of a file. One that was a GeoJSON feature has its properties as user data, in
   * the form that {@link org.plumbline.cli.model.Shapes} gives them.
   */
  public List<Geometry> read(Terminal terminal, Path file) {
    List<Geometry> all = new ArrayList<>();
    try (Source source = Source.open(terminal, file)) {
      InputFormat known = format != null ? format : InputFormat.of(source);
      // Whatever is not recognized is left to the reader of WKT, which says where it goes wrong.
      if (!FORMATS.contains(known) && (format != null || known != InputFormat.TABLE)) {
        throw source.failure(
            "this command reads WKT, WKB and GeoJSON, and not the " + known + " format");
      }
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
