package org.plumbline.cli.option;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.Point2;
import org.plumbline.io.InputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Segments;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.mesh.TableReader;
import org.plumbline.io.table.Columns;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import picocli.CommandLine.Option;

/** The option that names a file of segments. */
public final class ConstraintInput {
  @Option(
      names = "--constraints",
      paramLabel = "FILE",
      description =
          "Segments that must be edges: lines and rings as WKT, WKB or GeoJSON, a .poly file, or two 0-based indices a line.")
  private Path file;

  /** The file, if one is named. */
  public List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  /** Whether there are constraints, here or in the file of the points. */
  public boolean applyTo(Content points) {
    return file != null || points.format() == InputFormat.POLY;
  }

  /** Adds the segments to some points, and after those their ends that are not among them. */
  public Content addTo(Terminal terminal, Content given) {
    if (file == null) {
      return given;
    }
    Points points = given.points();
    Set<Collector.Extra> extras =
        points.dimension() == 3
            ? Set.of(Collector.Extra.SIDES, Collector.Extra.HEIGHTS)
            : Set.of(Collector.Extra.SIDES);
    Collector out = new Collector(terminal, file, Columns.fixed(), extras);
    try (Source source = Source.open(terminal, file)) {
      InputFormat format = InputFormat.of(source);
      if (format == InputFormat.POLY || format.holdsGeometries()) {
        format.read(source, out);
      } else {
        TableReader.readSegments(source, out, points.count());
      }
      Content own = out.content(format);
      if (own.segments().ends().length == 0) {
        terminal.note(source.name() + " has no segments");
      }
      return merge(given, own, source);
    }
  }

  private static Content merge(Content given, Content own, Source source) {
    Points points = given.points();
    Points ends = own.points();
    boolean needsHeight = points.dimension() == 3;
    Map<Point2, Integer> known = new HashMap<>();
    for (int point = 0; ends.count() > 0 && point < points.count(); point++) {
      known.putIfAbsent(points.position(point), point);
    }
    DoubleStream.Builder added = DoubleStream.builder();
    int[] indices = new int[ends.count()];
    for (int end = 0, count = points.count(); end < indices.length; end++) {
      Point2 position = ends.position(end);
      int same = known.getOrDefault(position, -1);
      boolean hasHeight = needsHeight && ends.dimension() == 3;
      // One with another height is added, and so reported with the other conflicts.
      boolean isKnown =
          same >= 0
              && (!hasHeight
                  || (same < points.count()
                      && points.coordinate(same, 2) == ends.coordinate(end, 2)));
      if (!isKnown && needsHeight && !hasHeight) {
        throw source.failure(
            "the vertex ("
                + position.x()
                + ", "
                + position.y()
                + ") has no height, and is not one of the points");
      }
      indices[end] = isKnown ? same : count++;
      known.putIfAbsent(position, indices[end]);
      for (int axis = 0; !isKnown && axis < points.dimension(); axis++) {
        added.add(ends.coordinate(end, axis));
      }
    }
    int[] pairs =
        IntStream.concat(
                IntStream.of(given.segments().ends()),
                IntStream.of(own.segments().ends())
                    .map(end -> indices.length == 0 ? end : indices[end]))
            .toArray();
    double[] all =
        DoubleStream.concat(DoubleStream.of(points.coordinates()), added.build()).toArray();
    return given.with(
        new Points(points.dimension(), all), new Segments(pairs, given.segments().holes()));
  }
}
