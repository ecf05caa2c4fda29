package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.cli.model.Cells;
import org.plumbline.cli.model.Figure;
import org.plumbline.cli.model.Points;

/** Draws results in the plane. */
final class SvgWriter {
  private static final String AREA = "#e8f0f8";
  private static final String EDGE = "#2f6690";
  private static final String POINT = "#16324f";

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
}
