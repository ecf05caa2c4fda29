import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plumbline.jts.Overlay;

/**
 * Draws what JTS and Plumbline compute as the intersection of a square and a triangle beside it.
 */
final class OverlayPicture {
  private static final String SQUARE =
      "POLYGON ((130 -116, 200 -46, 270 -116, 200 -186, 130 -116))";
  private static final String TRIANGLE =
      "POLYGON ((270 -116, 200 -45.99999999999999, 340 -46, 270 -116))";
  private static final int PANEL = 280;

  private OverlayPicture() {}

  public static void main(String[] args) throws IOException, ParseException {
    Geometry square = new WKTReader().read(SQUARE);
    Geometry triangle = new WKTReader().read(TRIANGLE);
    Geometry jts = OverlayNGRobust.overlay(triangle, square, OverlayNG.INTERSECTION);
    Files.writeString(
        Path.of(args[0]),
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"560\" height=\"215\""
            + " font-family=\"sans-serif\" font-size=\"14\">\n"
            + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
            + panel(0, "JTS 1.20, OverlayNGRobust", jts, square, triangle)
            + panel(1, "Plumbline", Overlay.intersection(triangle, square), square, triangle)
            + "</svg>\n");
  }

  private static String panel(int place, String title, Geometry result, Geometry... operands) {
    StringBuilder svg = new StringBuilder("<g transform=\"translate(" + place * PANEL + " 0)\">\n");
    svg.append("<text x=\"30\" y=\"22\" font-weight=\"bold\">" + title + "</text>\n");
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x=\"30\" y=\"42\">area of the intersection: %.0f</text>%n",
            result.getArea()));
    svg.append(polygon(result, "fill=\"#f2b45c\""));
    for (Geometry operand : operands) {
      svg.append(polygon(operand, "fill=\"none\" stroke=\"#1b2333\" stroke-width=\"1.5\""));
    }
    return svg + "</g>\n";
  }

  private static String polygon(Geometry shape, String style) {
    StringBuilder points = new StringBuilder();
    for (Coordinate vertex : shape.getCoordinates()) {
      points.append(String.format(Locale.ROOT, "%.1f,%.1f ", vertex.x - 100, 14 - vertex.y));
    }
    return "<polygon " + style + " points=\"" + points.toString().strip() + "\"/>\n";
  }
}
