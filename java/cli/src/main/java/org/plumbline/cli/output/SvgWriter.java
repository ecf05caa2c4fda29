package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.plumbline.cli.model.Cells;
import org.plumbline.cli.model.Figure;
import org.plumbline.cli.model.Points;
import org.plumbline.cli.model.Shapes;

/** Draws results in the plane. */
final class SvgWriter {
  private static final String AREA = "#e8f0f8";
  private static final String EDGE = "#2f6690";
  private static final String POINT = "#16324f";
  private static final String RESULT = "#bcd6ee";
  private static final List<String> INPUTS = List.of("#c8553d", "#588157");
  private static final int SEGMENTS_PER_STROKE = 32;

  private SvgWriter() {}

  static void write(Figure figure, Writer out) throws IOException {
    Points points = figure.points();
    Envelope box = new Envelope();
    for (int point = 0; point < points.count(); point++) {
      box.expandToInclude(points.coordinate(point, 0), points.coordinate(point, 1));
    }
    Page page = new Page(box, out);
    int[] outline = figure.outline();
    double[] ring = new double[2 * outline.length];
    Arrays.setAll(ring, i -> points.coordinate(outline[i / 2], i % 2));
    page.fill(AREA, List.of(ring));

    IntFunction<String> place =
        point -> page.position(points.coordinate(point, 0), points.coordinate(point, 1));
    double pen = Page.penFor(points.count());
    Cells edges = figure.edges();
    page.strokes(
        EDGE,
        pen,
        edges.count(),
        edge -> place.apply(edges.vertex(edge, 0)) + "L" + place.apply(edges.vertex(edge, 1)));
    page.strokes(POINT, 4 * pen, points.count(), point -> place.apply(point) + "h0");
    page.end();
  }

  /** Fills and outlines a result, over thin lines of its input. */
  static void write(Shapes shapes, List<Geometry> input, Writer out) throws IOException {
    List<Geometry> result = IntStream.range(0, shapes.count()).mapToObj(shapes.shape()).toList();
    Envelope box = new Envelope();
    Stream.concat(input.stream(), result.stream())
        .forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
    Page page = new Page(box, out);
    double pen =
        Math.max(0.3, Page.penFor(result.stream().mapToLong(Geometry::getNumPoints).sum()));
    for (Geometry shape : result) {
      if (shape instanceof Polygonal) {
        for (int i = 0; i < shape.getNumGeometries(); i++) {
          page.fill(
              RESULT,
              pathsOf(List.of(shape.getGeometryN(i))).stream().map(SvgWriter::flat).toList());
        }
      }
    }
    for (int i = 0; i < input.size(); i++) {
      outline(page, INPUTS.get(i % INPUTS.size()), pen / 2, pathsOf(input.subList(i, i + 1)));
    }
    List<Coordinate[]> paths = pathsOf(result);
    outline(page, EDGE, pen, paths);
    if (result.stream().allMatch(Lineal.class::isInstance)) {
      page.strokes(
          POINT,
          3 * pen,
          2 * paths.size(),
          end -> {
            Coordinate[] path = paths.get(end / 2);
            Coordinate vertex = path[end % 2 * (path.length - 1)];
            return page.position(vertex.x, vertex.y) + "h0";
          });
    }
    page.end();
  }

  private static void outline(Page page, String color, double pen, List<Coordinate[]> paths)
      throws IOException {
    List<Coordinate[]> runs = new ArrayList<>();
    for (Coordinate[] path : paths) {
      for (int from = 0; from < Math.max(1, path.length - 1); from += SEGMENTS_PER_STROKE) {
        runs.add(
            Arrays.copyOfRange(path, from, Math.min(path.length, from + SEGMENTS_PER_STROKE + 1)));
      }
    }
    page.strokes(
        color,
        pen,
        runs.size(),
        run ->
            Stream.of(runs.get(run))
                    .map(vertex -> page.position(vertex.x, vertex.y))
                    .collect(Collectors.joining("L"))
                + "h0");
  }

  /** The points, lines and rings. */
  private static List<Coordinate[]> pathsOf(List<Geometry> shapes) {
    List<Coordinate[]> paths = new ArrayList<>();
    for (Geometry shape : shapes) {
      if (shape instanceof Polygon || shape instanceof GeometryCollection) {
        paths.addAll(pathsOf(Ordinates.partsOf(shape)));
      } else if (!shape.isEmpty()) {
        paths.add(shape.getCoordinates());
      }
    }
    return paths;
  }

  private static double[] flat(Coordinate[] path) {
    double[] xy = new double[2 * path.length];
    Arrays.setAll(xy, i -> path[i / 2].getOrdinate(i % 2));
    return xy;
  }
}
