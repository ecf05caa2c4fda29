package org.plumbline.io.svg;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;

/**
 * An SVG page that shows a box, with y up and both axes at one scale. Viewers compute in single
 * precision, so positions are mapped to the page here and not by a transform.
 */
final class Page {
  private static final double SIZE = 960;
  private static final double MARGIN = 20;

  /** XML parsers limit the length of an attribute, libxml2 to ten million bytes. */
  private static final int STROKES_PER_PATH = 2000;

  private static final int MAX_FILL_LENGTH = 2_000_000;

  private final Writer out;
  private final Envelope box;

  /** One half where the extent would overflow. Always halving would merge subnormal points. */
  private final double shrink;

  private final double extent;

  /** Writes the start of the page. */
  Page(Envelope shown, Writer out) throws IOException {
    this.out = out;
    box = shown.isNull() ? new Envelope(0, 0, 0, 0) : shown;
    shrink = Double.isFinite(Math.max(box.getWidth(), box.getHeight())) ? 1 : 0.5;
    double across = box.getMaxX() * shrink - box.getMinX() * shrink;
    double up = box.getMaxY() * shrink - box.getMinY() * shrink;
    extent = Math.max(across, up) > 0 ? Math.max(across, up) : 1;
    out.write(
        String.format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\""
                + " viewBox=\"0 0 %1$s %2$s\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
            number(2 * MARGIN + across / extent * SIZE), number(2 * MARGIN + up / extent * SIZE)));
    out.write("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
  }

  void end() throws IOException {
    out.write("</svg>\n");
  }

  /** A pen that leaves room between this many vertices. */
  static double penFor(long vertices) {
    return Math.min(1.5, 25 / Math.sqrt((double) vertices + 1));
  }

  /** Draws strokes, each of which is path data without its first M. */
  void strokes(String color, double pen, int count, IntFunction<String> stroke) throws IOException {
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

  /**
   * Fills rings, each of x and y in turn, by the even-odd rule. A fill cannot be cut into several
   * attributes, so vertices that nobody could see are left out, and more until it fits in one.
   */
  void fill(String color, List<double[]> rings) throws IOException {
    StringBuilder path = new StringBuilder();
    for (double gap = 0.05; !trace(rings, gap, path); gap *= 2) {
      path.setLength(0);
    }
    if (!path.isEmpty()) {
      out.append("<path fill=\"" + color + "\" fill-rule=\"evenodd\" d=\"")
          .append(path)
          .append("\"/>\n");
    }
  }

  private boolean trace(List<double[]> rings, double gap, StringBuilder path) {
    for (double[] ring : rings) {
      int start = path.length();
      int kept = 0;
      for (int i = 0, last = 0; i < ring.length && path.length() <= MAX_FILL_LENGTH; i += 2) {
        double distance =
            Math.abs(right(ring[i]) - right(ring[last]))
                + Math.abs(down(ring[i + 1]) - down(ring[last + 1]));
        if (i == 0 || distance >= gap) {
          path.append(i == 0 ? 'M' : ' ').append(position(ring[i], ring[i + 1]));
          last = i;
          kept++;
        }
      }
      if (path.length() > MAX_FILL_LENGTH) {
        return false;
      }
      path.append("Z\n").setLength(kept < 3 ? start : path.length());
    }
    return true;
  }

  /** Whether a position on the page is this far from its edges. */
  boolean hasRoom(double right, double down, double room) {
    return Math.min(right, down) >= room
        && right + room <= right(box.getMaxX()) + MARGIN
        && down + room <= down(box.getMinY()) + MARGIN;
  }

  /** Writes a number, on white, with its middle at a position on the page. */
  void label(String digits, String color, double right, double down, double degrees)
      throws IOException {
    double width = 7.0 * digits.length() + 4;
    out.write(
        ("<g transform=\"translate(%s %s) rotate(%s)\"><rect x=\"%s\" y=\"-6\" width=\"%s\" height=\"12\""
                + " rx=\"3\" fill=\"#fff\"/><text y=\"4\" fill=\"%s\" font-family=\"sans-serif\""
                + " font-size=\"11\" font-weight=\"bold\" text-anchor=\"middle\">%s</text></g>\n")
            .formatted(
                number(right),
                number(down),
                number(degrees),
                number(-width / 2),
                number(width),
                color,
                digits));
  }

  String position(double x, double y) {
    return number(right(x)) + "," + number(down(y));
  }

  double right(double x) {
    return MARGIN + (x * shrink - box.getMinX() * shrink) / extent * SIZE;
  }

  double down(double y) {
    return MARGIN + (box.getMaxY() * shrink - y * shrink) / extent * SIZE;
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString();
  }
}
