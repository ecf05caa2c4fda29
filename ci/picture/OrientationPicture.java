import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import org.plumbline.Predicates;

/**
 * Draws the README's picture: the orientation of p, q, r as p moves over neighbouring doubles, in
 * naive arithmetic and exactly. The points are those of Kettner, Mehlhorn, Pion, Schirra and Yap,
 * "Classroom examples of robustness problems in geometric computations".
 */
final class OrientationPicture {
  private static final double P = 0.5;
  private static final int Q = 12;
  private static final int R = 24;

  private static final int CELLS = 128;
  private static final int PANEL = 2 * CELLS;
  private static final int MARGIN = 20;
  private static final int TOP = 56;
  private static final int LEGEND_LEFT = 3 * MARGIN + 2 * PANEL;

  /** Indexed by sign + 1. They differ in lightness too, for readers who see no colour. */
  private static final String[] COLORS = {"#f2b45c", "#1b2333", "#5f9fd6"};

  private static final String[] MEANINGS = {
    "&#8722;1 clockwise", "0 collinear", "+1 counterclockwise"
  };

  private final StringBuilder svg = new StringBuilder();

  private OrientationPicture() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), new OrientationPicture().draw());
  }

  private static double neighbor(int steps) {
    return P + steps * Math.ulp(P);
  }

  private static int naive(int column, int row) {
    double px = neighbor(column);
    double py = neighbor(row);
    return (int) Math.signum((Q - px) * (R - py) - (Q - py) * (R - px));
  }

  private static int exact(int column, int row) {
    return Predicates.orient2d(neighbor(column), neighbor(row), Q, Q, R, R);
  }

  private String draw() {
    int width = LEGEND_LEFT + 200;
    int height = TOP + PANEL + MARGIN;
    add("<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s'", width, height);
    add("  viewBox='0 0 %s %s' font-family='Helvetica, Arial, sans-serif'", width, height);
    add("  font-size='13' fill='#1b2333'>");
    add("<!-- Drawn by ci/picture/OrientationPicture.java: make picture -->");
    add("<title>Naive and exact orientation on a grid of neighbouring doubles</title>");
    add("<rect width='100%%' height='100%%' rx='8' fill='#fff'/>");
    panel(MARGIN, "Naive doubles", OrientationPicture::naive);
    panel(2 * MARGIN + PANEL, "Plumbline", OrientationPicture::exact);
    for (int sign = 1; sign >= -1; sign--) {
      int y = TOP + 24 * (1 - sign);
      add(
          "<rect x='%s' y='%s' width='14' height='14' fill='%s'/>",
          LEGEND_LEFT, y, COLORS[sign + 1]);
      add("<text x='%s' y='%s'>%s</text>", LEGEND_LEFT + 22, y + 12, MEANINGS[sign + 1]);
    }
    String[] caption = {
      "orient2d(p, q, r) with",
      String.format("q = (%s, %s), r = (%s, %s).", Q, Q, R, R),
      "The point p runs over the",
      String.format("%s &#215; %s adjacent doubles", CELLS, CELLS),
      String.format("that start at (%s, %s).", P, P)
    };
    for (int i = 0; i < caption.length; i++) {
      int y = TOP + PANEL - 2 - 19 * (caption.length - 1 - i);
      add("<text x='%s' y='%s' fill='#556'>%s</text>", LEGEND_LEFT, y, caption[i]);
    }
    add("</svg>");
    return svg.toString();
  }

  private void panel(int left, String title, IntBinaryOperator sign) {
    int wrong = 0;
    for (int cell = 0; cell < CELLS * CELLS; cell++) {
      int column = cell % CELLS;
      int row = cell / CELLS;
      // The line through q and r is y = x, so the truth needs no arithmetic.
      wrong += sign.applyAsInt(column, row) == Integer.signum(row - column) ? 0 : 1;
    }
    String verdict =
        wrong == 0 ? "every sign right" : 100 * wrong / (CELLS * CELLS) + "% of the signs wrong";
    add("<text x='%s' y='%s' font-size='16' font-weight='bold'>%s</text>", left, TOP - 28, title);
    add("<text x='%s' y='%s' fill='#556'>%s</text>", left, TOP - 10, verdict);
    add(
        "<g transform='translate(%s %s) scale(2 -2)' shape-rendering='crispEdges'>",
        left, TOP + PANEL);
    for (int value = -1; value <= 1; value++) {
      add("<path stroke='%s' d='%s'/>", COLORS[value + 1], runs(sign, value));
    }
    add("</g>");
  }

  /** A horizontal stroke for each run of cells that have this value. */
  private static String runs(IntBinaryOperator sign, int value) {
    StringBuilder path = new StringBuilder();
    for (int row = 0; row < CELLS; row++) {
      int start = 0;
      for (int column = 0; column <= CELLS; column++) {
        if (column == CELLS || sign.applyAsInt(column, row) != value) {
          if (column > start) {
            path.append("M" + start + " " + row + ".5H" + column);
          }
          start = column + 1;
        }
      }
    }
    return path.toString();
  }

  private void add(String format, Object... values) {
    svg.append(String.format(format, values)).append('\n');
  }
}
