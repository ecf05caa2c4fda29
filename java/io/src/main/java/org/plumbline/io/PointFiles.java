package org.plumbline.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.plumbline.io.csv.CsvLayout;
import org.plumbline.io.figure.Segments;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Collector.Extra;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.mesh.EleReader;
import org.plumbline.io.mesh.SegmentMerge;
import org.plumbline.io.mesh.TableReader;
import org.plumbline.io.system.CommonSystem;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.table.Columns;
import org.plumbline.io.text.Source;

/** Reads points from any format, and meshes and segments on them. A format may be null. */
public record PointFiles(Reading reading) {
  public Content points(Path file, InputFormat given, Columns columns, Set<Extra> extras) {
    try (Source source = reading.open(file)) {
      InputFormat format = given != null ? given : InputFormat.of(source);
      // A table with coordinates may have a column of geometries as well.
      boolean isTable =
          given == null
              && format == InputFormat.CSV
              && (!columns.isAll() || CsvLayout.namesCoordinates(source.startOfText()));
      return points(source, isTable ? InputFormat.TABLE : format, columns, extras);
    }
  }

  public Content points(Source source, InputFormat format, Columns columns, Set<Extra> extras) {
    Collector out = new Collector(reading.terminal(), source.file(), columns, extras);
    format.read(source, out, reading);
    return out.content(format);
  }

  /** If the file only has indices, the result has the given points. */
  public Content mesh(Path file, InputFormat given, Content points) {
    Collector out = new Collector(reading.terminal(), file, Columns.fixed(), Set.of(Extra.CELLS));
    try (Source source = reading.open(file)) {
      InputFormat format = given != null ? given : InputFormat.of(source);
      if (format == InputFormat.ELE
          || (format == InputFormat.NODE && given == null && !source.extension().equals("node"))) {
        EleReader.readCells(source, out, points);
      } else if (format == InputFormat.TABLE) {
        TableReader.readCells(source, out, points);
      } else if (List.of(
              InputFormat.NODE,
              InputFormat.POLY,
              InputFormat.QHULL,
              InputFormat.PTS,
              InputFormat.LAS,
              InputFormat.OSM)
          .contains(format)) {
        throw source.failure(
            "this is a list of points in the " + format + " format, and has no mesh");
      } else {
        format.read(source, out, reading);
        Content own = out.content(format);
        requireOneSystem(points, source, own);
        return own;
      }
      return out.content(format).with(points.points(), Segments.NONE);
    }
  }

  /** Adds a file's segments to some points, and after those their ends that are not among them. */
  public Content withSegments(Content given, Path file) {
    Set<Extra> extras =
        given.points().dimension() == 3 ? Set.of(Extra.SIDES, Extra.HEIGHTS) : Set.of(Extra.SIDES);
    Collector out = new Collector(reading.terminal(), file, Columns.fixed(), extras);
    try (Source source = reading.open(file)) {
      InputFormat format = InputFormat.of(source);
      if (format == InputFormat.POLY || format.holdsLayer()) {
        format.read(source, out, reading);
      } else {
        TableReader.readSegments(source, out, given.points().count());
      }
      Content own = out.content(format);
      if (own.segments().ends().length == 0) {
        reading.terminal().note(source.name() + " has no segments");
      }
      if (format.holdsLayer()) {
        given.origins().heading().setSystem(requireOneSystem(given, source, own));
      }
      return SegmentMerge.merge(format.holdsLayer() ? given.geographic() : given, own, source);
    }
  }

  private ReferenceSystem requireOneSystem(Content points, Source source, Content own) {
    return new CommonSystem(reading.terminal()::note)
        .add("the file of the points", points.system())
        .add(source.name(), own.system())
        .value();
  }
}
