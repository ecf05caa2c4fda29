package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plumbline.cli.input.Points;

/**
 * Draws a figure in the plane, with y up and both axes at one scale. Viewers compute in single
 * precision, so the points are mapped to the page here and not by a transform.
 */
final class Svg {
  private static final double SIZE = 960;
  private static final double MARGIN = 20;

  /** XML parsers limit the length of an attribute. */
  private static final int STROKES_PER_PATH = 2000;

  private final Points points;
  private final Writer out;
  private final DoubleSummaryStatistics xs;
  private final DoubleSummaryStatistics ys;

  /** One half where the extent would overflow. Always halving would merge subnormal points. */
  private final double shrink;

  private final double extent;

  Svg(Points points, Writer out) {
    this.points = points;
    this.out = out;
    xs = range(points, 0);
    ys = range(points, 1);
    shrink = Double.isFinite(Math.max(length(xs, 1), length(ys, 1))) ? 1 : 0.5;
    double longest = Math.max(length(xs, shrink), length(ys, shrink));
    extent = longest > 0 ? longest : 1;
  }

  void draw(Figure figure) throws IOException {
    String width = number(2 * MARGIN + length(xs, shrink) / extent * SIZE);
    String height = number(2 * MARGIN + length(ys, shrink) / extent * SIZE);
    double pen = Math.min(1.5, 25 / Math.sqrt(points.count() + 1.0));
    out.write(
        String.format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\""
                + " viewBox=\"0 0 %s %s\" fill=\"none\" stroke-linecap=\"round\">\n",
            width, height, width, height));
    out.write("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    out.write("<polygon fill=\"#e8f0f8\" points=\"");
    for (int corner : figure.outline()) {
      out.append(position(corner)).append('\n');
    }
    out.write("\"/>\n");

    Cells edges = figure.edges();
    strokes(
        "#2f6690",
        pen,
        edges.count(),
        edge -> position(edges.vertex(edge, 0)) + "L" + position(edges.vertex(edge, 1)));
    strokes("#16324f", 4 * pen, points.count(), point -> position(point) + "h0");
    out.write("</svg>\n");
  }

  private void strokes(String color, double pen, int count, IntFunction<String> stroke)
      throws IOException {
    out.write("<g stroke=\"" + color + "\" stroke-width=\"" + number(pen) + "\">\n");
    for (int first = 0; first < count; first += STROKES_PER_PATH) {
      out.write("<path d=\"");
      for (int i = first; i < Math.min(count, first + STROKES_PER_PATH); i++) {
        out.append('M').append(stroke.apply(i)).append('\n');
      }
      out.write("\"/>\n");
    }
    out.write("</g>\n");
  }

  private String position(int point) {
    double right = points.coordinate(point, 0) * shrink - xs.getMin() * shrink;
    double down = ys.getMax() * shrink - points.coordinate(point, 1) * shrink;
    return number(MARGIN + right / extent * SIZE) + "," + number(MARGIN + down / extent * SIZE);
  }

  private static DoubleSummaryStatistics range(Points points, int axis) {
    return IntStream.range(0, points.count())
        .mapToDouble(point -> points.coordinate(point, axis))
        .summaryStatistics();
  }

  private static double length(DoubleSummaryStatistics range, double shrink) {
    return range.getCount() == 0 ? 0 : range.getMax() * shrink - range.getMin() * shrink;
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString();
  }
}
