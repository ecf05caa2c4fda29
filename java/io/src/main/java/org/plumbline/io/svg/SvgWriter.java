package org.plumbline.io.svg;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
import org.locationtech.jts.geom.Puntal;
import org.plumbline.io.figure.Cells;
import org.plumbline.io.figure.Figure;
import org.plumbline.io.figure.Points;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Survey;

/** Draws results in the plane. */
public final class SvgWriter {
  private static final String AREA = "#e8f0f8";
  private static final String EDGE = "#2f6690";
  private static final String POINT = "#16324f";
  private static final String RESULT = "#bcd6ee";
  private static final List<String> INPUTS = List.of("#c8553d", "#588157");

  private static final int SEGMENTS_PER_STROKE = 32;

  private SvgWriter() {}

  public static void write(Figure figure, Writer out) throws IOException {
    Points points = figure.points();
    Envelope box = new Envelope();
    for (int point = 0; point < points.count(); point++) {
      box.expandToInclude(points.coordinate(point, 0), points.coordinate(point, 1));
    }
    Page page = new Page(box, out);
    page.fill(AREA, figure.outlines().stream().map(ring -> flatRing(points, ring)).toList());

    IntFunction<String> place =
        point -> page.position(points.coordinate(point, 0), points.coordinate(point, 1));
    double pen = Page.penFor(points.count());
    Cells edges = figure.edges();
    if (figure.hasHeights()) {
      DoubleSummaryStatistics range = points.range(2);
      int[] bands =
          IntStream.range(0, edges.count())
              .map(edge -> HeightColors.band(points.coordinate(edges.vertex(edge, 0), 2), range))
              .toArray();
      for (int band = 0; band < HeightColors.BANDS.size(); band++) {
        int wanted = band;
        int[] chosen =
            IntStream.range(0, bands.length).filter(edge -> bands[edge] == wanted).toArray();
        page.strokes(
            HeightColors.BANDS.get(band), pen, chosen.length, i -> line(edges, chosen[i], place));
      }
    } else {
      page.strokes(EDGE, pen, edges.count(), edge -> line(edges, edge, place));
    }
    Cells constraints = figure.constraints();
    if (constraints.count() > 0) {
      page.strokes(
          INPUTS.get(0), 2 * pen, constraints.count(), edge -> line(constraints, edge, place));
    }
    page.strokes(
        POINT,
        (figure.hasHeights() ? 2 : 4) * pen,
        points.count(),
        point -> place.apply(point) + "h0");
    page.end();
  }

  private static String line(Cells edges, int edge, IntFunction<String> place) {
    return place.apply(edges.vertex(edge, 0)) + "L" + place.apply(edges.vertex(edge, 1));
  }

  private static double[] flatRing(Points points, int[] ring) {
    double[] xy = new double[2 * ring.length];
    Arrays.setAll(xy, i -> points.coordinate(ring[i / 2], i % 2));
    return xy;
  }

  /** Fills and outlines a result, over thin lines of its input. */
  public static void write(Survey layer, List<Geometry> input, Writer out) throws IOException {
    List<Geometry> result = new ArrayList<>();
    layer
        .rows()
        .forEach(
            row ->
                result.addAll(
                    row.geometry() == null ? List.of() : Geometries.simplePartsOf(row.geometry())));
    Envelope box = new Envelope();
    Stream.concat(input.stream(), result.stream())
        .forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
    Page page = new Page(box, out);
    double pen =
        Math.max(0.6, Page.penFor(result.stream().mapToLong(Geometry::getNumPoints).sum()));
    for (Geometry shape : result) {
      if (shape instanceof Polygon) {
        page.fill(RESULT, pathsOf(List.of(shape)).stream().map(Geometries::flat).toList());
      }
    }
    for (int i = 0; i < input.size(); i++) {
      outline(
          page,
          INPUTS.get(i % INPUTS.size()),
          input.get(i) instanceof Puntal ? 4 * pen : pen / 2,
          pathsOf(input.subList(i, i + 1)));
    }
    List<Coordinate[]> paths = pathsOf(result);
    outline(page, EDGE, pen, paths);
    List<Geometry> points = result.stream().filter(shape -> shape instanceof Puntal).toList();
    if (!points.isEmpty()) {
      outline(page, POINT, 4 * pen, pathsOf(points));
    }
    if (result.stream().allMatch(shape -> shape instanceof Lineal)) {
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

  static void outline(Page page, String color, double pen, List<Coordinate[]> paths)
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
  static List<Coordinate[]> pathsOf(List<Geometry> shapes) {
    List<Coordinate[]> paths = new ArrayList<>();
    for (Geometry shape : shapes) {
      if (shape instanceof Polygon || shape instanceof GeometryCollection) {
        paths.addAll(pathsOf(Geometries.partsOf(shape)));
      } else if (!shape.isEmpty()) {
        paths.add(shape.getCoordinates());
      }
    }
    return paths;
  }
}
