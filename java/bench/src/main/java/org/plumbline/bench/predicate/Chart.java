package org.plumbline.bench.predicate;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Measurement;
import org.plumbline.bench.harness.Result;

/** Draws the times of the predicates as marks on a logarithmic axis. */
public final class Chart {
  private static final int WIDTH = 860;
  private static final int LEFT = 220;
  private static final int RIGHT = WIDTH - 30;
  private static final int TOP = 76;
  private static final int ROW_HEIGHT = 24;

  /** Colours that readers with colour blindness can tell apart, each with a shape of its own. */
  private static final List<Series> SERIES =
      List.of(
          new Series(Contender.PLUMBLINE, "#0072b2", "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0"),
          new Series(Contender.NAIVE, "#666666", "M-2-8h4v16h-4z"),
          new Series(Contender.CGAL, "#d55e00", "M-5-5h10v10h-10z"),
          new Series(Contender.JTK, "#009e73", "M0-6l6 6l-6 6l-6-6z"),
          new Series(Contender.JTS, "#cc79a7", "M0-6l6 11h-12z"),
          new Series(Contender.TINFOUR, "#e69f00", "M0 6l6-11h-12z"));

  private record Series(String name, String color, String outline) {}

  private final StringBuilder svg = new StringBuilder();
  private final int firstDecade;
  private final int lastDecade;

  private Chart(List<Result> results) {
    DoubleSummaryStatistics decades =
        results.stream()
            .flatMap(result -> result.measurements().values().stream())
            .mapToDouble(measurement -> Math.log10(measurement.nanos()))
            .filter(Double::isFinite)
            .summaryStatistics();
    firstDecade = (int) Math.floor(decades.getMin());
    lastDecade = (int) Math.floor(decades.getMax()) + 1;
  }

  public static String of(List<Result> results) {
    return new Chart(results).draw(results);
  }

  private String draw(List<Result> results) {
    int bottom = TOP + ROW_HEIGHT * results.size();
    line(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
            + " font-size='13' fill='#222'>",
        WIDTH, bottom + 32);
    line("<rect width='100%%' height='100%%' fill='#fff'/>");
    line(
        "<text x='16' y='26' font-size='15'>Time a call; further left is faster. A hollow mark"
            + " gave wrong answers.</text>");
    for (int i = 0; i < SERIES.size(); i++) {
      int x = LEFT + 104 * i;
      mark(SERIES.get(i), x, TOP - 22, false);
      line("<text x='%d' y='%d'>%s</text>", x + 12, TOP - 17, SERIES.get(i).name());
    }
    for (int decade = firstDecade; decade <= lastDecade; decade++) {
      double nanos = Math.pow(10, decade);
      line("<path d='M%.1f %dV%d' stroke='#ddd'/>", position(nanos), TOP, bottom);
      line(
          "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
          position(nanos), bottom + 20, Figures.time(nanos).replaceFirst("\\.0+ ", " "));
    }
    for (int i = 0; i < results.size(); i++) {
      String work = results.get(i).row().work();
      int top = TOP + ROW_HEIGHT * i;
      if (i == 0 || !work.equals(results.get(i - 1).row().work())) {
        line("<path d='M16 %dH%d' stroke='#999'/>", top, RIGHT);
        line("<text x='16' y='%d' font-weight='bold'>%s</text>", top + 17, work);
      }
      row(results.get(i), top);
    }
    line("</svg>");
    return svg.toString();
  }

  private void row(Result result, int top) {
    line("<text x='96' y='%d'>%s</text>", top + 17, result.row().input());
    Map<String, Measurement> measurements = result.measurements();
    for (Series series : SERIES) {
      Measurement measurement = measurements.get(series.name());
      if (measurement != null && !measurement.hasFailed()) {
        boolean hollow = measurement.verdict().isWrong();
        mark(series, position(measurement.nanos()), top + ROW_HEIGHT / 2, hollow);
      }
    }
  }

  private void mark(Series series, double x, int y, boolean hollow) {
    line(
        "<path transform='translate(%.1f %d)' d='%s' stroke='%s' stroke-width='1.5' fill='%s'/>",
        x, y, series.outline(), series.color(), hollow ? "none" : series.color());
  }

  private double position(double nanos) {
    return LEFT + (RIGHT - LEFT) * (Math.log10(nanos) - firstDecade) / (lastDecade - firstDecade);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private void line(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }
}
